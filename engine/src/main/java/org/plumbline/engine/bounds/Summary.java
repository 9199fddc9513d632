package org.plumbline.engine.bounds;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.api.problem.Range;

/**
 * What the bounds on a mean need of its sample. A bound is the widest of three, since Student's alone is too narrow on
 * the long side of skewed observations, and has no width at all before the first of some rare losses is seen.
 *
 * <p>The second is the bound as if one more observation had come at the end of the plausible range: by the law of
 * Σ wᵢ xᵢ over those n + 1 values, with weights w uniform on the simplex. That law is taken as the beta law with its mean
 * and variance. For observations of 0 and 1 this is exact, and gives the bound of Clopper and Pearson.
 *
 * <p>The third allows for a long tail that the sample lacks. It takes the mean height h over the least value as gamma
 * distributed. With c = variance / h², the shape of that law is
 *
 * <pre>n / (c + HIDDEN c² / (c² + √n / DOUBT))</pre>
 *
 * since a sample that flatters a skewed mean also understates its c.
 *
 * @param variance that of one value, or 0 if there is only one
 * @param plausible where a further value might lie; it holds what was seen
 */
public record Summary(long count, double mean, double variance, Range seen, Range plausible) {
    public static final Summary EMPTY = new Summary(0, 0, 0, new Range(0, 0), new Range(0, 0));

    // Set to keep the error rate from 30 values on, for lognormal laws up to σ = 1.5, with or without normal noise.
    private static final double HIDDEN = 4.5;
    private static final double DOUBT = 8;

    private static final double ROUNDING = 1e-9;

    /** Of at least one value, all finite. */
    public static Summary of(double[] values, Range plausible) {
        Sample sample = new Sample();
        DoubleStream.of(values).forEach(sample::add);
        return new Summary(
                values.length,
                sample.mean(),
                values.length < 2 ? 0 : sample.variance(),
                Ranges.seen(values),
                plausible);
    }

    /** That of two independent samples together. */
    public Summary plus(Summary other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        long all = count + other.count;
        double gap = other.mean - mean;
        double squares = squares() + other.squares() + gap * gap * count * other.count / all;
        return new Summary(
                all,
                mean + gap * other.count / all,
                squares / (all - 1),
                hull(seen, other.seen),
                hull(plausible, other.plausible));
    }

    /** What it would be with another number of values like these. More values leave less doubt about the tails. */
    public Summary withCount(long other) {
        double doubt = variance > 0 ? Math.sqrt(Math.min(1, count / (double) other)) : 1;
        Range range = new Range(
                seen.low() - doubt * (seen.low() - plausible.low()),
                seen.high() + doubt * (plausible.high() - seen.high()));
        return new Summary(other, mean, variance, seen, range);
    }

    /** The same, where a further value might be as high as this. */
    public Summary reaching(double high) {
        return new Summary(count, mean, variance, seen, hull(plausible, new Range(high, high)));
    }

    /**
     * The same, where a further value might lie twice as far from the mean as any did. The values that stand for a formula
     * of statistics need that: they are squares and quotients, with longer tails than the responses have.
     */
    public Summary withLongerTails() {
        Range doubled = new Range(2 * seen.low() - mean, 2 * seen.high() - mean);
        return new Summary(count, mean, variance, seen, hull(plausible, doubled));
    }

    /** That of the values less a number. */
    public Summary minus(double shift) {
        return new Summary(
                count,
                mean - shift,
                variance,
                new Range(seen.low() - shift, seen.high() - shift),
                new Range(plausible.low() - shift, plausible.high() - shift));
    }

    /** That of the values with the other sign. */
    public Summary negated() {
        return new Summary(count, 0 - mean, variance, negated(seen), negated(plausible));
    }

    /** Whether the true mean is shown to be at most a limit, with at most the given chance of error. */
    public boolean isAtMost(double limit, double chance) {
        if (count < 2 || mean > limit) {
            return false;
        }
        return (variance == 0 || student().cumulativeProbability((mean - limit) / standardError()) <= chance)
                && weighted().stream()
                        .allMatch(law -> law.cumulativeProbability((limit - seen.low()) / width()) >= 1 - chance)
                && heightOverItsMean().stream()
                        .allMatch(law -> law.cumulativeProbability(height() / (limit - seen.low())) <= chance);
    }

    /** A value that the true mean exceeds with at most the given chance. */
    public double upperBound(double chance) {
        if (count < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double student = mean + student().inverseCumulativeProbability(1 - chance) * standardError();
        double byFurtherValue = weighted()
                .map(law -> seen.low() + width() * law.inverseCumulativeProbability(1 - chance))
                .orElse(student);
        double byLongTail = heightOverItsMean()
                .map(law -> seen.low() + height() / law.inverseCumulativeProbability(chance))
                .orElse(student);
        return Math.max(student, Math.max(byFurtherValue, byLongTail));
    }

    public double lowerBound(double chance) {
        return 0 - negated().upperBound(chance);
    }

    /** The law of the weighted mean, on a scale from the least value seen to the greatest that is plausible. */
    private Optional<BetaDistribution> weighted() {
        double width = width();
        double n = (double) count;
        double scaled = (mean - seen.low()) / width;
        double center = (n * scaled + 1) / (n + 1);
        double spread = squares() / width / width + (1 - scaled) * (1 - scaled) * n / (n + 1);
        double concentration = center * (1 - center) / (spread / (n + 1) / (n + 2)) - 1;
        return concentration > 0 && Double.isFinite(concentration)
                ? Optional.of(new BetaDistribution(null, center * concentration, (1 - center) * concentration))
                : Optional.empty();
    }

    private TDistribution student() {
        return new TDistribution(null, (double) count - 1);
    }

    private double standardError() {
        return Math.sqrt(variance / (double) count);
    }

    private double squares() {
        return variance * (double) (count - 1);
    }

    private double width() {
        return plausible.high() - seen.low();
    }

    private double height() {
        return mean - seen.low();
    }

    /** The law of the sample's mean height over the true one. Values that are 0 or 1 have no tail to hide. */
    private Optional<GammaDistribution> heightOverItsMean() {
        double n = (double) count;
        boolean events = Math.abs(seen.width() - 1) < ROUNDING
                && squares() >= (1 - ROUNDING) * n * height() * (seen.high() - mean);
        double c = variance / height() / height();
        double shape = n / (c + HIDDEN * c * c / (c * c + Math.sqrt(n) / DOUBT));
        return !events && height() > 0 && shape > 0 && Double.isFinite(shape)
                ? Optional.of(new GammaDistribution(null, shape, 1 / shape))
                : Optional.empty();
    }

    private static Range hull(Range one, Range other) {
        return new Range(Math.min(one.low(), other.low()), Math.max(one.high(), other.high()));
    }

    private static Range negated(Range range) {
        return new Range(0 - range.high(), 0 - range.low());
    }
}
