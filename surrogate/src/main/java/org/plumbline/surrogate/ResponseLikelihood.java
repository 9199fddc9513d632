package org.plumbline.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plumbline.api.space.Space;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.surrogate.gp.Covariance;
import org.plumbline.surrogate.gp.GaussianProcess;
import org.plumbline.surrogate.gp.Regression;
import org.plumbline.surrogate.gp.SurrogateTuning;
import org.plumbline.surrogate.gp.TrainingSite;
import org.plumbline.surrogate.gp.Vectors;

/**
 * Waits and losses fall toward a floor, and so does their noise. The logarithm of their height over a point below the
 * floor is smooth, with noise of one size. That point is lowered as far as is likeliest, which may leave them as they are.
 *
 * <p>The logarithm of a noisy mean is biased low, and would flatter. So each is raised by the gap between the logarithm of
 * the mean of the residuals and the mean of their logarithms, in inverse proportion to its count.
 */
final class ResponseLikelihood implements Likelihood {
    /** Noise is measured within a factor of e of a limit, and within the sites' deviation over this. */
    private static final double NEAR = 2;

    private final boolean excess;
    private final SurrogateTuning tuning;
    private final GaussianProcess process;
    private final EventLikelihood events;

    /** @param excess whether the model is to be truest at 0, and not at the median */
    ResponseLikelihood(Space space, boolean excess, SurrogateTuning tuning) {
        this.excess = excess;
        this.tuning = tuning;
        double roughness = excess ? tuning.limitRoughness() : 1;
        process = new GaussianProcess(space, roughness, tuning);
        events = new EventLikelihood(new GaussianProcess(space, roughness, tuning), tuning);
    }

    @Override
    public Posterior fit(List<Replicates> data, boolean learning) {
        Heights heights = new Heights(data);
        double[] means = heights.means();
        double limit = excess ? 0 : Vectors.quantile(means, 0.5);
        if (heights.areEvents()) {
            return events.fit(data, heights, limit, learning);
        }
        Covariance covariance = process.covariance(
                data.stream().map(each -> TrainingSite.of(each, 1)).toList(),
                excess ? heights.distancesFrom(limit) : new double[0]);
        Warp warp = Warp.likeliest(warps(means, heights.floor(), limit), means, covariance, 0);

        double[] images = warp.images(means);
        Regression plain = process.improve(new Regression(covariance, images, 0), learning);

        double[] fitted = plain.fitted();
        double fading = 2 * Math.max(excess ? NEAR : 0, warp.unit());
        double[] nearness = DoubleStream.of(fitted)
                .map(image -> StrictMath.exp(-fading * Math.abs(image - warp.image(limit))))
                .toArray();
        double bias = bias(data, images, fitted, nearness, warp.unit());
        Arrays.setAll(
                images,
                i -> images[i]
                        + (data.get(i).isExact()
                                ? 0
                                : bias / (double) data.get(i).count()));
        double deviation = deviation(data, plain, nearness, warp);
        return new WarpedPosterior(
                data, new Regression(plain.covariance(), images, 0), warp, latent -> deviation, false);
    }

    private static List<Warp> warps(double[] means, double floor, double limit) {
        double[] heights = DoubleStream.of(means)
                .map(mean -> mean - floor)
                .filter(height -> height > 0)
                .toArray();
        double highest = heights.length > 0 ? Vectors.quantile(heights, 1) : 1;
        double span = limit > floor ? limit - floor : heights.length > 0 ? Vectors.quantile(heights, 0.25) : 1;
        return DoubleStream.concat(Warp.shifts(span / 10), DoubleStream.of(Warp.STRAIGHT * Math.max(span, highest)))
                .mapToObj(shift -> Warp.standardizing(means, floor, 1, shift))
                .toList();
    }

    /** The gap for a single observation near the limit, as an image. */
    private static double bias(
            List<Replicates> data, double[] images, double[] fitted, double[] nearness, double unit) {
        double observations = 0;
        double logarithms = 0;
        double ratios = 0;
        for (int i = 0; i < images.length; i++) {
            double weight = nearness[i] * (double) data.get(i).count();
            observations += weight;
            logarithms += weight * unit * (images[i] - fitted[i]);
            ratios += weight * StrictMath.expm1(unit * (images[i] - fitted[i]));
        }
        double gap = StrictMath.log1p(ratios / observations) - logarithms / observations;
        return gap > 0 && Double.isFinite(gap) ? gap / unit * observations / Vectors.sum(nearness) : 0;
    }

    /** That of one observation near the limit: from the repeats there, and from the kernel's noise taken as lognormal. */
    private double deviation(List<Replicates> data, Regression regression, double[] nearness, Warp warp) {
        double square = warp.unit() * warp.unit();
        double freedom = tuning.priorFreedom();
        double squares = freedom * StrictMath.expm1(Math.min(freedom, square * regression.noiseVariance())) / square;
        double[] fitted = regression.fitted();
        for (int i = 0; i < fitted.length; i++) {
            double slope = warp.slope(fitted[i]);
            squares += nearness[i] * Heights.squares(data.get(i)) / slope / slope;
            freedom += nearness[i] * (double) (data.get(i).count() - 1);
        }
        return Math.sqrt(squares / freedom);
    }
}
