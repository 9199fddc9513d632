package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.decision.statistics.Interval;
import org.plumbline.report.explanation.Explanation;

/**
 * What loosening each limit by a tenth would gain: the models' optimum under the limits, less that under the looser one.
 * Two errors add in squares. The limited response may lie higher or lower throughout, which moves both optima, and on a
 * lattice makes the price jump. And the model may have the slopes between the two wrong, by the error of the Lagrangian's
 * difference, f(x₀) − f(x₁) + λ (g(x₀) − g(x₁)).
 */
final class Prices {
    private static final double LOOSENING = 0.1;
    private static final double Z = 1.96;

    /** A gain below this share of the objective is the rounding of the arithmetic. */
    private static final double ROUNDING = 1e-10;

    private final Modeled objective;
    private final double sign;
    private final List<ModeledLimit> limits;
    private final ModelOptima optima;
    private final SplittableRandom random = new SplittableRandom(0);

    /** @param sign 1 if the objective is minimized, and otherwise −1 */
    Prices(Vicinity vicinity, List<Point> samples, Modeled objective, double sign, List<ModeledLimit> limits) {
        this.objective = objective;
        this.sign = sign;
        this.limits = limits;
        List<ToDoubleFunction<Point>> outputs = new ArrayList<>();
        outputs.add(setting -> sign * objective.mean(setting));
        limits.forEach(limit -> outputs.add(limit::excess));
        optima = new ModelOptima(vicinity, outputs, samples);
        optima.search(slack(0, 0));
    }

    /** Whether the models know a setting near the answer that keeps all limits. Without one there are no prices. */
    boolean haveAnOptimum() {
        return optimum(0, 0).isPresent();
    }

    /** A price is left out if a poorly modeled limit may decide either of the optima that it compares. */
    List<Explanation.Price> all() {
        return IntStream.range(0, limits.size())
                .boxed()
                .flatMap(k -> Stream.of(price(k)).filter(any -> isBeyondDoubt(k)))
                .toList();
    }

    private boolean isBeyondDoubt(int k) {
        return Stream.of(0.0, tenth(k))
                .map(slack -> optimum(k, slack).orElseThrow())
                .allMatch(best -> limits.stream().allMatch(limit -> limit.leavesNoDoubtAt(best)));
    }

    private double tenth(int k) {
        return LOOSENING * Math.abs(limits.get(k).requirement().limit());
    }

    private Explanation.Price price(int k) {
        Requirement requirement = limits.get(k).requirement();
        double tenth = tenth(k);
        double loosened = requirement.limit() + (requirement.isUpper() ? tenth : -tenth);
        Point present = optimum(k, 0).orElseThrow();
        double doubt = Z * deviation(limits.get(k).model().draws(List.of(present), random), draw -> draw[0]);
        if (optima.values(present)[k + 1] + doubt > 0) {
            optima.search(slack(k, Double.POSITIVE_INFINITY));
        }
        Point unlimited = optimum(k, Double.POSITIVE_INFINITY).orElseThrow();
        double free = optima.values(unlimited)[k + 1];
        // Of settings that are as good, the model's favorite may lie beyond a limit by mere chance.
        double chance = Z * deviation(objective.draws(List.of(present, unlimited), random), Prices::difference);
        boolean binding = free > 0 && gain(k, 0, Double.POSITIVE_INFINITY) > chance;
        if (tenth == 0 || free + doubt <= 0) {
            return new Explanation.Price(
                    requirement.toString(), binding, loosened, tenth == 0 ? Interval.UNKNOWN : new Interval(0, 0, 0));
        }
        Stream.of(tenth, -doubt, tenth - doubt, doubt, tenth + doubt)
                .filter(slack -> slack < free)
                .forEach(slack -> optima.search(slack(k, slack)));
        double price = gain(k, 0, tenth);
        double[] shifted = {gain(k, -doubt, tenth), gain(k, doubt, tenth)};
        double below = 0;
        double above = 0;
        for (double other : shifted) {
            below = other < price ? Math.max(below, price - other) : below;
            above = other > price ? Math.max(above, other - price) : above;
        }
        double slopes = Z * slopeError(k, tenth, price);
        // However wrong the slopes are, a looser limit gains no more than dropping it would.
        double dropped = DoubleStream.of(0, -doubt)
                        .map(from -> loss(k, from))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow()
                - loss(k, Double.POSITIVE_INFINITY);
        double most = Math.min(price + StrictMath.hypot(above, slopes), dropped + chance);
        if (!binding && most < ROUNDING * Math.abs(loss(k, 0))) {
            most = 0;
        }
        return new Explanation.Price(
                requirement.toString(),
                binding,
                loosened,
                new Interval(
                        binding ? price : 0, binding ? Math.max(0, price - StrictMath.hypot(below, slopes)) : 0, most));
    }

    private double slopeError(int k, double tenth, double price) {
        List<Point> pair =
                List.of(optimum(k, 0).orElseThrow(), optimum(k, tenth).orElseThrow());
        double multiplier = price / tenth;
        return StrictMath.hypot(
                deviation(objective.draws(pair, random), Prices::difference),
                multiplier * deviation(limits.get(k).model().draws(pair, random), Prices::difference));
    }

    /** NaN if no setting keeps the tighter limit. */
    private double gain(int k, double from, double by) {
        return loss(k, from) - loss(k, from + by);
    }

    private double loss(int k, double slack) {
        return optimum(k, slack).map(best -> sign * objective.mean(best)).orElse(Double.NaN);
    }

    private Optional<Point> optimum(int k, double slack) {
        return optima.best(slack(k, slack));
    }

    private double[] slack(int k, double slack) {
        double[] slacks = new double[limits.size() + 1];
        slacks[k + 1] = slack;
        return slacks;
    }

    private static double difference(double[] pair) {
        return pair[0] - pair[1];
    }

    private static double deviation(double[][] draws, ToDoubleFunction<double[]> figure) {
        return Math.sqrt(
                Importance.variance(Stream.of(draws).mapToDouble(figure).toArray()));
    }
}
