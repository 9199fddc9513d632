package org.plumbline.surrogate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.surrogate.gp.Vectors;

/** A normal density of a site's latent value, which stands in for its likelihood. */
record Factor(double mean, double variance) {
    /** One that says next to nothing. */
    static final Factor VAGUE = new Factor(0, 1e4);

    // Moments are sums over a grid of this many steps to each side, out to so many deviations.
    private static final int STEPS = 10;
    private static final double DEVIATIONS = 5;
    private static final int MOST_GRIDS = 8;

    /** The derivative of its logarithm. */
    double pull(double at) {
        return (mean - at) / variance;
    }

    /** This density divided by another. It says at least as much as a vague one, and keeps its pull at its mean. */
    Factor over(Factor other) {
        double precision = Math.max(1 / VAGUE.variance, 1 / variance - 1 / other.variance);
        return new Factor(mean - other.pull(mean) / precision, 1 / precision);
    }

    /** The mean and variance of a cavity times a likelihood, which are sought near this density. */
    Factor tilted(Factor cavity, DoubleUnaryOperator logLikelihood) {
        return momentsOf(x -> (x - mean) * cavity.pull((x + mean) / 2) + logLikelihood.applyAsDouble(x));
    }

    /** The grid begins at this density, and follows the other until it is about as wide and in the same place. */
    private Factor momentsOf(DoubleUnaryOperator logDensity) {
        Factor grid = this;
        for (int tries = 1; ; tries++) {
            Factor found = grid.summed(logDensity);
            double shift = found.mean - grid.mean;
            if (tries == MOST_GRIDS
                    || (shift * shift < grid.variance && Math.abs(found.variance / grid.variance - 1) < 0.6)) {
                return found;
            }
            grid = new Factor(found.mean, Math.max(found.variance, shift * shift / 4));
        }
    }

    private Factor summed(DoubleUnaryOperator logDensity) {
        double step = DEVIATIONS / STEPS * Math.sqrt(variance);
        double[] logs = new double[2 * STEPS + 1];
        Arrays.setAll(logs, k -> logDensity.applyAsDouble(mean + (k - STEPS) * step));
        double highest = Vectors.quantile(logs, 1);
        double[] moments = new double[3];
        for (int k = 0; k < logs.length; k++) {
            double weight = StrictMath.exp(logs[k] - highest);
            moments[0] += weight;
            moments[1] += weight * (k - STEPS);
            moments[2] += weight * (k - STEPS) * (k - STEPS);
        }
        double shift = moments[1] / moments[0];
        return new Factor(mean + shift * step, step * step * Math.max(0.25, moments[2] / moments[0] - shift * shift));
    }
}
