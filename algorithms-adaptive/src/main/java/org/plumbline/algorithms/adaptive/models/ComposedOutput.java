package org.plumbline.algorithms.adaptive.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.space.FormulaInputs;
import org.plumbline.api.space.Point;

/**
 * An output that is a known formula g of some learned parts, whose beliefs are pushed through it. At each solution g is
 * taken as a parabola in each part's standardized error z, through its values one deviation to either side:
 *
 * <pre>g ≈ g₀ + Σ a z + c z²     mean = g₀ + Σ c     covariance = Σ a a′ ρ + 2 c c′ ρ²</pre>
 *
 * where ρ is the correlation of a part's errors at the two solutions. That is exact for a sum of squares.
 *
 * @param sign −1 if more of the formula is better
 */
record ComposedOutput(
        Formula formula, double sign, List<OutputModel> parts, Scale scale, double limit, double verdictDeviation)
        implements OutputModel {
    /**
     * The latent scale.
     *
     * @param curved whether it is the inverse hyperbolic sine, which keeps the great doubt about a great misfit from
     *     looking like a chance of a small one
     */
    record Scale(double origin, double unit, boolean curved) {
        static final Scale NONE = new Scale(0, 1, false);

        /** Where a formula has no value, as after a division by zero, it counts as far worse than any other. */
        private static final double WORST = 1e6;

        double latent(double value) {
            double x = (value - origin) / unit;
            double latent = curved ? Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(x, 1)), x) : x;
            return Double.isFinite(latent) ? latent : WORST;
        }
    }

    @Override
    public double mean(Point point) {
        return scale.latent(predicted(point));
    }

    /** The formula of the parts' estimates at a simulated solution, with its sign. */
    double predicted(Point point) {
        double[] values = new double[parts.size()];
        Arrays.setAll(values, j -> parts.get(j).value(parts.get(j).mean(point)));
        return sign * formula.value(FormulaInputs.at(point), values);
    }

    @Override
    public ToDoubleFunction<Point> surface() {
        List<ToDoubleFunction<Point>> surfaces =
                parts.stream().map(OutputModel::surface).toList();
        double[] values = new double[parts.size()];
        return point -> {
            Arrays.setAll(values, j -> parts.get(j).value(surfaces.get(j).applyAsDouble(point)));
            return scale.latent(sign * formula.value(FormulaInputs.at(point), values));
        };
    }

    @Override
    public double value(double latent) {
        return scale.origin + scale.unit * (scale.curved ? StrictMath.sinh(latent) : latent);
    }

    @Override
    public double latent(double value) {
        return scale.latent(value);
    }

    @Override
    public double slope(double latent) {
        return scale.unit * (scale.curved ? StrictMath.cosh(latent) : 1);
    }

    @Override
    public Belief predict(List<Point> points) {
        int size = points.size();
        List<Belief> beliefs = parts.stream().map(part -> part.predict(points)).toList();
        double[] means = new double[size];
        double[][] linear = new double[parts.size()][size];
        double[][] square = new double[parts.size()][size];
        for (int i = 0; i < size; i++) {
            means[i] = expand(FormulaInputs.at(points.get(i)), beliefs, i, linear, square);
        }
        double[][] signal = new double[size][size];
        double[][] noise = new double[size][size];
        for (int j = 0; j < parts.size(); j++) {
            for (int i = 0; i < size; i++) {
                double[] ownSignal = beliefs.get(j).signal(i);
                double[] ownNoise = beliefs.get(j).noise(i);
                for (int k = 0; k < size; k++) {
                    double plain = linear[j][i] * linear[j][k];
                    double bent = 2 * square[j][i] * square[j][k] * ownSignal[k];
                    signal[i][k] += (plain + bent) * ownSignal[k];
                    noise[i][k] += (plain + bent) * ownNoise[k];
                }
            }
        }
        return new Belief(means, signal, noise);
    }

    /** The latent mean at one solution. It fills in a and c, from the latent scale of each part to that of this output. */
    private double expand(
            IntToDoubleFunction inputs, List<Belief> beliefs, int i, double[][] linear, double[][] square) {
        double[] values = new double[parts.size()];
        Arrays.setAll(values, j -> parts.get(j).value(beliefs.get(j).mean(i)));
        double center = sign * formula.value(inputs, values);
        double mean = center;
        for (int j = 0; j < values.length; j++) {
            double own = values[j];
            double deviation = beliefs.get(j).deviation(i);
            values[j] = parts.get(j).value(beliefs.get(j).mean(i) + deviation);
            double above = sign * formula.value(inputs, values) - center;
            values[j] = parts.get(j).value(beliefs.get(j).mean(i) - deviation);
            double below = sign * formula.value(inputs, values) - center;
            values[j] = own;
            if (Double.isFinite(above + below) && deviation * deviation > 2 * Belief.LEAST_VARIANCE) {
                linear[j][i] = (above - below) / 2 / deviation;
                square[j][i] = (above + below) / 2 / deviation / deviation;
                mean += (above + below) / 2;
            }
        }
        double latent = scale.latent(mean);
        for (int j = 0; j < values.length; j++) {
            linear[j][i] /= slope(latent);
            square[j][i] /= slope(latent);
        }
        return latent;
    }
}
