package org.plumbline.algorithms.adaptive.surrogate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.gp.Axes;
import org.plumbline.algorithms.adaptive.gp.Covariance;
import org.plumbline.algorithms.adaptive.gp.GaussianProcess;
import org.plumbline.algorithms.adaptive.gp.Posterior;
import org.plumbline.algorithms.adaptive.gp.TrainingSite;
import org.plumbline.algorithms.adaptive.gp.Vectors;

/**
 * Models an objective, or a shifted logarithm of it if that is likelier. This tames one that spans orders of magnitude,
 * and makes the model the same under any factor or added constant.
 */
final class ObjectiveModel {
    /** The depth of the bowl that the trend is expected to be where an objective stands alone: its optimum tends to lie inside. */
    private static final double CURVATURE = 0.15;

    /** The logarithm stays nearly straight over this many deviations of noise, or it would rank by the median. */
    private static final double NOISE_MARGIN = 3;

    /** Low values are squeezed only if the upper half of the values spans less than this share of the lower half. */
    private static final double PLATEAU = 0.3;

    // The shifts that are tried rise by a ratio. One of many times the range leaves the values as they are.
    private static final int MOST_SHIFTS = 4;
    private static final double SHIFT_RATIO = 3;
    private static final double LEAST_SHIFT = 1e-100;
    private static final double STRAIGHT_SHIFT = 1e3;

    /** The degrees of freedom that the typical variance of a block counts for, beside a measurement's own. */
    private static final double PRIOR_FREEDOM = 4;

    private final int output;
    private final Evidence evidence;
    private final GaussianProcess process;
    private final Plateau plateau = new Plateau();

    /** The standard deviation of a mean near the lowest, in the objective's own units. */
    private double noise;

    private boolean steep;

    ObjectiveModel(int output, Evidence evidence, Axes axes) {
        this.output = output;
        this.evidence = evidence;
        process = new GaussianProcess(axes);
    }

    /** Fits measurements that all have the objective. There is at least one. */
    Fit fit(List<BlockMeasurement> window, Training training) {
        List<BlockMeasurement> measurements = plateau.withoutFaded(window, output);
        boolean single = evidence.outputs().objectives() == 1;
        double curvature = single && !evidence.outputs().hasLimits() ? CURVATURE : 0;
        PenaltyClip clip = new PenaltyClip(measurements, output);
        if (single) {
            clip.levelSlope(noise);
        }
        steep = clip.isSteep();
        double[] values = clip.values();
        plateau.see(values);
        Covariance covariance = process.covariance(sites(measurements));
        Warp warp = Warp.likeliest(warps(values), values, covariance, curvature);
        Posterior posterior =
                training.apply(process, new Posterior(covariance, warp.images(values), curvature), Double.NaN);
        Fit fit = new Fit(output, measurements, posterior, warp, clip.ceiling());
        double latest = (double) measurements.get(measurements.size() - 1).count(output);
        double deviation = evidence.noise().isExact(output) ? 0 : Math.sqrt(posterior.noiseVariance() / latest);
        noise = deviation * warp.slope(Vectors.quantile(posterior.fitted(), 0));
        return fit;
    }

    /** Whether the last fit met a penalty. */
    boolean isSteep() {
        return steep;
    }

    /** The warp that puts the median midway between the extremes, milder ones, that from a plateau, and none. */
    private List<Warp> warps(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().distinct().toArray();
        double lowest = sorted[0];
        double highest = sorted[sorted.length - 1];
        double below = sorted[sorted.length / 2] - lowest;
        double above = highest - sorted[sorted.length / 2];
        double range = highest > lowest ? highest - lowest : 1;
        boolean squeezesHigh = above > below;
        double near = Math.min(below, above);
        List<Warp> warps = new ArrayList<>();
        if (near > 0 && (squeezesHigh || above < PLATEAU * below)) {
            double symmetric = near * (near / Math.abs(above - below));
            double shift = Math.max(Math.max(symmetric, LEAST_SHIFT * range), squeezesHigh ? NOISE_MARGIN * noise : 0);
            for (; warps.size() < MOST_SHIFTS && shift < SHIFT_RATIO * range; shift *= SHIFT_RATIO) {
                warps.add(Warp.standardizing(values, squeezesHigh ? lowest : highest, squeezesHigh ? 1 : -1, shift));
            }
        }
        if (near > 0 && above < PLATEAU * below) {
            plateau.seeCrowd();
        }
        plateau.warp(values, LEAST_SHIFT * range).ifPresent(warps::add);
        warps.add(Warp.standardizing(values, lowest, 1, STRAIGHT_SHIFT * range));
        return warps;
    }

    private List<TrainingSite> sites(List<BlockMeasurement> measurements) {
        Map<Long, List<BlockMeasurement>> blocks = measurements.stream()
                .collect(Collectors.groupingBy(BlockMeasurement::block, LinkedHashMap::new, Collectors.toList()));
        List<TrainingSite> sites = new ArrayList<>();
        for (List<BlockMeasurement> block : blocks.values()) {
            double typical =
                    Vectors.quantile(block.stream().mapToDouble(this::variance).toArray(), 0.5);
            for (BlockMeasurement each : block) {
                // None counts as quieter than is typical: under skewed noise the quiet ones are the lucky ones.
                double ratio = typical > 0 ? variance(each) / typical : 1;
                double count = (double) each.count(output);
                double excess =
                        Math.min(1 / LEAST_SHIFT, Math.max(0, ratio - 1)) * (count - 1) / (PRIOR_FREEDOM + count - 1);
                double scale = Math.sqrt((1 + excess) / count);
                sites.add(Fit.site(each, evidence.noise().isExact(output), scale, scale));
            }
        }
        return sites;
    }

    private double variance(BlockMeasurement measurement) {
        return measurement.count(output) > 1 ? measurement.totals().variance(output) : 0;
    }
}
