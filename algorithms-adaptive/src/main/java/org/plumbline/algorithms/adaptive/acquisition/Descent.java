package org.plumbline.algorithms.adaptive.acquisition;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.gp.Surface;
import org.plumbline.algorithms.adaptive.gp.Vectors;
import org.plumbline.algorithms.adaptive.surrogate.Fit;
import org.plumbline.api.space.Point;

/**
 * Searches the models' surfaces for a low loss within the limits, by random moves. The limits enter as an augmented
 * Lagrangian, STIFFNESS · max(0, excess + offset)², along which a descent can slide where a hard wall would stop it. Each
 * descent adds its final excess to the offsets, so that the next ends nearer to the boundary.
 */
final class Descent {
    private static final double STIFFNESS = 3;

    /** Where the limits cannot be met, the offsets would grow without end. */
    private static final double LARGEST_OFFSET = 2;

    /** The price of a unit of excess in a descent that must end inside. */
    private static final double WALL = 100;

    private static final int LEAST_TRIES = 20;
    private static final int TRIES_PER_VARIABLE = 6;
    private static final int MOST_TRIES = 600;

    private final Neighbors neighbors;
    private final List<Surface> limits;
    private final double[] targets;
    private final double[] offsets;
    private final int tries;

    /** @param targets for each limit, the highest image to accept */
    Descent(Neighbors neighbors, List<Fit> limits, double[] targets) {
        this.neighbors = neighbors;
        this.limits = limits.stream().map(fit -> fit.posterior().surface()).toList();
        this.targets = targets;
        offsets = new double[targets.length];
        tries = Math.min(MOST_TRIES, LEAST_TRIES + TRIES_PER_VARIABLE * neighbors.variables());
    }

    /** Descends to near the boundary, on either side. The loss is a function of the values on the objectives' surfaces. */
    Point slide(Point start, List<Surface> objectives, ToDoubleFunction<double[]> loss) {
        Point end =
                descend(start, objectives, values -> loss.applyAsDouble(values) + penalty(values, objectives.size()));
        Arrays.setAll(
                offsets,
                k -> Math.max(
                        0,
                        Math.min(
                                LARGEST_OFFSET,
                                offsets[k] + limits.get(k).at(end).value() - targets[k])));
        return end;
    }

    /** Descends to a solution inside the limits. */
    Point settle(Point start, List<Surface> objectives, ToDoubleFunction<double[]> loss) {
        return descend(start, objectives, values -> {
            double sum = loss.applyAsDouble(values);
            for (int k = 0; k < targets.length; k++) {
                sum += WALL * Math.max(0, values[objectives.size() + k] - targets[k]);
            }
            return sum;
        });
    }

    /** The best of some draws that pass a test, as {@link #slide} ranks them. */
    Optional<Point> bestOf(
            int draws,
            Supplier<Point> source,
            Predicate<Point> test,
            List<Surface> objectives,
            ToDoubleFunction<double[]> loss) {
        List<Point> drawn = Stream.generate(source).limit(draws).filter(test).toList();
        if (drawn.size() <= 1) {
            return drawn.stream().findFirst();
        }
        double[] merits = new double[drawn.size()];
        for (int i = 0; i < merits.length; i++) {
            Point point = drawn.get(i);
            double[] values = surfaces(objectives).stream()
                    .mapToDouble(surface -> surface.at(point).value())
                    .toArray();
            merits[i] = loss.applyAsDouble(values) + penalty(values, objectives.size());
        }
        return Optional.of(drawn.get(Vectors.lowest(merits)));
    }

    private double penalty(double[] values, int first) {
        double sum = 0;
        for (int k = 0; k < targets.length; k++) {
            double excess = Math.max(0, values[first + k] - targets[k] + offsets[k]);
            sum += STIFFNESS * excess * excess;
        }
        return sum;
    }

    private Point descend(Point start, List<Surface> objectives, ToDoubleFunction<double[]> merit) {
        List<Surface> surfaces = surfaces(objectives);
        Point point = start;
        Surface.Position[] here =
                surfaces.stream().map(surface -> surface.at(start)).toArray(Surface.Position[]::new);
        double[] values =
                Arrays.stream(here).mapToDouble(Surface.Position::value).toArray();
        double lowest = merit.applyAsDouble(values);
        Set<Point> seen = new HashSet<>(List.of(start));
        for (int tried = 0; tried < tries; tried++) {
            Point next = neighbors.nudge(point);
            if (seen.add(next)) {
                Surface.Position[] there = new Surface.Position[here.length];
                for (int k = 0; k < there.length; k++) {
                    there[k] = surfaces.get(k).move(here[k], next);
                    values[k] = there[k].value();
                }
                double value = merit.applyAsDouble(values);
                if (value < lowest) {
                    lowest = value;
                    point = next;
                    here = there;
                }
            }
        }
        return point;
    }

    private List<Surface> surfaces(List<Surface> objectives) {
        return limits.isEmpty()
                ? objectives
                : Stream.concat(objectives.stream(), limits.stream()).toList();
    }
}
