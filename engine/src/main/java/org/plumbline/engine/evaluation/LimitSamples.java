package org.plumbline.engine.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.api.formula.Restatement;
import org.plumbline.api.formula.Restatement.Form;
import org.plumbline.api.problem.Range;
import org.plumbline.api.space.Point;
import org.plumbline.engine.bounds.LimitSample;
import org.plumbline.engine.bounds.Ranges;
import org.plumbline.engine.bounds.Summary;
import org.plumbline.engine.formulas.ScenarioValues;
import org.plumbline.engine.observe.Targets;

/** Turns the scores of one solution into what each requirement is judged by. */
record LimitSamples(Targets targets, OtherSettings others) {
    private static final double ROUNDING = 1e-9;

    List<LimitSample> of(Scores scores) {
        if (targets.requirements().isEmpty()) {
            return List.of();
        }
        long suspect = scores.failures() > 0 && others.failures().areSuspectAt(scores.solution) ? scores.failures() : 0;
        return IntStream.range(0, targets.requirements().size())
                .mapToObj(requirement -> of(requirement, scores, suspect))
                .toList();
    }

    /** Whether the observations so far cannot rule out something rare, however clear they look. */
    boolean mayHideEvents(Scores scores) {
        return (targets.toleratesFailures() && others.failures().dependOnTheScenario())
                || IntStream.range(0, targets.requirements().size())
                        .anyMatch(requirement -> scores.formulas().limits(requirement).stream()
                                .filter(limit -> limit.form() != Form.KNOWN && limit.form() != Form.SHARE)
                                .anyMatch(limit -> {
                                    Sample sample = Estimates.sampleOf(
                                            scores.worked().of(limit.subject()).values());
                                    return sample.variance() == 0
                                            && others.mayHideEvents(nameOf(limit, requirement, scores), sample.mean());
                                }));
    }

    private LimitSample of(int requirement, Scores scores, long suspect) {
        List<Summary> excesses = new ArrayList<>();
        BitSet infinite = new BitSet();
        BitSet missing = new BitSet();
        for (Restatement limit : scores.formulas().limits(requirement)) {
            ScenarioValues.Column column = scores.worked().of(limit.value());
            double[] values = column.values().clone();
            double shift = limit.form() == Form.RATIO
                    ? targets.requirements().get(requirement).limit()
                    : 0;
            double divisor = limit.form() == Form.RATIO ? scores.worked().estimate(limit.denominator()) : 1;
            for (int i = 0; i < values.length; i++) {
                values[i] = divisor == 0 ? Double.NaN : shift + values[i] / divisor;
                if (Double.isNaN(values[i]) && !column.skipped().get(i)) {
                    missing.set(i);
                } else if (values[i] == (limit.upper() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)) {
                    infinite.set(i);
                    values[i] = Double.NaN;
                }
            }
            excesses.add(excess(limit, limit.limit() + shift, values, nameOf(limit, requirement, scores), scores));
        }
        return new LimitSample(
                excesses, infinite.cardinality(), Math.max(0, missing.cardinality() - scores.failures()), suspect);
    }

    /** A value that is infinite on the safe side counts as the safest finite one, which errs towards caution. */
    private Summary excess(Restatement limit, double bound, double[] all, String name, Scores scores) {
        double[] finite = DoubleStream.of(all).filter(Double::isFinite).toArray();
        Range seen = finite.length > 0 ? Ranges.seen(finite) : new Range(bound, bound);
        double[] values = DoubleStream.of(all)
                .filter(value -> !Double.isNaN(value))
                .map(value -> Math.max(seen.low(), Math.min(seen.high(), value)))
                .toArray();
        if (values.length == 0) {
            return Summary.EMPTY;
        }
        Summary summary = switch (limit.form()) {
            case KNOWN -> Summary.of(values, seen);
            case SHARE -> Summary.of(values, new Range(0, 1));
            case MEAN -> finite.length == 0 ? Summary.of(values, seen) : summary(scores.solution, values, name, bound);
            case RATIO, OTHER -> summary(scores.solution, values, name, bound).withLongerTails();
        };
        Summary excess = oriented(summary, limit, bound);
        double[] losses = limit.form() == Form.RATIO ? aroundRest(limit, all, bound, scores) : new double[0];
        if (losses.length == 0) {
            return excess;
        }
        Summary own = oriented(summary(scores.solution, losses, name, bound), limit, bound);
        double chance = 1 - targets.confidence();
        return own.upperBound(chance) > excess.upperBound(chance) ? own : excess;
    }

    /**
     * The noise of a denominator b hides from a ratio's difference that a loss is rare. If the scenarios' own ratios q
     * rest at a safest value, rest + (q − rest) b / mean b has the same mean and shows it. Else there are no values.
     */
    private static double[] aroundRest(Restatement limit, double[] differences, double bound, Scores scores) {
        double[] denominators = scores.worked().of(limit.denominator()).values();
        double usual = scores.worked().estimate(limit.denominator());
        int[] known = IntStream.range(0, differences.length)
                .filter(i -> Double.isFinite(differences[i] + denominators[i]))
                .toArray();
        IntToDoubleFunction ratio = i -> bound + (differences[i] - bound) * usual / denominators[i];
        double[] sorted = IntStream.of(known)
                .mapToDouble(ratio)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length < 2) {
            return new double[0];
        }
        double rest = sorted[limit.upper() ? 0 : sorted.length - 1];
        DoublePredicate rests = value -> Math.abs(value - rest) <= ROUNDING * Math.abs(rest - bound);
        return IntStream.of(rests.test(sorted[limit.upper() ? 1 : sorted.length - 2]) ? known : new int[0])
                .mapToDouble(i -> rests.test(ratio.applyAsDouble(i))
                        ? rest
                        : differences[i] + (rest - bound) * (1 - denominators[i] / usual))
                .toArray();
    }

    private Summary summary(Point solution, double[] values, String name, double bound) {
        Range seen = Ranges.seen(values);
        return Summary.of(values, seen.width() > 0 ? seen : others.aroundConstant(solution, name, values[0], bound));
    }

    private static Summary oriented(Summary summary, Restatement limit, double bound) {
        return limit.upper() ? summary.minus(bound) : summary.minus(bound).negated();
    }

    private String nameOf(Restatement limit, int requirement, Scores scores) {
        return scores.formulas().nameOf(limit, targets.requirements().get(requirement));
    }
}
