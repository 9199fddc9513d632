package org.plumbline.engine.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.Verdict;
import org.plumbline.engine.bounds.LimitSample;
import org.plumbline.engine.observe.Targets;

/**
 * Finds the best solution of a short list that fresh observations confirm. It tests one at a time, on more and more
 * scenarios. It falls back to a safer one while there are observations left for that, and goes on to a bolder one after a
 * pass.
 *
 * <p>The chance of a wrong "met" is a stock. A test takes its share before it begins, and divides that among its looks. One
 * that is given up keeps its share, since it would have gone on had its luck been better. A solution that passes gives it
 * back: if it is truly within the limits its looks could not have erred, and if not, the error is made. So all tests
 * together err no more often than the confidence allows.
 */
public final class Confirmer {
    /** The share of the stock that a test leaves, if another may follow its failure. */
    private static final double RESERVE = 0.07;

    /** An early look takes this much of its test's share, times its share of the most observations that it can get. */
    private static final double EARLY_SHARE = 0.06;

    /** The share that the first look at the start takes. */
    private static final double START_SHARE = 0.02;

    /**
     * A test is given up below this chance of a pass, times the root of the share of its observations that it has had.
     * Early on, going on costs little.
     */
    private static final double WORTH_GOING_ON = 0.25;

    /**
     * What was found.
     *
     * @param candidates all that were evaluated, the answer and the start among them
     */
    public record Result(Evaluation answer, List<Evaluation> candidates) {}

    private final Evaluator evaluator;
    private final Objective objective;
    private final Optional<Point> start;
    private final int least;
    private final double errorRate;

    /** For each solution that was looked at, the chance that its verdict may take: 0 unless it has passed. */
    private final Map<Point, Double> chances = new LinkedHashMap<>();

    private double stock;
    private long limit;

    /** The start, if there is one, gets the least number of scenarios beside the others. */
    public Confirmer(Evaluator evaluator, Targets targets, Optional<Point> start, int least) {
        this.evaluator = evaluator;
        this.start = start;
        this.least = least;
        objective = targets.first();
        errorRate = 1 - targets.confidence();
        stock = errorRate;
    }

    /** Takes at most so many observations, beside the start's first ones. */
    public Result confirm(Shortlist list, int allowance) {
        List<Point> solutions = list.solutions();
        Point first = solutions.get(list.first());
        Optional<Point> otherStart = start.filter(point -> !point.equals(first));
        evaluator.observe(Stream.concat(Stream.of(first), otherStart.stream()).toList(), Purpose.FINAL, least);
        limit = evaluator.scenarios() + allowance - least;
        otherStart.ifPresent(this::lookAtStart);

        List<Point> safer = new ArrayList<>(solutions.subList(0, list.first()));
        otherStart.ifPresent(safer::remove);
        otherStart.filter(point -> verdict(point) == Verdict.UNDECIDED).ifPresent(point -> safer.add(0, point));
        boolean passed = test(first, !safer.isEmpty() && allowance >= 2 * least, () -> worthFallingBack(safer));
        if (passed && !evaluator.mayHideEventsAt(first)) {
            dare(solutions.subList(list.first() + 1, solutions.size()));
        }
        while (!passed && !safer.isEmpty() && left() >= least) {
            passed = fallBack(safer);
        }
        otherStart
                .filter(point -> verdict(point) == Verdict.UNDECIDED
                        && chances.values().stream().anyMatch(chance -> chance > 0))
                .ifPresent(point -> chances.put(point, stock));
        otherStart
                .filter(point -> verdict(point) == Verdict.UNDECIDED
                        && verdict(answer().solution()) == Verdict.MET
                        && !gains(point, answer().solution()))
                .ifPresent(point -> dare(List.of(point)));
        settle(answer().solution());
        return new Result(
                answer(), chances.keySet().stream().map(this::evaluation).toList());
    }

    /** A start that is clearly outside the limits could not have passed, and takes nothing from the stock. */
    private void lookAtStart(Point point) {
        chances.put(point, START_SHARE * stock);
        if (verdict(point) == Verdict.UNDECIDED) {
            chances.put(point, 0.0);
            stock -= START_SHARE * stock;
        }
    }

    private void dare(List<Point> bolder) {
        for (Point point : bolder) {
            if (left() < least || !test(point, true, () -> WORTH_GOING_ON)) {
                return;
            }
        }
    }

    /** Tests the next safer solution, or the safest but for the start where the observations allow only one more test. */
    private boolean fallBack(List<Point> safer) {
        int safest = safer.size() > 1 && start.equals(Optional.of(safer.get(0))) ? 1 : 0;
        int next = left() < 2L * least ? safest : safer.size() - 1;
        Point point = safer.get(next);
        safer.subList(next, safer.size()).clear();
        return test(point, !safer.isEmpty(), () -> worthFallingBack(safer));
    }

