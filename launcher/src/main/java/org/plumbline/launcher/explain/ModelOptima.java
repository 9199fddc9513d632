package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.api.space.Point;

/**
 * The best settings of a vicinity by the models, under limits that are moved. Every setting that was looked at is kept, and
 * each optimum is the best of them all, so a looser limit never gives a worse one. A small vicinity is looked at whole. In
 * a large one, coordinate steps descend an augmented Lagrangian, f + Σ max(0, λ + μ c)² / 2μ, with f and the excesses c
 * scaled by their spread.
 */
final class ModelOptima {
    private static final int MOST_LISTED = 5000;
    private static final int FIRST_SWEEPS = 60;
    private static final int LATER_SWEEPS = 24;
    private static final int SWEEPS_FOR_A_MULTIPLIER = 3;
    private static final double PENALTY = 8;

    private final Vicinity vicinity;

    /** The loss, and then each excess. */
    private final List<ToDoubleFunction<Point>> outputs;

    private final double[] scales;
    private final Map<Point, double[]> seen = new HashMap<>();

    /** Those of them that break at most one limit. No other can be an optimum, since limits move one at a time. */
    private final List<Map.Entry<Point, double[]>> contenders = new ArrayList<>();

    private final boolean whole;
    private double[] firstMultipliers = new double[0];

    ModelOptima(Vicinity vicinity, List<ToDoubleFunction<Point>> outputs, List<Point> samples) {
        this.vicinity = vicinity;
        this.outputs = outputs;
        values(vicinity.answer);
        scales = IntStream.range(0, outputs.size())
                .mapToDouble(k -> Math.sqrt(Importance.variance(
                        samples.stream().mapToDouble(one -> values(one)[k]).toArray())))
                .map(scale -> scale > 0 ? scale : 1)
                .toArray();
        List<Point> near = vicinity.space.isListed()
                ? vicinity.space.points().stream()
                        .filter(vicinity::contains)
                        .limit(MOST_LISTED)
                        .toList()
                : List.of();
        whole = !near.isEmpty() && near.size() < MOST_LISTED;
        if (whole) {
            near.forEach(this::values);
        }
    }

    double[] values(Point setting) {
        return seen.computeIfAbsent(setting, absent -> {
            double[] values = outputs.stream()
                    .mapToDouble(output -> output.applyAsDouble(setting))
                    .toArray();
            if (Arrays.stream(values, 1, values.length)
                            .filter(excess -> excess > 0)
                            .count()
                    <= 1) {
                contenders.add(Map.entry(setting, values));
            }
            return values;
        });
    }

    /** The best setting seen so far whose excesses are at most these slacks, of which the first is unused. */
    Optional<Point> best(double[] slacks) {
        Point best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Point, double[]> one : contenders) {
            if (one.getValue()[0] < least && violation(one.getValue(), slacks) == 0) {
                best = one.getKey();
                least = one.getValue()[0];
            }
        }
        return Optional.ofNullable(best);
    }

    /** Looks for better settings under some slacks. Later searches start from the multipliers of the first. */
    void search(double[] slacks) {
        if (whole) {
            return;
        }
        boolean first = firstMultipliers.length == 0;
        double[] multipliers = first ? new double[slacks.length] : firstMultipliers.clone();
        Walk walk = new Walk(best(slacks).orElse(vicinity.answer));
        for (int sweep = 1; sweep <= (first ? FIRST_SWEEPS : LATER_SWEEPS); sweep++) {
            walk.sweep(values -> lagrangian(values, slacks, multipliers));
            for (int k = 1; k < slacks.length && sweep % SWEEPS_FOR_A_MULTIPLIER == 0; k++) {
                multipliers[k] = force(values(walk.at), slacks, multipliers, k);
            }
        }
        firstMultipliers = first ? multipliers : firstMultipliers;
        // The descent ends on a limit, and as often just outside it as inside.
        for (int sweep = 0; sweep < 4; sweep++) {
            walk.sweep(values -> values[0] / scales[0] + 1000 * violation(values, slacks));
        }
    }

    private double lagrangian(double[] values, double[] slacks, double[] multipliers) {
        double sum = values[0] / scales[0];
        for (int k = 1; k < values.length; k++) {
            double force = force(values, slacks, multipliers, k);
            sum += force * force / (2 * PENALTY);
        }
        return sum;
    }

    private double force(double[] values, double[] slacks, double[] multipliers, int k) {
        return Math.max(0, multipliers[k] + PENALTY * (values[k] - slacks[k]) / scales[k]);
    }

    private double violation(double[] values, double[] slacks) {
        double sum = 0;
        for (int k = 1; k < values.length; k++) {
            sum += Math.max(0, values[k] - slacks[k]) / scales[k];
        }
        return sum;
    }

    /** Each factor has a step of its own, which doubles when it gains, and halves and turns when it does not. */
    private final class Walk {
        private final double[] steps = new double[vicinity.factors.size()];
        private Point at;

        Walk(Point from) {
            at = from;
            Arrays.setAll(steps, i -> vicinity.width(vicinity.factors.get(i).column()) / 16.0);
        }

        void sweep(ToDoubleFunction<double[]> merit) {
            for (int i = 0; i < steps.length; i++) {
                Point before = at;
                double least = merit.applyAsDouble(values(at));
                for (Point trial : trials(i)) {
                    if (merit.applyAsDouble(values(trial)) < least) {
                        at = trial;
                        break;
                    }
                }
                int column = vicinity.factors.get(i).column();
                double moved = at.level(column) - before.level(column);
                steps[i] = moved == 0 ? steps[i] / 2 : 1.5 * moved;
            }
        }

        private List<Point> trials(int index) {
            Vicinity.Factor factor = vicinity.factors.get(index);
            List<Point> trials = new ArrayList<>();
            int step = (int) Math.copySign(Math.max(1, Math.abs(steps[index])), steps[index]);
            for (int signed : new int[] {step, -step}) {
                (factor.isSingle() && vicinity.variable(factor.column()).isOrdered()
                                ? vicinity.moved(at, factor, factor.column(), at.level(factor.column()) + signed)
                                : vicinity.redrawn(at, factor))
                        .ifPresent(trials::add);
            }
            return trials;
        }
    }
}
