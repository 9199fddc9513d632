package org.plumbline.surrogate.gp;

import java.util.Arrays;

/**
 * Improves a kernel by one Newton step on its prior and its restricted marginal likelihood. With P the inverse of K
 * after the mean is projected out, and Kₚ the derivative of K by parameter p, the gradient is (αᵀKₚα − tr PKₚ) / 2. The
 * curvature is the average information (Kₚα)ᵀP(Kᵩα) / 2 of Gilmour, Thompson and Cullis (1995).
 */
final class MarginalLikelihood {
    private static final double LONGEST_STEP = 1.5;

    // The curvature gains a constant and a share of the gradient, since it is too low where the fit is still poor.
    private static final double DAMPING = 0.3;
    private static final double GRADIENT_DAMPING = 0.2;

    /** The precision that holds known noise in its place. */
    private static final double CERTAIN = 1e4;

    private final Covariance covariance;
    private final Kernel kernel;
    private final double[] weights;
    private final double scale;

    /** The lower triangle of P. */
    private final double[][] projection;

    /** Kₚα for each parameter. */
    private final double[][] products;

    /** For each parameter, terms that add up to tr PKₚ / 2. They are summed last, which lets the loops be vectorized. */
    private final double[][] traceTerms;

    private MarginalLikelihood(Regression regression) {
        covariance = regression.covariance;
        kernel = covariance.kernel;
        weights = regression.weights;
        scale = regression.scale;
        projection = covariance.projection();
        products = new double[kernel.parameters()][weights.length];
        traceTerms = new double[kernel.parameters()][weights.length];
        for (int row = 0; row < weights.length; row++) {
            addMetric(row, addSignal(row));
            addErrors(row);
        }
    }

    /** @param gain about how much the logarithm of the density has risen */
    record Step(Kernel kernel, double gain) {}

    static Step improve(Regression regression) {
        return new MarginalLikelihood(regression).step();
    }

    /** The logarithm of likelihood times prior, up to a constant that depends on the number of sites alone. */
    static double logDensity(Regression regression) {
        Covariance covariance = regression.covariance;
        double deviance = (covariance.isNoiseKnown()
                        ? regression.misfit()
                        : (regression.weights.length - 1) * StrictMath.log(regression.scale))
                + covariance.factor.logDeterminant()
                + StrictMath.log(covariance.meanPrecision);
        return covariance
                        .kernel
                        .times(Hyperparameter::isVariance, regression.scale)
                        .logPrior()
                - deviance / 2;
    }

    /** Adds the derivatives by the hyperparameters of the signal, and returns those by the distance. */
    private double[] addSignal(int row) {
        double[] distances = covariance.distances[row];
        double additive = kernel.get(Hyperparameter.ADDITIVE);
        double interaction = kernel.get(Hyperparameter.INTERACTION);
        double decay = kernel.get(Hyperparameter.DECAY);
        double[] byAdditive = new double[row + 1];
        double[] byInteraction = new double[row + 1];
        double[] byDecay = new double[row + 1];
        double[] byDistance = new double[row + 1];
        for (int k = 0; k <= row; k++) {
            double near = 1 / (1 + decay * distances[k]);
            byAdditive[k] = additive * (1 - distances[k]);
            byInteraction[k] = interaction * near;
            byDecay[k] = -interaction * near * near * decay * distances[k];
            byDistance[k] = -additive - interaction * near * near * decay;
            if (distances[k] == 0) {
                add(Hyperparameter.NUGGET, row, k, 1);
            }
        }
        double[] byTrend = new double[row + 1];
        QuadraticTrend.addCovariances(byTrend, covariance.trend.atSites, row, covariance.trend.atSites);
        add(Hyperparameter.TREND.index(), row, byTrend);
        add(Hyperparameter.ADDITIVE.index(), row, byAdditive);
        add(Hyperparameter.INTERACTION.index(), row, byInteraction);
        add(Hyperparameter.DECAY.index(), row, byDecay);
        return byDistance;
    }

