package org.plumbline.algorithms.adaptive.surrogate;

import java.util.List;
import java.util.Optional;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.gp.Vectors;

/**
 * The level at which an objective flattens out, far from its optimum. A reward that is a product, such as a yield, comes
 * ever closer to it, and is smooth in the logarithm of its distance from it.
 */
final class Plateau {
    /** The level is taken from this many measurements, which come from all over the space. */
    private static final int EARLY = 100;

    /** Values fade into the level if another lies within this share of their range from it. */
    private static final double FADING = 1e-6;

    private double level = Double.NEGATIVE_INFINITY;
    private boolean crowded;
    private boolean fading;

    /** Takes the values of a fit. */
    void see(double[] values) {
        if (values.length <= EARLY || level == Double.NEGATIVE_INFINITY) {
            level = Math.max(level, Vectors.quantile(values, 1));
        }
    }

    /** Notes that many values lie near the highest. */
    void seeCrowd() {
        crowded = true;
    }

    /** The logarithm of the distance from the level, if values have crowded there and all of these lie below it. */
    Optional<Warp> warp(double[] values, double leastShift) {
        double highest = Vectors.quantile(values, 1);
        return crowded && highest < level
                ? Optional.of(Warp.standardizing(values, highest, -1, Math.max(level - highest, leastShift)))
                : Optional.empty();
    }

    /**
     * Leaves out the measurements that have faded into the level, unless they are half of all or more. An added constant
     * has rounded away their distance from it, and they would bend a model of its logarithm.
     */
    List<BlockMeasurement> withoutFaded(List<BlockMeasurement> measurements, int output) {
        double[] sorted = measurements.stream()
                .mapToDouble(each -> each.mean(output))
                .sorted()
                .distinct()
                .toArray();
        int last = sorted.length - 1;
        fading |= last > 1 && sorted[last] == level && level - sorted[last - 1] < FADING * (level - sorted[0]);
        List<BlockMeasurement> rest =
                measurements.stream().filter(each -> each.mean(output) != level).toList();
        return fading && 2 * rest.size() > measurements.size() ? rest : measurements;
    }
}
