package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.engine.formulas.BoundFormulas;

/** The single observations of a costly problem, from all its runs and comparisons. */
final class Replies extends Simulated {
    /** Beyond so many numbers, the replies of a search are passed over. */
    private static final long MOST_NUMBERS = 2_000_000;

    /** Keeping a reply, or a further setting, takes as much memory as so many numbers. */
    private static final int FOR_A_REPLY = 10;

    private static final int FOR_A_SETTING = 80;

    private static final int MOST_FRESH = 10_000;

    private final Set<Point> watched;
    private final Map<Point, Site> sites = new HashMap<>();
    private final Map<Point, Site> fresh = new HashMap<>();
    private long numbers;

    /** @param watched the settings whose fresh replies are wanted */
    Replies(Set<Point> watched) {
        this.watched = watched;
    }

    boolean isFull() {
        return numbers >= MOST_NUMBERS;
    }

    void add(Point setting, long seed, boolean isFresh, Map<String, Double> reply) {
        boolean wanted = isFresh
                && watched.contains(setting)
                && fresh.computeIfAbsent(setting, Site::new).count() < MOST_FRESH;
        if (wanted) {
            fresh.computeIfAbsent(setting, Site::new).add(seed, reply);
        }
        if (wanted || !isFull()) {
            Site site = sites.computeIfAbsent(setting, Site::new);
            site.add(seed, reply);
            counts.put(setting, (long) site.count());
            responses.addAll(reply.keySet());
            numbers += reply.size() + (site.count() == 1 ? FOR_A_SETTING : FOR_A_REPLY);
        }
    }

    @Override
    List<Replicates> of(String name, Formula formula, BoundFormulas formulas, List<Point> settings) {
        List<Site> kept = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (Point setting : settings) {
            Site site = Objects.requireNonNull(sites.get(setting));
            double[] own = site.values(formulas).of(formula).values();
            if (DoubleStream.of(own).anyMatch(Double::isFinite)
                    && DoubleStream.of(own).noneMatch(Double::isInfinite)) {
                kept.add(site);
                values.add(own);
            }
        }
        SharedNoise.remove(kept, values);
        List<Replicates> data = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            data.add(Replicates.of(
                    kept.get(i).setting,
                    DoubleStream.of(values.get(i)).filter(Double::isFinite).toArray()));
        }
        return data;
    }

    @Override
    Optional<Site> fresh(Point setting) {
        return Optional.ofNullable(fresh.get(setting));
    }
}