    /** The start is worth going back to only as far as the observations that are left could confirm it. */
    private double worthFallingBack(List<Point> safer) {
        if (safer.size() == 1 && start.equals(Optional.of(safer.get(0)))) {
            return WORTH_GOING_ON
                    * chanceOfPass(
                            evaluator.limitsAt(safer.get(0)),
                            evaluator.scenariosAt(safer.get(0)) + left(),
                            RESERVE * stock);
        }
        return safer.isEmpty() ? 0 : WORTH_GOING_ON;
    }

    /** Looks at a solution on twice as many scenarios each time, until its chance of a pass is no longer worthwhile. */
    private boolean test(Point point, boolean reserves, DoubleSupplier worthwhile) {
        int most = evaluator.scenariosAt(point) + left();
        List<Integer> sizes = new ArrayList<>();
        for (long size = Math.max(least, evaluator.scenariosAt(point)); size + least <= most; size *= 2) {
            sizes.add((int) size);
        }
        double whole = reserves ? (1 - RESERVE) * stock : stock;
        double rest = whole;
        sizes.add(most);
        chances.put(point, 0.0);
        for (int size : sizes) {
            evaluator.observe(List.of(point), Purpose.FINAL, size);
            List<LimitSample> limits = evaluator.limitsAt(point);
            double share = size == most ? rest : EARLY_SHARE * whole * size / most;
            Verdict verdict = LimitSample.worst(LimitSample.verdicts(limits, share, size == most ? errorRate : share));
            if (verdict == Verdict.MET) {
                chances.put(point, stock);
                return true;
            }
            rest -= share;
            if (verdict == Verdict.NOT_MET
                    || limits.stream()
                            .anyMatch(one ->
                                    one.missing() > 0 || one.count() == 0 || (one.hasSuspectFailures() && size > least))
                    || (size < most
                            && chanceOfPass(limits, most, rest)
                                    < worthwhile.getAsDouble() * Math.sqrt((double) size / most))) {
                break;
            }
        }
        stock -= whole;
        return false;
    }

    private static double chanceOfPass(List<LimitSample> limits, int scenarios, double chance) {
        return limits.stream()
                .mapToDouble(one -> one.chanceOfMet(scenarios, chance))
                .reduce(1, (all, one) -> all * one);
    }

    /** Spends what is left on what is still open: something rare at the answer, or its gain on the start. */
    private void settle(Point answer) {
        if (verdict(answer) == Verdict.MET && evaluator.mayHideEventsAt(answer)) {
            evaluator.observe(List.of(answer), Purpose.FINAL, evaluator.scenariosAt(answer) + left());
        }
        start.filter(point -> verdict(point) != Verdict.NOT_MET && verdict(answer) == Verdict.MET)
                .ifPresent(point -> {
                    while (isUnclear(Evaluator.improvement(evaluation(point), evaluation(answer), objective))) {
                        int paired = Math.min(evaluator.scenariosAt(point), evaluator.scenariosAt(answer));
                        int size = Math.min(2 * paired, paired + left() / 2);
                        if (size < paired + least / 2) {
                            return;
                        }
                        evaluator.observe(List.of(answer, point), Purpose.FINAL, size);
                    }
                });
    }

    private static boolean isUnclear(Optional<Estimate> gain) {
        return gain.filter(known -> known.mean() > 0)
                .flatMap(Estimate::interval)
                .filter(interval -> interval.low() <= 0)
                .isPresent();
    }

    /** The best that is confirmed, and of equals the start. Failing that the likeliest, or else the nearest. */
    private Evaluation answer() {
        return chances.keySet().stream()
                .map(this::evaluation)
                .reduce((best, other) -> isBetter(other, best) ? other : best)
                .orElseThrow();
    }

    private boolean isBetter(Evaluation one, Evaluation other) {
        Verdict verdict = one.verdict().orElseThrow();
        int order = Comparator.<Evaluation, Boolean>comparing(
                        each -> each.objective().isEmpty())
                .thenComparing(each -> each.verdict().orElseThrow())
                .thenComparingDouble(
                        each -> verdict == Verdict.MET ? 0 : -LimitSample.safety(evaluator.limitsAt(each.solution())))
                .compare(one, other);
        return order == 0 ? gains(other.solution(), one.solution()) : order < 0;
    }

    private boolean gains(Point before, Point after) {
        return Evaluator.improvement(evaluation(before), evaluation(after), objective)
                .filter(gain -> gain.mean() > 0)
                .isPresent();
    }

    private Evaluation evaluation(Point point) {
        return evaluator.judge(point, chances.getOrDefault(point, 0.0));
    }

    private Verdict verdict(Point point) {
        return evaluation(point).verdict().orElseThrow();
    }

    private int left() {
        return (int) (limit - evaluator.scenarios());
    }
}
