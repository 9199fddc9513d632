package org.plumbline.algorithms.adaptive.acquisition;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.plumbline.algorithms.adaptive.gp.Vectors;
import org.plumbline.algorithms.adaptive.moves.Moves;
import org.plumbline.api.space.Point;

/** Random changes to solutions, on the scale over which the good ones are spread. */
final class Neighbors {
    /** In levels: the least spread at which a change still reaches the next level often. */
    private static final double LEAST_SPREAD = 0.7;

    /** The longest usual move, in units of the spread. */
    private static final double WIDE = 1.5;

    /** A probe goes up to this many times as far as that. */
    private static final double FARTHEST_PROBE = 4;

    private final Moves moves;
    private final RandomGenerator random;
    private final List<Point> elite;

    /** By variable, the standard deviation of the elite's coordinates. */
    private final double[] spread;

    Neighbors(Moves moves, List<Point> elite, RandomGenerator random) {
        this.moves = moves;
        this.elite = elite;
        this.random = random;
        spread = new double[elite.get(0).levels().length];
        Arrays.setAll(
                spread,
                variable -> Math.max(
                        LEAST_SPREAD,
                        Vectors.deviation(elite.stream()
                                .mapToDouble(point -> moves.coordinate(point, variable))
                                .toArray())));
    }

    int variables() {
        return spread.length;
    }

    Point anyElite() {
        return elite.get(random.nextInt(elite.size()));
    }

    /** A small change, as one step of a descent. */
    Point nudge(Point from) {
        double scale = random.nextDouble();
        return switch (random.nextInt(10)) {
            case 0 -> moves.shift(from, anyElite(), anyElite(), scale * scale);
            case 1, 2 -> moves.pair(from, spread, scale * scale);
            case 3 -> moves.leap(from, spread);
            default -> moves.step(from, spread, WIDE * scale * scale);
        };
    }

    /**
     * A solution that is too far off to be a rival, but shows slopes that noise hides nearby. Without these, a search of
     * many variables narrows before it has told the slopes of the weak ones.
     */
    Point probe(Point center) {
        return moves.scatter(center, spread, WIDE * StrictMath.pow(FARTHEST_PROBE, random.nextDouble()));
    }

    /**
     * A solution beyond the center, as seen from a good one. Without these, a search crawls down a narrow valley that
     * follows no axis, since the models expect little where they have seen nothing.
     */
    Point onward(Point center) {
        return moves.shift(center, center, anyElite(), StrictMath.pow(FARTHEST_PROBE, random.nextDouble()));
    }

    /** Draws of one random kind and size: from anywhere in the space down to a step from the center. */
    Supplier<Point> variations(Point center) {
        Point from = random.nextBoolean() ? center : anyElite();
        double scale = WIDE * random.nextDouble(0.15, 1);
        return switch (random.nextInt(20)) {
            case 0 -> () -> moves.anywhere(from);
            case 1, 2 -> () -> moves.jump(from);
            case 3, 4 -> () -> moves.leap(from, spread);
            case 5, 6, 7, 8 -> () -> moves.step(center, spread, scale * scale / WIDE);
            case 9, 10, 11, 12, 13, 14 -> () -> moves.scatter(from, spread, scale);
            default -> () -> moves.shift(from, anyElite(), anyElite(), scale / WIDE);
        };
    }
}
