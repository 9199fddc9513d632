package org.plumbline.algorithms.adaptive.acquisition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.gp.Quadratic;
import org.plumbline.algorithms.adaptive.gp.Vectors;
import org.plumbline.algorithms.adaptive.moves.Moves;
import org.plumbline.algorithms.adaptive.surrogate.Surrogate;
import org.plumbline.api.space.Point;

/**
 * The lowest point of a quadratic through the best measurements. The Gaussian process scales each axis by itself, so it
 * crawls along a narrow valley that follows none of them, whereas cross terms point straight down it.
 */
final class QuadraticStep {
    /** More measurements for each coefficient would reach beyond where a quadratic holds. */
    private static final int SITES_PER_TERM = 2;

    // A step takes a place in a round, so it needs a close fit, and a gain of some deviations of what the fit misses.
    private static final double MOST_UNEXPLAINED = 0.05;
    private static final double LEAST_GAIN = 3;

    private QuadraticStep() {}

    /** There is none under limits or failures, of which the quadratic knows nothing. */
    static Optional<Point> of(Surrogate surrogate, Moves moves, boolean noisy) {
        int[] variables = moves.gradedVariables();
        List<BlockMeasurement> all = surrogate.results();
        if (variables.length < 2
                || variables.length > all.size()
                || !surrogate.limits().isEmpty()) {
            return Optional.empty();
        }
        ToLongFunction<BlockMeasurement> block = each -> noisy ? each.block() : 0;
        double[] means = all.stream()
                .mapToDouble(each -> surrogate.objectives().get(0).mean(each.point()))
                .toArray();
        List<BlockMeasurement> best = new ArrayList<>();
        Set<Long> blocks = new HashSet<>();
        for (int i : Vectors.ranking(means)) {
            if (best.size() - blocks.size() <= SITES_PER_TERM * Quadratic.termCount(variables.length)) {
                best.add(all.get(i));
                blocks.add(block.applyAsLong(all.get(i)));
            }
        }

        Point center = best.get(0).point();
        double[][] offsets = IntStream.of(variables)
                .mapToObj(j -> best.stream()
                        .mapToDouble(each -> moves.coordinate(each.point(), j) - moves.coordinate(center, j))
                        .toArray())
                .toArray(double[][]::new);
        return Quadratic.fit(
                        offsets, heights(best), best.stream().mapToLong(block).toArray())
                .filter(quadratic -> quadratic.unexplained() < MOST_UNEXPLAINED)
                .flatMap(quadratic -> quadratic.descent(LEAST_GAIN))
                .map(offset -> moves.displace(center, offset));
    }

    /** The objectives on a scale from 0 to 1. */
    private static double[] heights(List<BlockMeasurement> measurements) {
        double[] values =
                measurements.stream().mapToDouble(each -> each.mean(0)).toArray();
        double lowest = Vectors.quantile(values, 0);
        double range = Vectors.quantile(values, 1) - lowest;
        return DoubleStream.of(values).map(value -> (value - lowest) / range).toArray();
    }
}
