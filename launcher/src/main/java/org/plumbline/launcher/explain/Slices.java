package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Variable;
import org.plumbline.decision.statistics.Interval;
import org.plumbline.report.explanation.Explanation;

/**
 * What happens as one variable moves away from the answer. The model gives only the change. That is added to what fresh
 * observations measured at the answer, so that each curve passes through the figure which the decision states.
 */
final class Slices {
    private static final int CURVE_POINTS = 11;
    private static final int LEEWAY_POINTS = 41;
    private static final double TAIL = 0.025;

    private final Vicinity vicinity;
    private final Function<String, Interval> measured;
    private final SplittableRandom random = new SplittableRandom(0);

    Slices(Vicinity vicinity, Function<String, Interval> measured) {
        this.vicinity = vicinity;
        this.measured = measured;
    }

    /** The factors that have values to go through. */
    List<Vicinity.Factor> factors() {
        return vicinity.factors.stream()
                .filter(factor -> factor.isSingle() && vicinity.answer.isActive(factor.column()))
                .toList();
    }

    Explanation.Curve curve(Modeled response, Vicinity.Factor factor) {
        List<Point> settings = IntStream.of(vicinity.levels(factor.column(), CURVE_POINTS))
                .mapToObj(level -> at(factor, level))
                .flatMap(Optional::stream)
                .toList();
        int center = settings.indexOf(vicinity.answer);
        double[][] draws = response.draws(settings, random);
        Interval anchor = measured.apply(response.name());
        Map<String, Interval> points = new LinkedHashMap<>();
        for (int i = 0; i < settings.size(); i++) {
            int at = i;
            double change = draws[0][at] - draws[0][center];
            double[] changes = Arrays.stream(draws)
                    .mapToDouble(draw -> draw[at] - draw[center])
                    .sorted()
                    .toArray();
            int tail = (int) (TAIL * changes.length);
            double value = anchor.value() + change;
            double below = StrictMath.hypot(change - changes[tail], arm(anchor.value() - anchor.low()));
            double above =
                    StrictMath.hypot(changes[changes.length - 1 - tail] - change, arm(anchor.high() - anchor.value()));
            // A wait that the model keeps above 0 stays there.
            double floor = anchor.value() >= 0 && Arrays.stream(draws[0]).allMatch(one -> one >= 0)
                    ? Math.min(
                            0,
                            Arrays.stream(draws)
                                    .mapToDouble(draw -> draw[at])
                                    .min()
                                    .orElse(0))
                    : Double.NEGATIVE_INFINITY;
            points.put(
                    settings.get(at).text(factor.column()),
                    new Interval(
                            Math.max(floor, value), Math.max(floor, value - below), Math.max(floor, value + above)));
        }
        return new Explanation.Curve(response.name(), factor.name(), points);
    }

    /**
     * How far a variable can move while the estimates keep every limit.
     *
     * @param sign 1 if the objective is minimized, and otherwise −1
     * @param tolerance by how much it may get worse
     */
    Explanation.Leeway leeway(
            Vicinity.Factor factor, Modeled objective, double sign, double tolerance, List<ModeledLimit> limits) {
        Predicate<Point> fine = setting -> sign * change(objective, setting) <= tolerance
                && limits.stream().allMatch(limit -> keeps(limit, setting));
        int own = vicinity.answer.level(factor.column());
        Variable variable = vicinity.variable(factor.column());
        int[] levels = vicinity.levels(factor.column(), LEEWAY_POINTS);
        List<Integer> allowed = new ArrayList<>();
        for (int level : levels) {
            if (level == own || at(factor, level).filter(fine).isPresent()) {
                allowed.add(level);
            } else if (variable.isOrdered() && level < own) {
                allowed.clear();
            } else if (variable.isOrdered()) {
                break;
            }
        }
        List<Integer> shown = variable.isOrdered() ? List.of(allowed.get(0), allowed.get(allowed.size() - 1)) : allowed;
        return new Explanation.Leeway(
                factor.name(), shown.stream().distinct().map(variable::text).toList());
    }

    private boolean keeps(ModeledLimit limit, Point setting) {
        double expected = measured.apply(limit.model().name()).value() + change(limit.model(), setting);
        return limit.requirement().excess(expected) <= 0 && limit.leavesNoDoubtAt(setting);
    }

    private double change(Modeled response, Point setting) {
        return response.mean(setting) - response.mean(vicinity.answer);
    }

    private Optional<Point> at(Vicinity.Factor factor, int level) {
        return level == vicinity.answer.level(factor.column())
                ? Optional.of(vicinity.answer)
                : vicinity.moved(vicinity.answer, factor, factor.column(), level);
    }

    private static double arm(double length) {
        return length > 0 ? length : 0;
    }
}
