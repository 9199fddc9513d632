package org.plumbline.algorithms.adaptive.models;

import org.plumbline.algorithms.adaptive.answer.Normal;
import org.plumbline.api.surrogate.Posterior;

/**
 * How far inside its limit a response must lie to pass a verdict. The verdict takes the sum of n heights over the floor
 * as a count of events, and allows for a tail that it has not seen. With c = variance / height², one event adds
 *
 * <pre>size = height (c + c HIDDEN c / (c² + √n / DOUBT)) / n</pre>
 *
 * to the mean. So many events are gamma distributed, which gives the bound.
 *
 * @param floor the lowest excess, below 0
 * @param hasTail false for a response of 0 and 1
 */
record VerdictMargin(Posterior posterior, double floor, boolean hasTail, int observations, double confidence) {
    // As in the verdict's own bound, to which VerdictMarginTest ties them.
    private static final double HIDDEN = 4.5;
    private static final double DOUBT = 8;

    /** No mean is sought nearer to the floor than this share of the limit's height. */
    private static final double LOWEST = 0.125;

    private static final int HALVINGS = 12;

    /** The latent deviation of normal observations that would need the same margin; 0 if even no event would not pass. */
    double deviation(double risk) {
        double n = observations;
        double z = Normal.quantile(confidence);
        double luck = Normal.quantile(1 - risk);
        double passing = LOWEST * -floor;
        if (-StrictMath.log1p(-confidence) * eventSize(passing) > -floor) {
            return 0;
        }
        double step = (-floor - passing) / 2;
        for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
            double height = passing + step;
            double size = eventSize(height);
            double seen = height + luck * scatter(height) / Math.sqrt(n);
            double bound =
                    hasTail ? seen * (height / size) / gamma(height / size, -z) : size * gamma(1 + seen / size, z);
            passing = bound > -floor ? passing : height;
        }
        return (posterior.latent(0) - posterior.latent(floor + passing)) * Math.sqrt(n) / (z + luck);
    }

    /** The quantile at a normal score, by Wilson and Hilferty's formula. */
    private static double gamma(double shape, double z) {
        double root = Math.max(0, 1 - 1 / (9 * shape) + z / 3 / Math.sqrt(shape));
        return shape * root * root * root;
    }

    /** The least of n normal values lies about √(1.3 ln n) deviations below their mean, which bounds c from below. */
    private double eventSize(double height) {
        double n = observations;
        double scatter = scatter(height);
        double c = Math.max(scatter * scatter / height / height, 1 / (1.3 * StrictMath.log(n + 2)));
        double hidden = hasTail ? HIDDEN * c / (c * c + Math.sqrt(n) / DOUBT) : 0;
        return scatter / height * scatter * (1 + hidden) / n;
    }

    /** The standard deviation of one observation. */
    private double scatter(double height) {
        double latent = posterior.latent(floor + height);
        return posterior.noise(latent) * posterior.slope(latent);
    }
}
