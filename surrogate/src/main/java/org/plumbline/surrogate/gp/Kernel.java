package org.plumbline.surrogate.gp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The covariances of signal and noise, as functions of a {@linkplain Metric distance} d:
 *
 * <pre>
 * signal = ADDITIVE (1 − d) + INTERACTION / (1 + DECAY d) + NUGGET [d = 0]
 * noise  = COMMON_NOISE + LOCAL_NOISE correlation(d) + INDEPENDENT_NOISE [d = 0]     within one scenario
 * </pre>
 *
 * Its parameters are the logarithms of the hyperparameters, and then of each part's relevance unless those are too many
 * to learn.
 */
final class Kernel {
    private static final List<Hyperparameter> NAMED = List.of(Hyperparameter.values());
    static final int FIRST_RELEVANCE = NAMED.size();
    private static final int MOST_RELEVANCES = 64;

    /** The degrees of freedom of the Student's t prior on the logarithm of the length scale. The others are normal. */
    private static final double LENGTH_FREEDOM = 3;

    /** How far a parameter may stray from its prior mean before the arithmetic loses its precision. */
    private static final double FARTHEST = 11;

    private final double[] logs;
    private final double[] named = new double[FIRST_RELEVANCE];
    private final double[] relevances;

    private final Prior prior;

    /** The mean and scale of each parameter, and the relevance that each part has before any value is seen. */
    @SuppressWarnings("ArrayRecordComponent") // Priors are never compared, and their arrays never changed.
    private record Prior(
            double[] means,
            double[] scales,
            double[] weights,
            double bend,
            double flatSpread,
            double noiseDecay,
            double freedom) {}

    private Kernel(double[] logs, Prior prior) {
        this.logs = logs;
        this.prior = prior;
        Arrays.setAll(named, i -> StrictMath.exp(logs[i]));
        relevances = prior.weights().clone();
        for (int part = 0; learnsRelevance() && part < relevances.length; part++) {
            relevances[part] *= StrictMath.exp(logs[FIRST_RELEVANCE + part]);
        }
        Vectors.scale(relevances, 1 / Vectors.sum(relevances));
    }

    /** @param roughness 1 for a surface of any shape, and less for one that is nearer to a plane */
    static Kernel prior(double[] weights, double roughness, SurrogateTuning tuning) {
        double[] means = new double[FIRST_RELEVANCE + (weights.length <= MOST_RELEVANCES ? weights.length : 0)];
        double[] scales = new double[means.length];
        Arrays.fill(scales, tuning.shapeSpread());
        for (Hyperparameter each : NAMED) {
            means[each.index()] = StrictMath.log(each.median(roughness, tuning));
            scales[each.index()] = each.spread(tuning);
        }
        return new Kernel(
                means,
                new Prior(
                        means,
                        scales,
                        weights,
                        Math.sqrt(roughness),
                        roughness < 1 ? tuning.narrowSpread() : tuning.signalSpread(),
                        tuning.decay() * tuning.decay(),
                        tuning.priorFreedom()));
    }

    /** The kernel at the medians of the same prior. */
    Kernel reset() {
        return new Kernel(prior.means(), prior);
    }

    /** This kernel with the relevances of the prior. */
    Kernel evenlyRelevant() {
        return new Kernel(Arrays.copyOf(Arrays.copyOf(logs, FIRST_RELEVANCE), logs.length), prior);
    }

    /** The values that the kernel's own scale counts for, when it is estimated anew from others. */
    double freedom() {
        return prior.freedom();
    }

    /** The deviation of the trend's squares, over that of its slopes. */
    double bend() {
        return prior.bend();
    }

    int parameters() {
        return logs.length;
    }

    boolean learnsRelevance() {
        return logs.length > FIRST_RELEVANCE;
    }

    Kernel moved(double[] step) {
        double[] moved = new double[logs.length];
        Arrays.setAll(moved, i -> prior.means()[i] + Math.max(-FARTHEST, Math.min(FARTHEST, priorOffset(i) + step[i])));
        return new Kernel(moved, prior);
    }

    /** This kernel with the hyperparameters that pass a test multiplied by a factor. */
    Kernel times(Predicate<Hyperparameter> which, double factor) {
        double[] step = new double[logs.length];
        NAMED.stream().filter(which).forEach(each -> step[each.index()] = StrictMath.log(factor));
        return moved(step);
    }

    /** This kernel with its three variances of noise scaled to add up to 1. */
    Kernel withUnitNoise() {
        return times(Hyperparameter::isNoise, 1 / noise(0));
    }

    double get(Hyperparameter hyperparameter) {
        return named[hyperparameter.index()];
    }

    /** The share of a part in a distance. */
    double relevance(int part) {
        return relevances[part];
    }

    /** The covariance of the signal at each distance, without the nugget. */
    double[] smooth(double[] distances) {
        double additive = get(Hyperparameter.ADDITIVE);
        double interaction = get(Hyperparameter.INTERACTION);
        double decay = get(Hyperparameter.DECAY);
        double[] covariances = new double[distances.length];
        for (int i = 0; i < distances.length; i++) {
            covariances[i] = additive * (1 - distances[i]) + interaction / (1 + decay * distances[i]);
        }
        return covariances;
    }

    double[] signal(double[] distances) {
        double[] covariances = smooth(distances);
        double nugget = get(Hyperparameter.NUGGET);
        for (int i = 0; i < distances.length; i++) {
            covariances[i] += distances[i] == 0 ? nugget : 0;
        }
        return covariances;
    }

    double noise(double distance) {
        return sharedNoise(distance) + (distance == 0 ? get(Hyperparameter.INDEPENDENT_NOISE) : 0);
    }

    double sharedNoise(double distance) {
        return get(Hyperparameter.COMMON_NOISE) + get(Hyperparameter.LOCAL_NOISE) * correlation(distance);
    }

    /** The correlation of local noise, and of the discrepancy. */
    double correlation(double distance) {
        return 1 / (1 + prior.noiseDecay() * distance);
    }

    /** The logarithm of the prior density, up to a constant. */
    double logPrior() {
        double sum = 0;
        for (int parameter = 0; parameter < logs.length; parameter++) {
            double square = squaredDeviations(parameter);
            sum -= isHeavyTailed(parameter) ? (LENGTH_FREEDOM + 1) * StrictMath.log1p(square / LENGTH_FREEDOM) : square;
        }
        return sum / 2;
    }

    /** The precision of the normal prior that pulls on a parameter, at its present value, as its own prior does. */
    double priorPrecision(int parameter) {
        double weight =
                isHeavyTailed(parameter) ? (LENGTH_FREEDOM + 1) / (LENGTH_FREEDOM + squaredDeviations(parameter)) : 1;
        return weight / scale(parameter) / scale(parameter);
    }

    private double squaredDeviations(int parameter) {
        double deviations = priorOffset(parameter) / scale(parameter);
        return deviations * deviations;
    }

    private double scale(int parameter) {
        boolean flatter = parameter == Hyperparameter.TREND.index() && priorOffset(parameter) < 0;
        return flatter ? prior.flatSpread() : prior.scales()[parameter];
    }

    private static boolean isHeavyTailed(int parameter) {
        return parameter == Hyperparameter.SQUARED_LENGTH.index();
    }

    double priorOffset(int parameter) {
        return logs[parameter] - prior.means()[parameter];
    }
}
