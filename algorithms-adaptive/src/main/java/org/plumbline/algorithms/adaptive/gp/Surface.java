package org.plumbline.algorithms.adaptive.gp;

import org.plumbline.api.space.Point;

/** The mean without its nugget, which is cheap enough to search: a move costs only the axes that it changes. */
public final class Surface {
    /** A solution with its value on the surface. */
    public static final class Position {
        private final Point point;
        private final double[] distances;
        private final double trend;
        private final double value;

        private Position(Point point, double[] distances, double trend, double value) {
            this.point = point;
            this.distances = distances;
            this.trend = trend;
            this.value = value;
        }

        public double value() {
            return value;
        }
    }

    private final Covariance covariance;
    private final double[] weights;
    private final double mean;
    private final double[] coefficients;

    /** @param coefficients those of the trend */
    Surface(Covariance covariance, double[] weights, double mean, double[] coefficients) {
        this.covariance = covariance;
        this.weights = weights;
        this.mean = mean;
        this.coefficients = coefficients;
    }

    public Position at(Point point) {
        double trend = 0;
        for (int axis = 0; axis < covariance.metric.axes(); axis++) {
            trend += covariance.trend.along(axis, point, coefficients);
        }
        return position(point, covariance.metric.from(point), trend);
    }

    public Position move(Position from, Point to) {
        Axes axes = covariance.metric.inputs.axes;
        int changed = 0;
        for (int axis = 0; axis < axes.count(); axis++) {
            changed += axes.level(from.point, axis) == axes.level(to, axis) ? 0 : 1;
        }
        if (2 * changed >= axes.count()) {
            return at(to);
        }
        double[] distances = from.distances.clone();
        double trend = from.trend;
        for (int axis = 0; axis < axes.count(); axis++) {
            if (axes.level(from.point, axis) != axes.level(to, axis)) {
                covariance.metric.move(distances, axis, from.point, to);
                trend += covariance.trend.along(axis, to, coefficients)
                        - covariance.trend.along(axis, from.point, coefficients);
            }
        }
        return position(to, distances, trend);
    }

    private Position position(Point point, double[] distances, double trend) {
        double[] cross = covariance.kernel.smooth(distances);
        return new Position(point, distances, trend, mean + Vectors.dot(cross, weights) + trend);
    }
}
