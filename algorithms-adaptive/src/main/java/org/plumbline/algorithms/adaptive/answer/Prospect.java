package org.plumbline.algorithms.adaptive.answer;

import java.util.List;
import org.plumbline.api.space.Point;

/** How a solution is believed to stand to each limit. */
public record Prospect(Point point, List<Standing> limits) {
    /**
     * Three numbers on one scale, on which solutions differ by about 1.
     *
     * @param slack how far the mean is believed to lie inside
     * @param deviation the standard deviation of that belief, above 0
     * @param noise that of one fresh observation
     */
    public record Standing(double slack, double deviation, double noise) {}

    /** The sum of the distances by which its means lie outside. */
    public double violation() {
        return limits.stream().mapToDouble(limit -> Math.max(0, -limit.slack())).sum();
    }

    /** The most deviations by which a mean lies outside; negative if all lie inside. */
    public double breach() {
        return limits.stream()
                .mapToDouble(limit -> -limit.slack() / limit.deviation())
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** The chance that it meets all limits. */
    public double chance() {
        return StrictMath.exp(limits.stream()
                .mapToDouble(limit -> Normal.logCdf(limit.slack() / limit.deviation()))
                .sum());
    }
}
