package org.plumbline.algorithms.adaptive.gp;

import java.util.List;
import java.util.stream.IntStream;

/** The kernel of one output, which is carried from fit to fit and improved a little in each. */
public final class GaussianProcess {
    /** A rival kernel starts with this share of the prior's squared length scale, and its nugget over the square of that. */
    private static final double ROUGH = 0.02;

    // A step that raises the logarithm of the density by this much is followed by another, up to a number.
    private static final double LARGE_GAIN = 6;
    private static final int FURTHER_STEPS = 2;

    private final Axes axes;
    private Kernel kernel;
    private boolean byRatio;

    public GaussianProcess(Axes axes) {
        this.axes = axes;
        kernel = Kernel.prior(axes.count());
    }

    public Covariance covariance(List<TrainingSite> sites) {
        return new Covariance(
                sites,
                new InputWarp(axes, sites.stream().map(TrainingSite::point).toList(), byRatio),
                kernel);
    }

    /** Tries the other scale for positive variables, by difference or by ratio, and keeps the likelier one. */
    public Posterior rescale(Posterior present) {
        if (IntStream.range(0, axes.count()).allMatch(axis -> Double.isNaN(axes.zeroOffset(axis)))) {
            return present;
        }
        byRatio = !byRatio;
        Posterior rival = present.with(covariance(present.covariance.sites));
        boolean likelier = MarginalLikelihood.logDensity(rival) > MarginalLikelihood.logDensity(present);
        byRatio = likelier == byRatio;
        return likelier ? rival : present;
    }

    /**
     * Takes some steps toward the likeliest kernel, and a few more while they gain much.
     *
     * @param noise the variance of a typical observation as repeats have shown it; NaN if they have not
     */
    public Posterior improve(Posterior from, int steps, double noise) {
        Posterior posterior = from;
        boolean gaining = false;
        for (int taken = 0; taken < steps || (gaining && taken < steps + FURTHER_STEPS); taken++) {
            MarginalLikelihood.Step step = MarginalLikelihood.improve(posterior, noise);
            posterior = posterior.with(step.kernel());
            gaining = step.gain() > LARGE_GAIN;
        }
        kernel = posterior.covariance.kernel;
        return posterior;
    }

    /**
     * Starts afresh from the other explanation of the values, and keeps the likelier one. Few values fit both a smooth
     * function with much noise and a rough one with little, and steps do not lead from one to the other.
     */
    public Posterior reconsider(Posterior present, int steps, double noise) {
        Kernel prior = Kernel.prior(axes.count());
        Kernel rough = prior.times(each -> each == Hyperparameter.SQUARED_LENGTH, ROUGH)
                .times(each -> each == Hyperparameter.NUGGET, 1 / ROUGH / ROUGH);
        double length = kernel.get(Hyperparameter.SQUARED_LENGTH);
        boolean smooth = length > prior.get(Hyperparameter.SQUARED_LENGTH) * Math.sqrt(ROUGH);
        Posterior rival = improve(present.with(smooth ? rough : prior), steps, noise);
        return improve(
                MarginalLikelihood.logDensity(rival) > MarginalLikelihood.logDensity(present) ? rival : present,
                0,
                noise);
    }
}
