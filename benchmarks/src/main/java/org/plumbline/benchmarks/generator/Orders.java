package org.plumbline.benchmarks.generator;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.plumbline.api.problem.Model;
import org.plumbline.api.space.Group;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.SpaceBuilder;
import org.plumbline.api.space.Variable;
import org.plumbline.benchmarks.generator.parts.Blueprint;
import org.plumbline.benchmarks.generator.parts.Dice;

/** Problems whose decision is an order. In some its places matter, in some what comes before what, or next to it. */
final class Orders {
    private static final String ORDER = "order";

    /** The cost of putting an item next, after those whose bits are set; {@code last} is their count at the start. */
    private interface StepCost {
        double of(int done, int last, int next);
    }

    private Orders() {}

    /** Each item suits some places, smoothly or not. */
    static Blueprint slots(Dice dice) {
        int count = dice.whole(6, 14);
        double rough = dice.uniform(0, 1);
        double[] ideal = Dice.array(count, () -> dice.uniform(0, count));
        double[] weight = Dice.array(count, () -> dice.magnitude(0.3, 3));
        double[][] own = table(count, dice, 0, count / 2.0);
        return withSyntheticNoise(dice, count, (done, last, next) -> {
            int place = Integer.bitCount(done);
            return weight[next] * Math.abs(place - ideal[next]) + rough * own[next][place];
        });
    }

    /** Some items cost something when they come before certain others. */
    static Blueprint precedence(Dice dice) {
        int count = dice.whole(6, 14);
        double[][] cost = table(count, dice, -dice.uniform(0, 3), 1);
        return withSyntheticNoise(
                dice,
                count,
                (done, last, next) -> IntStream.range(0, count)
                        .filter(earlier -> (done >> earlier & 1) == 1)
                        .mapToDouble(earlier -> Math.max(0, cost[earlier][next]))
                        .sum());
    }

    /** Changeovers, which may depend on their direction, and may delay all that come after them. */
    static Blueprint changeovers(Dice dice) {
        int count = dice.whole(6, 14);
        double[][] places = table(count, dice, 0, 1);
        double[][] uphill = table(count, dice, 0, dice.chance(0.5) ? 0.5 : 0);
        boolean waiting = dice.chance(0.3);
        double spread = dice.magnitude(0.05, 0.5);
        StepCost cost = (done, last, next) -> (waiting ? count - Integer.bitCount(done) : 1)
                * (StrictMath.hypot(places[last][0] - places[next][0], places[last][1] - places[next][1])
                        + uphill[last][next]);
        Model model = (solution, simulation) -> total(
                solution,
                (done, last, next) -> cost.of(done, last, next)
                        * (1 + spread * (simulation.random(last * count + next).nextExponential() - 1)));
        return solved(space(count).build(), cost, Map.of()).observedBy(model);
    }

    /** Jobs on one machine that cost for being late, and perhaps for being early. A day may be slow or fast. */
    static Blueprint dueDates(Dice dice) {
        int count = dice.whole(6, 14);
        double[] time = Dice.array(count, () -> dice.magnitude(1, 10));
        double total = Arrays.stream(time).sum();
        double[] due = Dice.array(count, () -> total * dice.uniform(0.1, 0.9));
        double[] weight = Dice.array(count, () -> dice.magnitude(1, 5));
        double early = dice.chance(0.5) ? dice.uniform(0.1, 0.6) : 0;
        double swing = dice.uniform(0.02, 0.2);
        StepCost[] days = IntStream.rangeClosed(-2, 2)
                .mapToObj(day -> (StepCost) (done, last, next) -> {
                    double end = time[next];
                    for (int job = 0; job < count; job++) {
                        end += (done >> job & 1) * time[job];
                    }
                    double late = end * (1 + swing * day) - due[next];
                    return weight[next] * Math.max(late, -early * late);
                })
                .toArray(StepCost[]::new);
        StepCost mean = (done, last, next) -> Arrays.stream(days)
                .mapToDouble(day -> day.of(done, last, next) / days.length)
                .sum();
        return solved(space(count).build(), mean, Map.of())
                .observedBy((solution, simulation) ->
                        total(solution, days[simulation.random(0).nextInt(days.length)]));
    }

