package org.plumbline.algorithms.adaptive.answer;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.space.Point;

/**
 * How far inside its limits an answer must lie for fresh observations to confirm it. With s the standard deviation of the
 * belief about a mean, e the standard error of the verdict's own mean and z the quantile of its confidence, the chance is
 *
 * <pre>Φ((slack − caution·s − z·e) / √(s² + e²))</pre>
 *
 * multiplied over the limits. The caution is for the luck by which a solution came to look best.
 */
public final class SafetyRule {
    /** The short list has up to this many rungs on each side of the recommendation. */
    private static final int RUNGS = 2;

    private final Tuning tuning;
    private final double rootOfCount;

    // The normal quantiles of the verdict's confidence, and of the chance that is enough.
    private final double verdict;
    private final double confirmed;

    /** Makes the rule for a verdict that will rest on so many observations. */
    public SafetyRule(double confidence, int observations, Tuning tuning) {
        this.tuning = tuning;
        rootOfCount = Math.sqrt(Math.max(1, observations));
        verdict = Normal.quantile(confidence);

        confirmed = Normal.quantile(1 - tuning.risk());
    }

    /** The slack that is about enough for one limit. */
    public double margin(double deviation, double noise) {
        double error = noise / rootOfCount;
        return tuning.caution() * deviation
                + verdict * error
                + confirmed * Math.sqrt(deviation * deviation + error * error);
    }

    /** The multiples of that margin on the short list, from the safest to the boldest. */
    public double[] rungs() {
        return IntStream.rangeClosed(-RUNGS, RUNGS)
                .mapToDouble(rung -> StrictMath.pow(tuning.rungRatio(), -rung))
                .toArray();
    }

    /** The prospects that are safe, in their order. If none is, those whose means are inside, or else the nearest. */
    public List<Prospect> safe(List<Prospect> prospects) {
        List<Prospect> safe =
                prospects.stream().filter(each -> safety(each, 1) >= 0).toList();
        safe = safe.isEmpty()
                ? prospects.stream().filter(each -> each.violation() == 0).toList()
                : safe;
        return safe.isEmpty() ? List.of(first(prospects)) : safe;
    }

    /**
     * The prospect whose gain, times a power of its chance to be safe by a multiple of the margin, is greatest. So safety is bought
     * while it is cheap, but not beyond the tuned risk. Of equals it is the first. There is at least one.
     */
    public Prospect best(List<Prospect> prospects, ToDoubleFunction<Prospect> gain, double multiple) {
        record Rated(Prospect prospect, double violation, double gain, double safety) {}
        return prospects.stream()
                .map(each -> new Rated(
                        each, each.violation(), gain.applyAsDouble(each), Math.min(0, safety(each, multiple))))
                .min(Comparator.comparingDouble(Rated::violation)
                        .thenComparingDouble(each -> -each.gain * StrictMath.exp(tuning.riskAversion() * each.safety))
                        .thenComparingDouble(each -> -each.safety))
                .orElseThrow()
                .prospect();
    }

    /** The first prospect that is safe, or else the safest. */
    public Prospect first(List<Prospect> prospects) {
        return best(prospects, any -> 1, 1);
    }

    /**
     * Puts a recommendation on a short list, beside the best prospect at each other rung.
     *
     * @param preferred from the best objective to the worst
     */
    public Proposal ladder(Prospect best, List<Prospect> preferred, ToDoubleFunction<Prospect> gain) {
        Predicate<Prospect> safer = each -> safety(each, 1) > safety(best, 1);
        List<Point> rungs = DoubleStream.of(rungs())
                .mapToObj(multiple -> multiple == 1 ? best : best(preferred, gain, multiple))
                .filter(each ->
                        each.equals(best) || safer.test(each) || preferred.indexOf(each) < preferred.indexOf(best))
                .sorted(Comparator.comparingDouble(each -> -safety(each, 1)))
                .map(Prospect::point)
                .distinct()
                .toList();
        return new Proposal(best.point(), rungs);
    }

    /** By how much a solution is safer than it must be, in the logarithm of a chance; negative if it is not safe. */
    public double safety(Prospect prospect, double multiple) {
        double safety = -StrictMath.log1p(-tuning.risk());
        for (Prospect.Standing limit : prospect.limits()) {
            double error = limit.noise() / rootOfCount;
            double room = limit.slack() / multiple - tuning.caution() * limit.deviation() - verdict * error;
            safety += Normal.logCdf(room / Math.sqrt(limit.deviation() * limit.deviation() + error * error));
        }
        return safety;
    }
}
