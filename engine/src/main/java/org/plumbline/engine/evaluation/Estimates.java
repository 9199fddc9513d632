package org.plumbline.engine.evaluation;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.api.problem.Range;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.bounds.Ranges;
import org.plumbline.engine.bounds.Summary;

/** Means of fresh values, with their 95% intervals. NaN is no value, and an infinite one makes the mean so. */
public final class Estimates {
    private static final double TAIL = 0.025;

    /** The sample skewness of n normal values has a standard error of about √(6 / n). */
    private static final double SKEWED_FROM = 2;

    private static final Map<Long, Double> QUANTILES = new ConcurrentHashMap<>();

    private Estimates() {}

    /** The mean with Student's interval; empty if there is no value. */
    public static Optional<Estimate> student(double[] values) {
        double infinities = DoubleStream.of(values).filter(Double::isInfinite).sum();
        if (infinities != 0) {
            return Optional.of(new Estimate(infinities, Optional.empty()));
        }
        Sample sample = sampleOf(values);
        if (sample.count() == 0) {
            return Optional.empty();
        }
        double half = quantile(sample.count()) * sample.standardError();
        return Optional.of(estimate(sample.mean(), sample.mean() - half, sample.mean() + half));
    }

    /** The same interval, widened where the values are clearly skewed. There is at least one value, and no NaN. */
    static Estimate ofResponse(double[] values) {
        Estimate student = student(values).orElseThrow();
        if (student.interval().isEmpty()) {
            return student;
        }
        Range possible = Ranges.possible(values);
        return isSkewed(values)
                ? ofSummary(Summary.of(values, Ranges.seen(values)), possible)
                : within(
                        student.mean(),
                        student.interval().get().low(),
                        student.interval().get().high(),
                        possible);
    }

    /** The interval by the bounds that a verdict uses. */
    static Estimate ofSummary(Summary summary, Range possible) {
        return summary.count() < 2
                ? new Estimate(summary.mean(), Optional.empty())
                : within(summary.mean(), summary.lowerBound(TAIL), summary.upperBound(TAIL), possible);
    }

    /** The finite values. */
    static Sample sampleOf(double[] values) {
        Sample sample = new Sample();
        for (double value : values) {
            if (Double.isFinite(value)) {
                sample.add(value);
            }
        }
        return sample;
    }

    /** NaN if there is no value. */
    static double mean(double[] values) {
        return student(values).map(Estimate::mean).orElse(Double.NaN);
    }

    private static boolean isSkewed(double[] values) {
        Sample sample = sampleOf(values);
        double cubes = 0;
        for (double value : values) {
            double score = (value - sample.mean()) / sample.standardDeviation();
            cubes += score * score * score;
        }
        return Math.abs(cubes) / values.length > SKEWED_FROM * Math.sqrt(6.0 / values.length);
    }

    private static Estimate within(double mean, double low, double high, Range possible) {
        return estimate(mean, Math.max(low, possible.low()), Math.min(high, possible.high()));
    }

    private static Estimate estimate(double mean, double low, double high) {
        return new Estimate(mean, Double.isFinite(high - low) ? Optional.of(new Range(low, high)) : Optional.empty());
    }

    private static double quantile(long count) {
        return count < 2
                ? Double.NaN
                : QUANTILES.computeIfAbsent(
                        count, n -> new TDistribution(null, (double) n - 1).inverseCumulativeProbability(1 - TAIL));
    }
}
