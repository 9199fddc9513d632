package org.plumbline.algorithms.adaptive.candidates;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.evidence.Ranks;
import org.plumbline.algorithms.adaptive.models.OutputModel;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.space.Point;

/**
 * Searches the models for a low loss within the limits, by random moves. The limits enter as an augmented Lagrangian,
 * price · max(0, excess + offset)², along which a descent can slide where a hard wall would stop it. Each descent adds
 * its final excess to the offsets, so that the next ends nearer to the boundary.
 */
public final class Descent {
    /** Where the limits cannot be met, the offsets would grow without end. The latent values spread by about 1. */
    private static final double LARGEST_OFFSET = 2;

    /** The price of a unit of excess that no gain in the loss can pay. */
    private static final double WALL = 100;

    /** Beyond this many variables a descent takes no longer. */
    private static final int MOST_VARIABLES = 100;

    private final Neighbors neighbors;
    private final List<OutputModel> limits;
    private final List<ToDoubleFunction<Point>> surfaces;
    private final double[] margins;
    private final double[] offsets;
    private final double price;
    private final int tries;

    /** The margins say how far inside each limit an answer should lie. */
    public Descent(Neighbors neighbors, List<OutputModel> limits, double[] margins, Tuning tuning) {
        this.neighbors = neighbors;
        this.limits = limits;
        this.margins = margins;
        surfaces = limits.stream().map(OutputModel::surface).toList();
        offsets = new double[margins.length];
        price = tuning.excessPrice();
        tries = tuning.descentTries() * Math.min(MOST_VARIABLES, 3 + neighbors.variables());
    }

    /** Descends to near the boundary, on either side. What is observed there lets the answer follow. */
    public Point slide(Point start, ToDoubleFunction<Point> loss) {
        Point end = descend(start, softly(loss));
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = Math.max(0, Math.min(LARGEST_OFFSET, offsets[k] + excess(k, end, 0)));
        }
        return end;
    }

    /** Descends to a solution that is inside the limits by a multiple of the margins. */
    public Point settle(Point start, ToDoubleFunction<Point> loss, double multiple) {
        return descend(start, penalized(loss, multiple, (excess, offset) -> WALL * Math.max(0, excess)));
    }

    /** The best of some draws that pass a test, as {@link #slide} ranks them. */
    public Optional<Point> bestOf(
            int draws, Supplier<Point> source, Predicate<Point> test, ToDoubleFunction<Point> loss) {
        List<Point> drawn = Stream.generate(source).limit(draws).filter(test).toList();
        return (drawn.size() > 1 ? Ranks.sorted(drawn, softly(loss)) : drawn)
                .stream().findFirst();
    }

    private ToDoubleFunction<Point> softly(ToDoubleFunction<Point> loss) {
        return penalized(loss, 0, (excess, offset) -> price * Math.max(0, excess + offset) * (excess + offset));
    }

    private ToDoubleFunction<Point> penalized(
            ToDoubleFunction<Point> loss, double multiple, DoubleBinaryOperator penalty) {
        return point -> {
            double sum = loss.applyAsDouble(point);
            for (int k = 0; k < offsets.length; k++) {
                sum += penalty.applyAsDouble(excess(k, point, multiple), offsets[k]);
            }
            return sum;
        };
    }

    private double excess(int limit, Point point, double multiple) {
        return surfaces.get(limit).applyAsDouble(point) - limits.get(limit).limit() + multiple * margins[limit];
    }

    private Point descend(Point start, ToDoubleFunction<Point> merit) {
        Point point = start;
        double lowest = merit.applyAsDouble(start);
        Set<Point> seen = new HashSet<>(List.of(start));
        for (int tried = 0; tried < tries; tried++) {
            Point next = neighbors.nudge(point);
            double value = seen.add(next) ? merit.applyAsDouble(next) : lowest;
            if (value < lowest) {
                lowest = value;
                point = next;
            }
        }
        return point;
    }
}
