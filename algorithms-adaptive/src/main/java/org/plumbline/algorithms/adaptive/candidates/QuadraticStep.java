package org.plumbline.algorithms.adaptive.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.algorithms.adaptive.models.OutputModel;
import org.plumbline.algorithms.adaptive.moves.Moves;
import org.plumbline.api.space.Point;

/**
 * The lowest point of a quadratic with cross terms through the best sites. The surrogate expects little where it has seen
 * nothing, so it crawls along a narrow valley, whereas cross terms point straight down it.
 */
final class QuadraticStep {
    /** Keeps the equations regular where the sites lie in a plane. */
    private static final double RIDGE = 1e-6;

    private static final int DESCENT_STEPS = 200;

    private QuadraticStep() {}

    /**
     * Fits twice as many sites as there are coefficients, since more would reach beyond where a quadratic holds.
     *
     * @param ranked the sites, the best first
     * @param mostUnexplained the share of their variance that a useful fit may miss
     */
    static Optional<Point> of(List<Point> ranked, OutputModel objective, Moves moves, double mostUnexplained) {
        Point center = ranked.get(0);
        int[] variables = moves.gradedVariables(center);
        int count = variables.length;
        long terms = (count + 1L) * (count + 2) / 2;
        if (count < 2 || 2L * ranked.size() < 3 * terms) {
            return Optional.empty();
        }
        List<Point> sites = ranked.subList(0, (int) Math.min(ranked.size(), 2 * terms));
        List<double[]> columns = new ArrayList<>();
        for (int variable : variables) {
            columns.add(sites.stream()
                    .mapToDouble(site -> moves.coordinate(site, variable) - moves.coordinate(center, variable))
                    .toArray());
        }
        // In these coordinates the sites spread alike in every direction, so a narrow valley becomes a round bowl.
        double[][] directions = orthonormalize(columns);
        double[][] quadratic = fit(columns, heights(sites, objective), mostUnexplained);
        if (quadratic.length == 0) {
            return Optional.empty();
        }
        double[] lowest = descend(quadratic, Math.sqrt((double) count / sites.size()));
        double[] offsets = new double[count];
        Arrays.setAll(offsets, j -> dot(directions[j], lowest));
        return DoubleStream.of(offsets).allMatch(Double::isFinite)
                ? Optional.of(moves.displace(center, variables, offsets))
                : Optional.empty();
    }

    /** On a scale on which they have a length of 1. */
    private static double[] heights(List<Point> sites, OutputModel objective) {
        double[] values = sites.stream()
                .mapToDouble(site -> objective.value(objective.mean(site)))
                .toArray();
        double mean = DoubleStream.of(values).sum() / values.length;
        double[] heights = DoubleStream.of(values).map(value -> value - mean).toArray();
        double length = Math.sqrt(dot(heights, heights));
        return DoubleStream.of(heights).map(height -> height / length).toArray();
    }

    /** By least squares. Row j is that of the Hessian, and then the gradient's entry. There are none if the fit is poor. */
    private static double[][] fit(List<double[]> coordinates, double[] heights, double mostUnexplained) {
        int count = coordinates.size();
        double[] ones = DoubleStream.of(heights).map(height -> 1).toArray();
        List<double[]> columns = new ArrayList<>(List.of(ones.clone()));
        for (int j = 0; j < count; j++) {
            for (int k = j; k <= count; k++) {
                double[] first = coordinates.get(j);
                double[] second = k < count ? coordinates.get(k) : ones;
                columns.add(IntStream.range(0, ones.length)
                        .mapToDouble(i -> first[i] * second[i])
                        .toArray());
            }
        }
        int terms = columns.size();
        columns.add(heights);
        double[][] triangle = orthonormalize(columns);
        double[] coefficients = triangle[terms];
        if (!(coefficients[terms] * coefficients[terms] * ones.length / (ones.length - terms) < mostUnexplained)) {
            return new double[0][];
        }
        for (int term = terms - 1; term >= 0; term--) {
            coefficients[term] /= triangle[term][term];
            subtract(coefficients, coefficients[term], Arrays.copyOf(triangle[term], term));
        }
        double[][] quadratic = new double[count][count + 1];
        for (int j = 0, term = 1; j < count; j++) {
            for (int k = j; k < count; k++, term++) {
                quadratic[j][k] += coefficients[term];
                quadratic[k][j] += coefficients[term];
            }
            quadratic[j][count] = coefficients[term++];
        }
        return quadratic;
    }

    /** The lowest point within a radius, by projected gradient steps. */
    private static double[] descend(double[][] quadratic, double radius) {
        int count = quadratic.length;
        double steepest = Math.sqrt(Arrays.stream(quadratic)
                .mapToDouble(row -> dot(Arrays.copyOf(row, count), row) + row[count] * row[count] / radius / radius)
                .sum());
        double[] point = new double[count];
        double[] slope = new double[count];
        for (int step = 0; step < DESCENT_STEPS; step++) {
            Arrays.setAll(slope, j -> quadratic[j][count] + dot(point, quadratic[j]));
            subtract(point, 1 / steepest, slope);
            subtract(point, Math.max(0, 1 - radius / Math.sqrt(dot(point, point))), point);
        }
        return point;
    }

    /** By Gram and Schmidt, in place. Row j of the result holds the former column j in the new columns. */
    private static double[][] orthonormalize(List<double[]> columns) {
        double[][] triangle = new double[columns.size()][];
        for (int j = 0; j < triangle.length; j++) {
            double[] column = columns.get(j);
            triangle[j] = new double[j + 1];
            for (int k = 0; k < j; k++) {
                triangle[j][k] = dot(column, columns.get(k));
                subtract(column, triangle[j][k], columns.get(k));
            }
            triangle[j][j] = Math.sqrt(dot(column, column) + RIDGE * RIDGE);
            subtract(column, 1 - 1 / triangle[j][j], column);
        }
        return triangle;
    }

    /** Two sums keep the processor busier than one. */
    private static double dot(double[] shorter, double[] other) {
        int odd = shorter.length % 2;
        double sum = odd == 0 ? 0 : shorter[0] * other[0];
        double second = 0;
        for (int i = odd; i < shorter.length; i += 2) {
            sum += shorter[i] * other[i];
            second += shorter[i + 1] * other[i + 1];
        }
        return sum + second;
    }

    private static void subtract(double[] target, double factor, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] -= factor * source[i];
        }
    }
}
