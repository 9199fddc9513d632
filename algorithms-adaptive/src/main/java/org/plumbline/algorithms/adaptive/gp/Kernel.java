package org.plumbline.algorithms.adaptive.gp;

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
 * Its parameters are the logarithms of the hyperparameters, and then of each axis's relevance unless those are too many
 * to learn.
 */
final class Kernel {
    private static final List<Hyperparameter> NAMED = List.of(Hyperparameter.values());
    static final int FIRST_RELEVANCE = NAMED.size();
    private static final double CORRELATION_DECAY = 4;
    private static final int MOST_RELEVANCES = 64;
    private static final double RELEVANCE_DEVIATION = 1;

    /** The degrees of freedom of the Student's t prior on the logarithm of the length scale. The others are normal. */
    private static final double LENGTH_FREEDOM = 3;

    /** How far a parameter may stray from its prior mean before the arithmetic loses its precision. */
    private static final double FARTHEST = 11;

    private final double[] logs;
    private final double[] named = new double[FIRST_RELEVANCE];
    private final double[] relevances;

    private Kernel(double[] logs, int axes) {
        this.logs = logs;
        Arrays.setAll(named, i -> StrictMath.exp(logs[i]));
        relevances = new double[axes];
        Arrays.setAll(relevances, axis -> learnsRelevance() ? StrictMath.exp(logs[FIRST_RELEVANCE + axis]) : 1);
        Vectors.scale(relevances, 1 / Vectors.sum(relevances));
    }

    static Kernel prior(int axes) {
        double[] logs = new double[FIRST_RELEVANCE + (axes <= MOST_RELEVANCES ? axes : 0)];
        Arrays.setAll(logs, Kernel::priorMean);
        return new Kernel(logs, axes);
    }

    int parameters() {
        return logs.length;
    }

    boolean learnsRelevance() {
        return logs.length > FIRST_RELEVANCE;
    }

    Kernel moved(double[] step) {
        double[] moved = new double[logs.length];
        Arrays.setAll(moved, i -> priorMean(i) + Math.max(-FARTHEST, Math.min(FARTHEST, priorOffset(i) + step[i])));
        return new Kernel(moved, relevances.length);
    }

    /** This kernel with the hyperparameters that pass a test multiplied by a factor. */
    Kernel times(Predicate<Hyperparameter> which, double factor) {
        double[] step = new double[logs.length];
        NAMED.stream().filter(which).forEach(each -> step[each.index()] = StrictMath.log(factor));
        return moved(step);
    }

    double get(Hyperparameter hyperparameter) {
        return named[hyperparameter.index()];
    }

    /** The share of an axis in a distance. */
    double relevance(int axis) {
        return relevances[axis];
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
    static double correlation(double distance) {
        return 1 / (1 + CORRELATION_DECAY * distance);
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
        return weight / priorScale(parameter) / priorScale(parameter);
    }

    private double squaredDeviations(int parameter) {
        double deviations = priorOffset(parameter) / priorScale(parameter);
        return deviations * deviations;
    }

    private static boolean isHeavyTailed(int parameter) {
        return parameter == Hyperparameter.SQUARED_LENGTH.index();
    }

    private static double priorScale(int parameter) {
        return parameter < FIRST_RELEVANCE ? NAMED.get(parameter).logDeviation : RELEVANCE_DEVIATION;
    }

    double priorOffset(int parameter) {
        return logs[parameter] - priorMean(parameter);
    }

    private static double priorMean(int parameter) {
        return parameter < FIRST_RELEVANCE ? NAMED.get(parameter).logMedian : 0;
    }
}