    /** The makespan of a flow shop, which is no sum over steps. Some pairs of jobs may have a fixed order. */
    static Blueprint flowShop(Dice dice) {
        int count = dice.whole(6, 8);
        int machines = dice.whole(3, 6);
        double[][] time = table(count, dice, 1, 10);
        SpaceBuilder space = space(count);
        for (int pair = dice.whole(0, 2); pair > 0; pair--) {
            space.subjectTo("position(order, " + (pair - 1) + ") < position(order, " + (pair + 2) + ")");
        }
        ToDoubleFunction<Point> makespan = solution -> {
            double[] free = new double[machines];
            for (int job : solution.items(ORDER)) {
                for (int machine = 0; machine < machines; machine++) {
                    free[machine] = Math.max(free[machine], machine == 0 ? 0 : free[machine - 1]) + time[job][machine];
                }
            }
            return free[machines - 1];
        };
        return Blueprint.noisy(dice, makespan, Blueprint.least(space.build(), makespan), dice.magnitude(0.1, 2));
    }

    /** An order beside real variables, which scale its cost. */
    static Blueprint orderAndRates(Dice dice) {
        int count = dice.whole(5, 10);
        double[] ideal = Dice.array(dice.whole(1, 3), () -> dice.whole(10, 90) / 100.0);
        double[] time = Dice.array(count, () -> dice.magnitude(1, 10));
        double[][] setup = table(count, dice, 0, dice.uniform(0, 4));
        SpaceBuilder space = space(count)
                .add(Group.vector(
                        "rate", ideal.length, (name, i) -> Variable.real(name, BigDecimal.ZERO, BigDecimal.ONE)));
        StepCost cost = (done, last, next) -> (count - Integer.bitCount(done)) * (time[next] + setup[last][next]);
        Blueprint order = solved(
                space.build(), cost, Map.of("rate", Arrays.stream(ideal).boxed().toList()));
        ToDoubleFunction<Point> mean = solution -> order.mean().applyAsDouble(solution)
                * (1
                        + IntStream.range(0, ideal.length)
                                .mapToDouble(i -> StrictMath.pow(solution.number(count + i) - ideal[i], 2))
                                .sum());
        return Blueprint.noisy(dice, mean, order.best(), mean.applyAsDouble(order.best()) * dice.magnitude(0.005, 0.1));
    }

    private static Blueprint withSyntheticNoise(Dice dice, int count, StepCost cost) {
        Blueprint exact = solved(space(count).build(), cost, Map.of());
        RandomGenerator random = new Random(count);
        double typical = exact.gap(exact.space().sample(random))
                + exact.gap(exact.space().sample(random));
        return Blueprint.noisy(dice, exact.mean(), exact.best(), typical * dice.magnitude(0.005, 0.1));
    }

    /** Finds the best order by dynamic programming over the items done and the last of them. */
    private static Blueprint solved(Space space, StepCost cost, Map<String, ?> others) {
        int count = space.positions(ORDER).length;
        double[][] rest = new double[1 << count][count + 1];
        int[][] best = new int[1 << count][count + 1];
        for (int done = rest.length - 2; done >= 0; done--) {
            for (int last = 0; last <= count; last++) {
                boolean possible = last == count ? done == 0 : (done >> last & 1) == 1;
                rest[done][last] = Double.POSITIVE_INFINITY;
                for (int next = 0; next < count && possible; next++) {
                    double reached = (done >> next & 1) == 1
                            ? Double.POSITIVE_INFINITY
                            : cost.of(done, last, next) + rest[done | 1 << next][next];
                    best[done][last] = reached < rest[done][last] ? next : best[done][last];
                    rest[done][last] = Math.min(rest[done][last], reached);
                }
            }
        }
        Integer[] order = new Integer[count];
        for (int place = 0, done = 0; place < count; done |= 1 << order[place++]) {
            order[place] = best[done][place == 0 ? count : order[place - 1]];
        }
        Map<String, Object> values = new HashMap<>(others);
        values.put(ORDER, List.of(order));
        return Blueprint.exact(solution -> total(solution, cost), space.point(values));
    }

    private static double total(Point solution, StepCost cost) {
        int[] order = solution.items(ORDER);
        double sum = 0;
        for (int place = 0, done = 0; place < order.length; done |= 1 << order[place++]) {
            sum += cost.of(done, place == 0 ? order.length : order[place - 1], order[place]);
        }
        return sum;
    }

    private static SpaceBuilder space(int count) {
        return Space.builder()
                .add(Group.permutation(ORDER, IntStream.range(0, count).boxed().toList()));
    }

    /** A number for each pair of items, and for the start. */
    private static double[][] table(int count, Dice dice, double low, double high) {
        double[][] table = new double[count + 1][];
        Arrays.setAll(table, row -> Dice.array(count + 1, () -> dice.uniform(low, high)));
        return table;
    }
}