    /** The trend and the errors depend on the metric too, but only the signal is let shape it. */
    private void addMetric(int row, double[] byDistance) {
        double[] distances = covariance.distances[row];
        double[] byRelevance = new double[row + 1];
        double[] byLength = new double[row + 1];
        for (int part = 0; part < covariance.metric.parts(); part++) {
            double[] gaps = covariance.metric.gaps(part, row);
            double relevance = kernel.relevance(part);
            for (int k = 0; k <= row; k++) {
                byRelevance[k] = byDistance[k] * relevance * (gaps[k] - distances[k]);
                byLength[k] -= byDistance[k] * relevance * gaps[k] * (1 - gaps[k]);
            }
            if (kernel.learnsRelevance()) {
                add(Kernel.FIRST_RELEVANCE + part, row, byRelevance);
            }
        }
        add(Hyperparameter.SQUARED_LENGTH.index(), row, byLength);
    }

    private void addErrors(int row) {
        for (int k = covariance.blockStarts[row]; k <= row; k++) {
            double share = covariance.sites.get(row).shared(covariance.sites.get(k));
            add(Hyperparameter.COMMON_NOISE, row, k, share);
            add(Hyperparameter.LOCAL_NOISE, row, k, share * kernel.correlation(covariance.distances[row][k]));
        }
        add(Hyperparameter.INDEPENDENT_NOISE, row, row, covariance.noiseScale(row) * covariance.noiseScale(row));
        if (covariance.sites.get(row).historic()) {
            double[] byDiscrepancy = covariance.discrepancy(row);
            Vectors.scale(byDiscrepancy, kernel.get(Hyperparameter.DISCREPANCY));
            add(Hyperparameter.DISCREPANCY.index(), row, byDiscrepancy);
        }
    }

    /** Adds a row of the lower triangle of a derivative, and its mirror image. */
    private void add(int parameter, int row, double[] derivative) {
        double[] product = products[parameter];
        double[] terms = traceTerms[parameter];
        double[] projected = projection[row];
        double weight = weights[row];
        for (int k = 0; k < row; k++) {
            product[k] += weight * derivative[k];
        }
        for (int k = 0; k < row; k++) {
            terms[k] += projected[k] * derivative[k];
        }
        product[row] += Vectors.dot(derivative, weights);
        terms[row] += derivative[row] * projected[row] / 2;
    }

    /** Adds one entry of the derivative by a variance, and its mirror image. */
    private void add(Hyperparameter variance, int row, int column, double share) {
        double derivative = share * kernel.get(variance);
        products[variance.index()][row] += derivative * weights[column];
        products[variance.index()][column] += column < row ? derivative * weights[row] : 0;
        traceTerms[variance.index()][column] += (column < row ? 1 : 0.5) * derivative * projection[row][column];
    }

    private Step step() {
        Kernel scaled = kernel.times(Hyperparameter::isVariance, scale);
        double[] gradient = new double[products.length];
        double[][] curvature = new double[gradient.length][gradient.length];
        for (int p = 0; p < gradient.length; p++) {
            gradient[p] = (Vectors.dot(products[p], weights) / scale - 2 * Vectors.sum(traceTerms[p])) / 2
                    - scaled.priorPrecision(p) * scaled.priorOffset(p);
            double[] projected = covariance.weights(products[p]);
            for (int q = p; q < gradient.length; q++) {
                curvature[p][q] = Vectors.dot(projected, products[q]) / scale / 2;
            }
            curvature[p][p] += scaled.priorPrecision(p) + DAMPING + GRADIENT_DAMPING * Math.abs(gradient[p]);
        }
        if (covariance.isNoiseKnown()) {
            holdNoise(scaled, curvature);
        }
        double[] step = new Cholesky(curvature).solve(gradient);
        if (!Double.isFinite(Vectors.sum(step))) {
            return new Step(kernel.reset(), 0);
        }
        Arrays.setAll(step, p -> Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[p])));
        return new Step(scaled.moved(step), Vectors.dot(gradient, step) / 2);
    }

    /** Keeps the sum of the three variances of noise, which is 1, so that a step only moves noise among them. */
    private static void holdNoise(Kernel kernel, double[][] curvature) {
        double[] shares = new double[curvature.length];
        for (Hyperparameter each : Hyperparameter.values()) {
            shares[each.index()] = each.isNoise() ? kernel.get(each) : 0;
        }
        for (int p = 0; p < shares.length; p++) {
            Vectors.add(curvature[p], CERTAIN * shares[p], shares);
        }
    }
}
