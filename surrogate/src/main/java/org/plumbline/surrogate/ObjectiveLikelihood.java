package org.plumbline.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plumbline.api.space.Space;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.surrogate.gp.Covariance;
import org.plumbline.surrogate.gp.GaussianProcess;
import org.plumbline.surrogate.gp.Regression;
import org.plumbline.surrogate.gp.SurrogateTuning;
import org.plumbline.surrogate.gp.Vectors;

/**
 * Takes an objective's means as normal after a chain of transforms: a penalty is cut off, and the rest is taken as it is
 * or by a shifted logarithm, whichever is likelier. So no factor or added constant changes the model.
 */
final class ObjectiveLikelihood implements Likelihood {
    /** A shift below this share of the range would overflow. */
    private static final double LEAST_SHIFT = 1e-100;

    private final SurrogateTuning tuning;
    private final GaussianProcess process;
    private final Plateau plateau = new Plateau();

    private Optional<Warp> former = Optional.empty();

    /** The standard deviation of a mean near the lowest, in the objective's own units. */
    private double noise;

    ObjectiveLikelihood(Space space, SurrogateTuning tuning) {
        process = new GaussianProcess(space, 1, tuning);
        this.tuning = tuning;
    }

    @Override
    public Posterior fit(List<Replicates> all, boolean learning) {
        List<Replicates> data = plateau.withoutFaded(all);
        PenaltyClip clip = new PenaltyClip(data, tuning.noiseMargin() * noise, tuning);
        double[] values = clip.values();
        plateau.see(values);
        Covariance covariance = process.covariance(NoiseScales.of(data, values, former, tuning.priorFreedom()), values);
        Warp warp = Warp.likeliest(warps(values), values, covariance, tuning.curvature());
        former = Optional.of(warp);
        Regression start = new Regression(covariance, warp.images(values), tuning.curvature());
        Regression regression = process.improve(start, learning);
        double deviation = Math.sqrt(regression.noiseVariance());
        Replicates latest = data.get(data.size() - 1);
        noise = latest.isExact()
                ? 0
                : deviation / Math.sqrt((double) latest.count()) * warp.slope(Vectors.quantile(regression.fitted(), 0));
        return new WarpedPosterior(data, regression, warp.below(clip.ceiling()), latent -> deviation, clip.isSteep());
    }

    /** The warp that puts the median midway between the extremes, milder ones, that from a plateau, and none. */
    private List<Warp> warps(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().distinct().toArray();
        double lowest = sorted[0];
        double highest = sorted[sorted.length - 1];
        double below = sorted[sorted.length / 2] - lowest;
        double above = highest - sorted[sorted.length / 2];
        double range = highest > lowest ? highest - lowest : 1;
        double near = Math.min(below, above);
        boolean crowded = near > 0 && above < tuning.plateau() * below;
        List<Warp> warps = new ArrayList<>();
        if (crowded || (near > 0 && above > below)) {
            double symmetric = Math.max(near * (near / Math.abs(above - below)), LEAST_SHIFT * range);
            double least = crowded ? symmetric : Math.max(symmetric, tuning.noiseMargin() * noise);
            Warp.shifts(least)
                    .forEach(shift ->
                            warps.add(Warp.standardizing(values, crowded ? highest : lowest, crowded ? -1 : 1, shift)));
        }
        plateau.warp(values, crowded, LEAST_SHIFT * range).ifPresent(warps::add);
        warps.add(Warp.standardizing(values, lowest, 1, Warp.STRAIGHT * range));
        return warps;
    }
}
