package org.plumbline.engine.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.plumbline.engine.Verdict;

/**
 * What fresh observations of one setting say of one requirement. Nothing that was observed is dropped.
 *
 * @param excesses the finite values, as their excess over the limit; one summary for each element of a list, in each case
 * @param infinite the values that were infinite beyond the limit
 * @param missing the replies that lacked the value
 * @param suspect the failed observations, if they are too many or too particular to this setting to be left out
 */
public record LimitSample(List<Summary> excesses, long infinite, long missing, long suspect) {
    /** Estimates of the need are doubled, since just enough for the present mean would settle it only half the time. */
    private static final int SAFETY = 2;

    /** Failures that count against at most this share of the evidence are chance, as some will be in many runs. */
    private static final double MOST_SUSPECT = 0.01;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** Something that can say this of each requirement. */
    public interface Source {
        List<LimitSample> limits();
    }

    /**
     * The verdict on each of some requirements. All are met only if each is, so each may take the whole chance of a wrong
     * "met". Any one can be wrongly called broken, so they share that chance.
     */
    public static List<Verdict> verdicts(List<LimitSample> limits, double wronglyMet, double wronglyBroken) {
        return limits.stream()
                .map(limit -> limit.verdict(wronglyMet, wronglyBroken / limits.size()))
                .toList();
    }

    /**
     * The chance of a wrong "met" that each of several settings may take, so that all together take no more than the
     * given one. A setting that is settled passes its share on to the others, as in Holm's procedure.
     */
    public static double shareOf(double chance, List<List<LimitSample>> settings) {
        List<List<LimitSample>> open = new ArrayList<>(settings);
        while (true) {
            double share = chance / Math.max(1, open.size());
            if (!open.removeIf(limits -> limits.stream().anyMatch(LimitSample::hasUnknowns)
                    || worst(verdicts(limits, share, share)) != Verdict.UNDECIDED)) {
                return share;
            }
        }
    }

    public static Verdict worst(List<Verdict> verdicts) {
        return verdicts.stream().max(Comparator.naturalOrder()).orElse(Verdict.MET);
    }

    /** How many standard errors the mean that is nearest to its limit lies inside. It orders settings by safety. */
    public static double safety(List<LimitSample> limits) {
        return limits.stream().mapToDouble(LimitSample::safety).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** About how many more scenarios would settle undecided requirements; empty if no number would. */
    public static OptionalLong moreToSettle(List<LimitSample> limits, List<Verdict> verdicts, double chance) {
        if (worst(verdicts) != Verdict.UNDECIDED) {
            return OptionalLong.empty();
        }
        long more = IntStream.range(0, limits.size())
                .filter(i -> verdicts.get(i) == Verdict.UNDECIDED)
                .mapToLong(i -> limits.get(i).moreToSettle(chance))
                .max()
                .orElseThrow();
        return more > Integer.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(more);
    }

    /** That of two independent samples together. */
    public LimitSample plus(LimitSample other) {
        List<Summary> both = IntStream.range(0, Math.max(excesses.size(), other.excesses.size()))
                .mapToObj(i -> element(i).plus(other.element(i)))
                .toList();
        return new LimitSample(both, infinite + other.infinite, missing + other.missing, suspect + other.suspect);
    }

    /** That of a requirement which must hold here and in another case. */
    public LimitSample and(LimitSample other) {
        return new LimitSample(
                Stream.concat(excesses.stream(), other.excesses.stream()).toList(),
                infinite + other.infinite,
                missing + other.missing,
                suspect + other.suspect);
    }

    /** The finite values; of a list, those of the element that has the fewest. */
    public long count() {
        return excesses.stream().mapToLong(Summary::count).min().orElse(0);
    }

    /** Whether something unknown keeps the requirement from being met, however the other values lie. */
    public boolean hasUnknowns() {
        return missing > 0 || hasSuspectFailures();
    }

    public boolean hasSuspectFailures() {
        return suspect > MOST_SUSPECT * (double) count();
    }

    /** The chance that the requirement will be shown to hold once there are so many values, by a normal law. */
    public double chanceOfMet(long count, double wronglyMet) {
        if (infinite > 0 || hasUnknowns() || count() < 2) {
            return 0;
        }
        double chance = 1;
        for (Summary excess : excesses) {
            double bound = excess.withCount(count).upperBound(wronglyMet);
            double drift = Math.sqrt(excess.variance() * Math.max(0, 1.0 / excess.count() - 1.0 / count));
            // Values that are all equal and inside have had no event yet, and no safer setting could have fewer.
            boolean quiet = excess.variance() == 0 && excess.mean() <= 0;
            chance *= drift > 0 ? NORMAL.cumulativeProbability(-bound / drift) : bound <= 0 || quiet ? 1 : 0;
        }
        return chance;
    }

    private Summary element(int i) {
        return i < excesses.size() ? excesses.get(i) : Summary.EMPTY;
    }

    private Verdict verdict(double wronglyMet, double wronglyBroken) {
        if (infinite > 0
                || excesses.stream()
                        .anyMatch(excess ->
                                excess.mean() > 0 && excess.negated().isAtMost(0, wronglyBroken / excesses.size()))) {
            return Verdict.NOT_MET;
        }
        boolean judged = !hasUnknowns() && wronglyMet > 0 && count() > 0;
        return judged && excesses.stream().allMatch(excess -> excess.isAtMost(0, wronglyMet))
                ? Verdict.MET
                : Verdict.UNDECIDED;
    }

    private double safety() {
        return infinite > 0 || hasUnknowns() || count() == 0
                ? Double.NEGATIVE_INFINITY
                : excesses.stream().mapToDouble(LimitSample::safety).min().orElseThrow();
    }

    private static double safety(Summary excess) {
        if (excess.variance() == 0) {
            return excess.mean() <= 0 ? Double.POSITIVE_INFINITY : -Double.MAX_VALUE;
        }
        return -excess.mean() / Math.sqrt(excess.variance() / (double) excess.count());
    }

    private long moreToSettle(double chance) {
        return hasUnknowns() || count() == 0
                ? Long.MAX_VALUE
                : excesses.stream()
                        .mapToLong(excess -> moreToSettle(excess, chance))
                        .max()
                        .orElseThrow();
    }

    private static long moreToSettle(Summary excess, double chance) {
        Summary toShow = excess.mean() <= 0 ? excess : excess.negated();
        long count = Math.max(2, excess.count());
        while (count <= Integer.MAX_VALUE && !toShow.withCount(count).isAtMost(0, chance)) {
            count += count / 4 + 1;
        }
        return excess.mean() == 0 && excess.plausible().width() > 0 ? Long.MAX_VALUE : SAFETY * count - excess.count();
    }
}
