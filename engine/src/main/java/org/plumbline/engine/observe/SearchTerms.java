package org.plumbline.engine.observe;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Landscape;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Range;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Neighborhood;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;

/** The part of a search that is fixed before it begins, and is the same behind an adapter. */
public abstract class SearchTerms implements Search {
    private final Targets targets;
    private final Landscape landscape;
    private final Point start;
    private final RandomGenerator random;
    private final int frontSize;
    private final int parallelism;
    private @Nullable Neighborhood neighborhood;

    protected SearchTerms(
            Landscape landscape, Targets targets, Point start, RandomGenerator random, int frontSize, int parallelism) {
        this.landscape = landscape;
        this.targets = targets;
        this.start = start;
        this.random = random;
        this.frontSize = frontSize;
        this.parallelism = parallelism;
    }

    @Override
    public Neighborhood neighborhood() {
        if (neighborhood == null) {
            neighborhood = landscape.neighborhood();
        }
        return neighborhood;
    }

    @Override
    public Space space() {
        return landscape.space();
    }

    @Override
    public Goal goal() {
        return landscape.goal();
    }

    @Override
    public Optional<Range> range() {
        return landscape.range();
    }

    @Override
    public Point start() {
        return start;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public int frontSize() {
        return frontSize;
    }

    @Override
    public int parallelism() {
        return parallelism;
    }

    @Override
    public List<Objective> objectives() {
        return targets.objectives();
    }

    @Override
    public List<Requirement> requirements() {
        return targets.requirements();
    }

    @Override
    public double confidence() {
        return targets.confidence();
    }
}
