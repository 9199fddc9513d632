package org.plumbline.benchmarks.generator;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.plumbline.api.space.Group;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.SpaceBuilder;
import org.plumbline.api.space.Variable;
import org.plumbline.benchmarks.generator.parts.Blueprint;
import org.plumbline.benchmarks.generator.parts.Dice;

/** Problems whose decision is a subset, or a branch with variables of its own. */
final class Choices {
    private static final String OPEN = "open";

    private Choices() {}

    /** Sensors that replace each other: each finds an event with a chance that falls with its distance. */
    static Blueprint coverage(Dice dice) {
        int count = dice.whole(10, 22);
        int chosen = dice.whole(3, 5);
        double range = dice.uniform(0.1, 0.3);
        double[] sensors = Dice.array(2 * count, () -> dice.uniform(0, 1));
        double[] spots = Dice.array(2 * dice.whole(15, 40), () -> dice.uniform(0, 1));
        double[] rates = Dice.array(spots.length / 2, () -> dice.magnitude(1, 10));
        double[][] missed = new double[count][rates.length];
        for (int sensor = 0; sensor < count; sensor++) {
            for (int spot = 0; spot < rates.length; spot++) {
                double apart = StrictMath.hypot(
                        sensors[2 * sensor] - spots[2 * spot], sensors[2 * sensor + 1] - spots[2 * spot + 1]);
                missed[sensor][spot] = 1 - 0.95 * StrictMath.exp(-apart * apart / (2 * range * range));
            }
        }
        ToDoubleBiFunction<Point, IntToDoubleFunction> cost = (solution, events) -> {
            int[] open = solution.items(OPEN);
            double sum = 0;
            for (int spot = 0; spot < rates.length; spot++) {
                double unseen = events.applyAsDouble(spot);
                for (int sensor : open) {
                    unseen *= missed[sensor][spot];
                }
                sum += unseen;
            }
            return sum;
        };
        return Blueprint.listed(
                subset(count, chosen, chosen).build(),
                (solution, simulation) -> {
                    RandomGenerator random = simulation.random(0);
                    return cost.applyAsDouble(solution, spot -> rates[spot] * random.nextExponential());
                },
                solution -> cost.applyAsDouble(solution, spot -> rates[spot]));
    }

    /** Projects of which some pairs help or hinder each other. Any number may be chosen, perhaps within a budget. */
    static Blueprint projects(Dice dice) {
        int count = dice.whole(8, 15);
        double dense = dice.uniform(0.1, 0.6);
        double[] pairs = Dice.array(count * count, () -> dice.chance(dense) ? dice.normal() : 0);
        double[] own = Dice.array(count, () -> dice.normal() - 0.5);
        SpaceBuilder space = subset(count, 0, count);
        if (dice.chance(0.5)) {
            List<Integer> prices =
                    IntStream.range(0, count).mapToObj(any -> dice.whole(1, 9)).toList();
            space.subjectTo("sum(" + prices + " * open) <= " + 2 * count);
        }
        ToDoubleFunction<Point> mean = solution -> {
            int[] open = solution.items(OPEN);
            double sum = 0;
            for (int i = 0; i < open.length; i++) {
                sum += own[open[i]];
                for (int j = 0; j < i; j++) {
                    sum += pairs[open[i] * count + open[j]];
                }
            }
            return sum;
        };
        return Blueprint.noisy(dice, mean, Blueprint.least(space.build(), mean), dice.magnitude(0.1, 2));
    }

    /** Branches with up to four variables each, whole or real, beside one that all share. The best may be the steepest. */
    static Blueprint branches(Dice dice) {
        int count = dice.whole(2, 6);
        int best = dice.whole(0, count - 1);
        double[] floors = Dice.array(count, () -> dice.uniform(0.5, 4));
        double[] steepness = Dice.array(count, () -> dice.magnitude(5, 50));
        floors[best] = 0;
        List<String> names = IntStream.range(0, count).mapToObj(i -> "b" + i).toList();
        SpaceBuilder builder =
                Space.builder().add(Variable.categorical("branch", names)).add(number(dice, "shared"));
        Map<String, String> conditions = new HashMap<>();
        for (String branch : names) {
            for (int own = dice.whole(0, 4); own > 0; own--) {
                builder.add(number(dice, branch + "x" + own));
                conditions.put(branch + "x" + own, "branch = " + branch);
            }
        }
        conditions.forEach(builder::when);
        Space space = builder.build();
        List<Variable> variables = space.variables();
        int[] ideal = variables.stream()
                .mapToInt(variable -> variable.levelAt(dice.uniform(0.05, 0.95)))
                .toArray();
        ideal[0] = best;
        double[] at = new double[ideal.length];
        Arrays.setAll(at, i -> variables.get(i).position(ideal[i]));
        ToDoubleFunction<Point> mean = solution -> floors[solution.level(0)]
                + steepness[solution.level(0)]
                        * IntStream.range(1, ideal.length)
                                .filter(solution::isActive)
                                .mapToDouble(
                                        i -> StrictMath.pow(variables.get(i).position(solution.level(i)) - at[i], 2))
                                .sum();
        return Blueprint.noisy(dice, mean, space.find(ideal).orElseThrow(), dice.magnitude(0.1, 1));
    }

    private static Variable number(Dice dice, String name) {
        return dice.chance(0.5)
                ? Variable.real(name, BigDecimal.ZERO, BigDecimal.ONE)
                : Variable.integer(name, 1, dice.whole(5, 50));
    }

    private static SpaceBuilder subset(int count, int least, int most) {
        return Space.builder()
                .add(Group.subset(OPEN, IntStream.range(0, count).boxed().toList(), least, most));
    }
}
