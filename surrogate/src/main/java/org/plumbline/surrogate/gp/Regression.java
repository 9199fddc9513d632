package org.plumbline.surrogate.gp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Prediction;

/** What is believed of the signal, given values at some sites. Its mean at x is m + k(x)ᵀα. */
public final class Regression {
    /** Rounding must not leave a variance below this share of a site's noise. */
    private static final double LEAST_SHARE = 1e-9;

    final Covariance covariance;
    final double[] weights;

    /** The factor by which the values vary more than the kernel says. */
    final double scale;

    private final Kernel kernel;
    private final double[] values;
    private final double curvature;
    private final double[] detrended;

    /**
     * @param values standardized, one for each site
     * @param curvature the depth of the bowl that the {@link QuadraticTrend} is expected to be
     */
    public Regression(Covariance covariance, double[] values, double curvature) {
        this.covariance = covariance;
        this.values = values;
        this.curvature = curvature;
        kernel = covariance.kernel;
        detrended = covariance.detrended(values, curvature);
        scale = covariance.isNoiseKnown() ? 1 : covariance.scaleOf(values, curvature);
        weights = covariance.weights(detrended);
    }

    Regression with(Covariance other) {
        return new Regression(other, values, curvature);
    }

    public Covariance covariance() {
        return covariance;
    }

    /** The mean at each site, which is its value less its estimated error. */
    public double[] fitted() {
        double[] fitted = values.clone();
        for (int i = 0; i < fitted.length; i++) {
            double[] errors = covariance.errors(i);
            for (int k = covariance.sites.get(i).historic() ? 0 : covariance.blockStarts[i]; k <= i; k++) {
                fitted[i] -= errors[k] * weights[k];
                fitted[k] -= k < i ? errors[k] * weights[i] : 0;
            }
        }
        return fitted;
    }

    /** The mean of what each site measures: its value less its own noise, which it shares with none. */
    public double[] measuredMeans() {
        double[] means = new double[values.length];
        Arrays.setAll(means, i -> values[i] - covariance.sites.get(i).fixedVariance() * weights[i]);
        return means;
    }

    /** The lower triangle of their covariance: N − N P N, for the diagonal N of that noise. */
    public double[][] measuredCovariances() {
        double[] noises = covariance.sites.stream()
                .mapToDouble(TrainingSite::fixedVariance)
                .toArray();
        double[][] covariances = covariance.projection();
        for (int i = 0; i < noises.length; i++) {
            for (int k = 0; k <= i; k++) {
                covariances[i][k] *= -noises[i] * noises[k];
            }
            covariances[i][i] = Math.max(LEAST_SHARE * noises[i], noises[i] + covariances[i][i]);
        }
        return covariances;
    }

    /** The weighted sum of squares (y − m)ᵀ K⁻¹ (y − m). */
    double misfit() {
        return Vectors.dot(detrended, weights);
    }

    /** The variance of one typical observation. */
    public double noiseVariance() {
        return scale * kernel.noise(0);
    }

    /** The variance of the difference between the history's model and today's. */
    public double discrepancy() {
        return scale * kernel.get(Hyperparameter.DISCREPANCY);
    }

    public ToDoubleFunction<Point> surface() {
        return new Surface(
                covariance, weights, covariance.mean(detrended), covariance.trend.coefficients(curvature, weights));
    }

    /**
     * The joint belief about some solutions.
     *
     * @param noiseAt the standard deviation of an observation with a given mean. Where that is in doubt, it is taken one
     *     deviation nearer to 0, the middle of the values
     */
    public Prediction predict(List<Point> points, DoubleUnaryOperator noiseAt) {
        Images inputs = covariance.metric.warp.images(points);
        Metric metric = covariance.metric.to(inputs);
        int count = points.size();
        double[][] terms = covariance.trend.terms(inputs);
        double[] means = new double[count];
        Arrays.fill(means, covariance.mean(detrended));
        Vectors.add(means, 1, covariance.trend.expected(curvature, terms));
        // 1 − 1ᵀK⁻¹k(x): how much of the error in the constant mean reaches each prediction.
        double[] exposure = new double[count];
        Arrays.fill(exposure, 1);
        double[][] cross = new double[weights.length][];
        for (int i = 0; i < cross.length; i++) {
            cross[i] = kernel.signal(metric.from(covariance.metric.sites, i, count));
            QuadraticTrend.addCovariances(cross[i], covariance.trend.atSites, i, terms);
            Vectors.add(means, weights[i], cross[i]);
            Vectors.add(exposure, -covariance.meanWeights[i], cross[i]);
        }
        covariance.factor.whiten(cross);
        double[] deviations = new double[count];
        double[][] signal = new double[count][];
        double[][] noise = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] distances = metric.from(inputs, i, count);
            signal[i] = kernel.signal(distances);
            QuadraticTrend.addCovariances(signal[i], terms, i, terms);
            Vectors.subtract(signal[i], Vectors.column(cross, i), cross, 0, cross.length, 0, i + 1);
            Vectors.add(signal[i], exposure[i] / covariance.meanPrecision, exposure);
            Vectors.scale(signal[i], scale);
            for (int k = 0; k < i; k++) {
                signal[k][i] = signal[i][k];
            }
            double doubt = Math.sqrt(Math.max(0, signal[i][i]));
            deviations[i] = noiseAt.applyAsDouble(means[i] - Math.max(-doubt, Math.min(doubt, means[i])));
            noise[i] = distances;
            for (int k = 0; k <= i; k++) {
                double least = Math.min(deviations[i], deviations[k]);
                noise[i][k] = least * least * kernel.noise(distances[k]) / kernel.noise(0);
                noise[k][i] = noise[i][k];
            }
        }
        return new JointNormal(means, signal, noise);
    }

    @SuppressWarnings("ArrayRecordComponent") // Predictions are never compared, and their arrays never changed.
    private record JointNormal(double[] means, double[][] signal, double[][] noise) implements Prediction {
        @Override
        public double mean(int solution) {
            return means[solution];
        }

        @Override
        public double covariance(int first, int second) {
            return signal[first][second];
        }

        @Override
        public double noiseCovariance(int first, int second) {
            return noise[first][second];
        }
    }
}
