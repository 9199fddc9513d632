package org.plumbline.surrogate.gp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A parabola along each graded axis, as two terms with normal coefficients: u and bend × u² / 2, for the offset u from the
 * centroid of the sites. Where parabolas fit, sites far from the optimum tell where it lies, and noise hides less of
 * what they tell. The kernel's other parts fade with distance, and could not learn that.
 */
final class QuadraticTrend {
    /** The terms level off this many standard deviations beyond the outermost site, or far solutions would seem to tell all. */
    private static final double REACH = 1;

    private final double bend;
    private final double[] centroid;
    private final double[] lowest;
    private final double[] highest;

    /** For each axis, the prior standard deviation of its coefficients. The terms are multiplied by it. */
    private final double[] weights;

    /** The coefficients of a bowl around the centroid whose standard deviation over the sites is at most 1. */
    private final double[] bowl;

    /** For each term, its value at each site. */
    final double[][] atSites;

    QuadraticTrend(Geometry geometry, Kernel kernel, Images sites) {
        double[][] inputs = sites.axes();
        bend = kernel.bend();
        centroid = Arrays.stream(inputs).mapToDouble(Vectors::mean).toArray();
        lowest = Arrays.stream(inputs)
                .mapToDouble(axis -> axis[Vectors.lowest(axis)] - REACH)
                .toArray();
        highest = Arrays.stream(inputs)
                .mapToDouble(axis -> Arrays.stream(axis).max().orElseThrow() + REACH)
                .toArray();
        double variance = kernel.get(Hyperparameter.TREND);
        weights = IntStream.range(0, inputs.length)
                .mapToDouble(axis -> geometry.isGraded(axis) ? Math.sqrt(variance * kernel.relevance(axis)) : 0)
                .toArray();
        atSites = terms(sites);
        bowl = new double[atSites.length];
        double fourthPowers = 0;
        for (int axis = 0; axis < weights.length; axis++) {
            bowl[2 * axis + 1] = weights[axis];
            fourthPowers += weights[axis] * weights[axis] * weights[axis] * weights[axis];
        }
        // Sites that are all about equally far from the centroid must not make the bowl steep.
        double deviation = Math.max(Vectors.deviation(values(bowl, atSites)), Math.sqrt(fourthPowers) / 2);
        Vectors.scale(bowl, deviation > 0 ? 1 / deviation : 0);
    }

    /** For each term, its value at each of some solutions. */
    double[][] terms(Images solutions) {
        double[][] inputs = solutions.axes();
        double[][] terms = new double[Math.max(1, 2 * inputs.length)][solutions.count()];
        for (int axis = 0; axis < inputs.length; axis++) {
            for (int i = 0; i < inputs[axis].length; i++) {
                double offset = offset(axis, inputs[axis][i]);
                terms[2 * axis][i] = weights[axis] * offset;
                terms[2 * axis + 1][i] = weights[axis] * bend * offset * offset / 2;
            }
        }
        return terms;
    }

    /**
     * The mean coefficients.
     *
     * @param curvature the depth of the bowl that is expected before any value is seen
     * @param siteWeights what the values add, as {@link Covariance#weights} gives it
     */
    double[] coefficients(double curvature, double[] siteWeights) {
        double[] coefficients = new double[bowl.length];
        Arrays.setAll(coefficients, term -> curvature * bowl[term] + Vectors.dot(atSites[term], siteWeights));
        return coefficients;
    }

    /** The prior mean at the solutions that some terms belong to. */
    double[] expected(double curvature, double[][] terms) {
        double[] expected = values(bowl, terms);
        Vectors.scale(expected, curvature);
        return expected;
    }

    /** What one axis adds to the trend at an input. */
    double along(int axis, double input, double[] coefficients) {
        double offset = offset(axis, input);
        return weights[axis] * offset * (coefficients[2 * axis] + coefficients[2 * axis + 1] * bend * offset / 2);
    }

    /** Adds the prior covariances of the trend at one solution of a list with that at the first solutions of another. */
    static void addCovariances(double[] covariances, double[][] terms, int solution, double[][] others) {
        double[] factors = Vectors.column(terms, solution);
        Vectors.scale(factors, -1);
        Vectors.subtract(covariances, factors, others, 0, others.length, 0, covariances.length);
    }

    private double offset(int axis, double input) {
        return Math.max(lowest[axis], Math.min(highest[axis], input)) - centroid[axis];
    }

    private static double[] values(double[] coefficients, double[][] terms) {
        double[] values = new double[terms[0].length];
        for (int term = 0; term < terms.length; term++) {
            Vectors.add(values, coefficients[term], terms[term]);
        }
        return values;
    }
}
