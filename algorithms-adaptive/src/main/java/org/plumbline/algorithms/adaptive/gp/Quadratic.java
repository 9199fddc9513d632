package org.plumbline.algorithms.adaptive.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A quadratic with all of its cross terms, fitted by least squares, with a constant for each block of values. It works
 * in coordinates in which the sites spread alike in every direction, so a narrow valley becomes a round bowl.
 */
public final class Quadratic {
    /** Keeps the equations regular where the sites lie in a plane. A level and a term's variance are about 1. */
    private static final double RIDGE = 1e-6;

    private static final int DESCENT_STEPS = 200;

    /** Row j is the offset that a unit of coordinate j stands for. */
    private final double[][] directions;

    private final double[] gradient;
    private final double[][] hessian;
    private final double residualVariance;
    private final double variance;

    private Quadratic(double[][] offsets, double[] values, Collection<List<Integer>> blocks) {
        int count = offsets.length;
        directions = products(offsets, 1.0 / values.length);
        double[][] coordinates = Arrays.stream(offsets).map(double[]::clone).toArray(double[][]::new);
        new Cholesky(directions).whiten(coordinates);

        double[][] terms = terms(coordinates);
        Arrays.stream(terms).forEach(term -> center(term, blocks));
        center(values, blocks);
        double[] moments = Arrays.stream(terms)
                .mapToDouble(term -> Vectors.dot(term, values))
                .toArray();
        double[] coefficients = new Cholesky(products(terms, 1)).solve(moments);

        gradient = Arrays.copyOf(coefficients, count);
        hessian = new double[count][count];
        int term = count;
        for (int j = 0; j < count; j++) {
            for (int k = j; k < count; k++) {
                hessian[j][k] += coefficients[term];
                hessian[k][j] += coefficients[term++];
            }
        }
        double squares = Vectors.dot(values, values);
        int freedom = values.length - blocks.size();
        variance = squares / freedom;
        residualVariance = Math.max(0, squares - Vectors.dot(moments, coefficients)) / (freedom - terms.length);
    }

    /** The coefficients in so many variables, without the constants. */
    public static int termCount(int variables) {
        return variables * (variables + 3) / 2;
    }

    /**
     * Fits values of about the size of 1, if there are half as many again as it has coefficients.
     *
     * @param offsets for each variable, how far each site lies from the center
     * @param blocks for each site, a name that it shares with those whose values have the same added constant
     */
    public static Optional<Quadratic> fit(double[][] offsets, double[] values, long[] blocks) {
        Collection<List<Integer>> members = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> blocks[i]))
                .values();
        return 2 * (values.length - members.size()) < 3 * termCount(offsets.length)
                ? Optional.empty()
                : Optional.of(new Quadratic(offsets, values.clone(), members));
    }

    /** The share of the variance within blocks that it does not explain; NaN if there is none. */
    public double unexplained() {
        return residualVariance / variance;
    }

    /**
     * The offset of its lowest point among those no farther from the center than the sites are, if that lies lower than
     * the center by so many standard deviations of the residuals.
     */
    public Optional<double[]> descent(double deviations) {
        double radius = Math.sqrt(gradient.length);
        double steepest = Math.sqrt(Vectors.dot(gradient, gradient)
                + Arrays.stream(hessian)
                        .mapToDouble(row -> Vectors.dot(row, row))
                        .sum());
        double[] lowest = new double[gradient.length];
        for (int step = 0; step < DESCENT_STEPS; step++) {
            Vectors.add(lowest, -1 / steepest, slope(lowest));
            Vectors.scale(lowest, Math.min(1, radius / Math.sqrt(Vectors.dot(lowest, lowest))));
        }
        double gain = -(Vectors.dot(lowest, gradient) + Vectors.dot(lowest, slope(lowest))) / 2;

        double[] offset = new double[lowest.length];
        for (int j = 0; j < lowest.length; j++) {
            Vectors.add(offset, lowest[j], directions[j]);
        }
        return gain > deviations * Math.sqrt(residualVariance) ? Optional.of(offset) : Optional.empty();
    }

    private double[] slope(double[] at) {
        double[] slope = new double[at.length];
        Arrays.setAll(slope, j -> gradient[j] + Vectors.dot(hessian[j], at));
        return slope;
    }

    /** Each coordinate, and then each product of two, at every site. */
    private static double[][] terms(double[][] coordinates) {
        List<double[]> terms = new ArrayList<>(List.of(coordinates));
        for (int j = 0; j < coordinates.length; j++) {
            for (int k = j; k < coordinates.length; k++) {
                double[] product = coordinates[j].clone();
                for (int i = 0; i < product.length; i++) {
                    product[i] *= coordinates[k][i];
                }
                terms.add(product);
            }
        }
        return terms.toArray(double[][]::new);
    }

    /** The upper triangle of the rows' dot products, times a factor. */
    private static double[][] products(double[][] rows, double factor) {
        double[][] products = new double[rows.length][rows.length];
        for (int j = 0; j < rows.length; j++) {
            for (int k = j; k < rows.length; k++) {
                products[j][k] = factor * Vectors.dot(rows[j], rows[k]);
            }
            products[j][j] += RIDGE;
        }
        return products;
    }

    private static void center(double[] values, Collection<List<Integer>> blocks) {
        for (List<Integer> block : blocks) {
            double sum = 0;
            for (int i : block) {
                sum += values[i];
            }
            for (int i : block) {
                values[i] -= sum / block.size();
            }
        }
    }
}
