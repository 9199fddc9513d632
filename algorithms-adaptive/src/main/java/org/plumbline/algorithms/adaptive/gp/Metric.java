package org.plumbline.algorithms.adaptive.gp;

import org.plumbline.api.space.Point;

/**
 * Distances from any solution to a list of sites: d = Σ relevance × gap over the axes, where gap = δ² / (δ² + length²)
 * for a difference δ of warped inputs. So a covariance that is linear in d is a sum of one function of each variable.
 */
final class Metric {
    final InputWarp inputs;
    private final Kernel kernel;
    private final double squaredLength;

    /** For each axis, the warped input of each site. */
    private final double[][] sites;

    Metric(InputWarp inputs, Kernel kernel, double[][] sites) {
        this.inputs = inputs;
        this.kernel = kernel;
        this.sites = sites;
        squaredLength = kernel.get(Hyperparameter.SQUARED_LENGTH);
    }

    /** The same metric, to other sites, whose warped inputs are given by axis. */
    Metric to(double[][] others) {
        return new Metric(inputs, kernel, others);
    }

    int axes() {
        return sites.length;
    }

    double[] from(Point point) {
        double[] distances = new double[sites[0].length];
        for (int axis = 0; axis < sites.length; axis++) {
            add(distances, axis, inputs.image(point, axis), kernel.relevance(axis));
        }
        return distances;
    }

    /** The distances from a site of another metric to the first sites of this one. */
    double[] from(Metric other, int site, int count) {
        double[] distances = new double[count];
        for (int axis = 0; axis < sites.length; axis++) {
            add(distances, axis, other.sites[axis][site], kernel.relevance(axis));
        }
        return distances;
    }

    /** Turns the distances from one solution into those from another, as far as one axis goes. */
    void move(double[] distances, int axis, Point from, Point to) {
        add(distances, axis, inputs.image(from, axis), -kernel.relevance(axis));
        add(distances, axis, inputs.image(to, axis), kernel.relevance(axis));
    }

    /** The gaps on one axis from a site to the sites up to it. */
    double[] gaps(int axis, int site) {
        double[] gaps = new double[site + 1];
        add(gaps, axis, sites[axis][site], 1);
        return gaps;
    }

    private void add(double[] distances, int axis, double input, double weight) {
        double[] others = sites[axis];
        double length = squaredLength;
        for (int i = 0; i < distances.length; i++) {
            distances[i] += weight * gap(input - others[i], length);
        }
    }

    private static double gap(double difference, double squaredLength) {
        double square = difference * difference;
        return square / (squaredLength + square);
    }
}
