package org.plumbline.launcher.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.engine.formulas.BoundFormulas;

/** What a folder knows of the settings of one problem. */
abstract sealed class Simulated permits Replies, SearchMeans {
    /** The observations of each setting, in the order of the first. */
    final Map<Point, Long> counts = new LinkedHashMap<>();

    /** The names of the model's own numbers. */
    final Set<String> responses = new TreeSet<>();

    /** A named number at those of some settings at which it is finite. */
    abstract List<Replicates> of(String name, Formula formula, BoundFormulas formulas, List<Point> settings);

    /** The replies in scenarios that the search did not see. */
    abstract Optional<Site> fresh(Point setting);
}
