package org.plumbline.launcher.runs.model;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.api.problem.Objective;
import org.plumbline.engine.Observation;
import org.plumbline.results.tables.Cells;

/** Compares what a model has said for one setting and seed at different times, number by number. */
final class ReplyNumbers {
    /** Sums in another order, or another build of a library, differ by about this share. */
    private static final double DUST = 1e-12;

    private ReplyNumbers() {}

    /** The responses that either reply has. */
    static Set<String> responses(Observation one, Observation other) {
        return new TreeSet<>(
                Sets.union(one.responses().keySet(), other.responses().keySet()));
    }

    /** Those of some names whose numbers differ. */
    static List<String> differing(Collection<String> names, Observation one, Observation other) {
        return names.stream().filter(name -> differs(name, one, other)).toList();
    }

    static boolean differs(String name, Observation one, Observation other) {
        return distance(name, one, other) > (Double.isFinite(value(one, name)) ? DUST * Math.abs(value(one, name)) : 0);
    }

    static double distance(String name, Observation one, Observation other) {
        double first = value(one, name);
        double second = value(other, name);
        if (Double.isFinite(first) && Double.isFinite(second)) {
            return Math.abs(first - second);
        }
        return Double.compare(first, second) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    /** As in {@code wait was 3 and is 4}. */
    static String inWords(String name, Observation journaled, Observation fresh) {
        return name + " was " + inWords(value(journaled, name)) + " and is " + inWords(value(fresh, name));
    }

    private static String inWords(double value) {
        return Double.isNaN(value) ? "missing" : Cells.number(value);
    }

    private static double value(Observation observation, String name) {
        return name.equals(Objective.NAME)
                ? observation.objective()
                : observation.responses().getOrDefault(name, Double.NaN);
    }
}
