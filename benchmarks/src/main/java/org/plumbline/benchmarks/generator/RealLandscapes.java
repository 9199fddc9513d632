package org.plumbline.benchmarks.generator;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.benchmarks.generator.parts.Blueprint;
import org.plumbline.benchmarks.generator.parts.Boxes;
import org.plumbline.benchmarks.generator.parts.Dice;

/** Functions of real and log-scaled variables, under synthetic noise. */
final class RealLandscapes {
    private RealLandscapes() {}

    static Blueprint valley(Dice dice) {
        return valleyIn(dice, Boxes.reals(dice, dice.whole(1, 10)));
    }

    /** A valley in the logarithms of real and whole variables of up to eight decades, beside some linear ones. */
    static Blueprint logValley(Dice dice) {
        return valleyIn(dice, Boxes.of(dice.whole(1, 6), j -> {
            if (j > 0 && dice.chance(0.3)) {
                return Boxes.real(dice, j);
            }
            double low = dice.magnitude(1e-8, 10);
            return (dice.chance(0.3)
                            ? Variable.integer("x" + j, 1, (long) dice.magnitude(100, 1e6))
                            : Boxes.real(j, low, low * dice.magnitude(1e2, 1e8)))
                    .onLogScale();
        }));
    }

    /** Wells of unequal depth, each narrow in some variables and wide in others. */
    static Blueprint wells(Dice dice) {
        int count = dice.whole(2, 7);
        Space space = Boxes.reals(dice, count);
        List<Point> centers = Stream.generate(() -> Boxes.inside(dice, space, 0.05))
                .limit(dice.whole(2, 6))
                .toList();
        List<double[]> origins = centers.stream().map(Boxes::positions).toList();
        List<double[]> steepness = centers.stream()
                .map(center -> Dice.array(count, () -> dice.magnitude(6, 120) / count))
                .toList();
        double[] depth = Dice.array(centers.size(), () -> dice.uniform(0.3, 0.9));
        depth[0] = 1;
        ToDoubleFunction<Point> mean = point -> {
            double lowest = 0;
            for (int well = 0; well < depth.length; well++) {
                double[] squares = Arrays.stream(Boxes.offsets(point, origins.get(well)))
                        .map(offset -> offset * offset)
                        .toArray();
                lowest = Math.min(lowest, -depth[well] * StrictMath.exp(-Boxes.dot(steepness.get(well), squares)));
            }
            return lowest;
        };
        return Blueprint.noisy(dice, mean, centers.get(0), dice.magnitude(0.01, 0.2));
    }

    /** A narrow valley whose floor bends, as in Rosenbrock's function. */
    static Blueprint curvedValley(Dice dice) {
        int count = dice.whole(2, 6);
        Point best = Boxes.inside(dice, Boxes.reals(dice, count), 0.2);
        double[] origin = Boxes.positions(best);
        double[] bend = Dice.array(count, () -> 1.5 * dice.normal());
        double narrowness = dice.magnitude(5, 50);
        ToDoubleFunction<Point> mean = point -> {
            double[] offsets = Boxes.offsets(point, origin);
            double sum = offsets[0] * offsets[0];
            for (int j = 1; j < count; j++) {
                double side = offsets[j] - (0.5 + bend[j] * offsets[j - 1]) * offsets[j - 1];
                sum += narrowness * side * side / count;
            }
            return sum;
        };
        return Blueprint.noisy(dice, mean, best, dice.magnitude(0.005, 0.2));
    }

    /** A very narrow valley that follows no axis, with sides from conical to cubic. The start is on its floor. */
    static Blueprint narrowValley(Dice dice) {
        int count = dice.whole(2, 8);
        Space space = Boxes.mixed(dice, count);
        Point best = Boxes.inside(dice, space, 0.1);
        double[] origin = Boxes.positions(best);
        Point start = Boxes.at(space, j -> (origin[j] + dice.uniform(0.3, 0.7)) % 1);
        double[] floor = Boxes.offsets(start, origin);
        double length = Boxes.dot(floor, floor);
        double narrowness = dice.magnitude(100, 3000);
        double power = dice.uniform(1, 3);
        ToDoubleFunction<Point> mean = point -> {
            double[] offsets = Boxes.offsets(point, origin);
            double along = Boxes.dot(floor, offsets) / length;
            double across = Math.max(0, Boxes.dot(offsets, offsets) / length - along * along);
            return StrictMath.pow(along * along + narrowness * across, power / 2);
        };
        return Blueprint.noisy(dice, mean, best, dice.magnitude(0.001, 0.1)).startingAt(start);
    }

    /** Real shares of a whole, under a linear constraint. Returns of worth × √share are best in the ratio of worth². */
    static Blueprint shares(Dice dice) {
        int count = dice.whole(3, 10);
        Space box = Boxes.of(count, j -> Boxes.real(j, 0, 1));
        String sum =
                String.join(" + ", box.variables().stream().map(Variable::name).toList());
        Space space = box.subjectTo(sum + (dice.chance(0.5) ? " = 1" : " <= 1"));
        double[] worth = Dice.array(count, () -> dice.magnitude(0.2, 1));
        int whole = box.variables().get(0).size() - 1;
        int[] levels = Arrays.stream(worth)
                .mapToInt(value -> (int) (whole * value * value / Boxes.dot(worth, worth)))
                .toArray();
        levels[0] += whole - Arrays.stream(levels).sum();
        ToDoubleFunction<Point> mean = point -> -IntStream.range(0, count)
                .mapToDouble(j -> worth[j] * Math.sqrt(point.number(j)))
                .sum();
        return Blueprint.noisy(dice, mean, space.find(levels).orElseThrow(), dice.magnitude(0.005, 0.15));
    }

    /** One valley, skewed and stretched, whose mean is about 1 at a random point. */
    static Blueprint valleyIn(Dice dice, Space space) {
        int count = space.variables().size();
        Point best = Boxes.inside(dice, space, 0.1);
        double[] origin = Boxes.positions(best);
        double skew = dice.uniform(0, 1) / Math.sqrt(count);
        double[][] axes = new double[count][];
        for (int axis = 0; axis < count; axis++) {
            double stretch = dice.magnitude(0.25, 1.3) / (0.3 * Math.sqrt(count));
            axes[axis] = Dice.array(count, () -> stretch * skew * dice.normal());
            axes[axis][axis] = stretch;
        }
        double power = dice.uniform(1, 3);
        ToDoubleFunction<Point> mean = point -> {
            double[] offsets = Boxes.offsets(point, origin);
            double squares = 0;
            for (double[] axis : axes) {
                double along = Boxes.dot(axis, offsets);
                squares += along * along;
            }
            return StrictMath.pow(squares, power / 2);
        };
        return Blueprint.noisy(dice, mean, best, dice.magnitude(0.01, 0.4));
    }
}
