package org.plumbline.algorithms.adaptive.models;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.evidence.Totals;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Posterior;

/**
 * An output under a surrogate of its own. A surrogate forgets and may be wrong, so a solution's own observations overrule
 * it as far as they contradict it: wholly where there is no noise.
 *
 * @param enoughWithoutEvent 0, unless the limit is too low to measure: then the observations without an event that meet it
 * @param clear the deviations by which observations must differ from the prediction to count against it
 */
record LearnedOutput(
        int output,
        Posterior posterior,
        double limit,
        double verdictDeviation,
        int enoughWithoutEvent,
        Evidence evidence,
        double clear)
        implements OutputModel {
    /** How far a known value is put from a limit at least, so that it leaves no doubt. */
    private static final double CLEARANCE = 1e-3;

    /**
     * The model of an excess. Where the limit is the response's floor, or a verdict would see less than one event of
     * unknown size on it, the search can only look for none: it aims at the highest rate that the verdict would overlook.
     */
    static LearnedOutput ofLimit(
            int output, Posterior posterior, Window window, Evidence evidence, Search search, Tuning tuning) {
        double limit = posterior.latent(0);
        double floor = evidence.lowest(output);
        if (evidence.noise().isExact(output)) {
            double[] means = window.having(output).stream()
                    .mapToDouble(each -> each.mean(output))
                    .toArray();
            double above = DoubleStream.of(means).filter(mean -> mean > 0).min().orElse(0);
            boolean attained = DoubleStream.of(means).anyMatch(mean -> mean == 0);
            limit = attained ? (limit + posterior.latent(above)) / 2 : limit;
            return new LearnedOutput(output, posterior, limit, 0, 0, evidence, tuning.clear());
        }
        double typical = floor < 0 ? limit : 0;
        double noise = posterior.noise(typical);
        double height = (posterior.value(typical) - floor) / posterior.slope(typical);
        double events = height * height / noise / noise * search.evaluationSize();
        if (floor == 0
                || (floor < 0
                        && events < 1
                        && evidence.noise().hasManyValues(output)
                        && window.having(output).stream()
                                        .filter(each -> each.mean(output) == floor)
                                        .count()
                                > 1)) {
            double overlooked = -StrictMath.log1p(-search.confidence()) / events * (posterior.value(typical) - floor);
            return new LearnedOutput(
                    output,
                    posterior,
                    posterior.latent(floor + overlooked),
                    0,
                    search.evaluationSize() / 2,
                    evidence,
                    tuning.clear());
        }
        double deviation = floor < 0
                ? new VerdictMargin(
                                posterior,
                                floor,
                                evidence.noise().hasManyValues(output),
                                search.evaluationSize(),
                                search.confidence())
                        .deviation(tuning.risk())
                : noise;
        return new LearnedOutput(output, posterior, limit, deviation, 0, evidence, tuning.clear());
    }

    @Override
    public double mean(Point point) {
        return posterior.latentMean(point);
    }

    @Override
    public ToDoubleFunction<Point> surface() {
        return posterior.surface();
    }

    @Override
    public double value(double latent) {
        return posterior.value(latent);
    }

    @Override
    public double latent(double value) {
        return posterior.latent(value);
    }

    @Override
    public double slope(double latent) {
        return posterior.slope(latent);
    }

    @Override
    public Belief predict(List<Point> points) {
        Belief belief = Belief.of(posterior.predict(points), points.size());
        for (int i = 0; i < points.size(); i++) {
            Totals own = evidence.of(points.get(i));
            if (own.count(output) > 0 && evidence.noise().isExact(output)) {
                belief.overrule(i, 1, known(own.mean(output)), 0);
            } else if (enoughWithoutEvent > 0 && own.mean(output) > 0) {
                belief.overrule(i, 1, Math.max(belief.mean(i), limit) + 1, 0);
            } else if (enoughWithoutEvent > 0 && own.count(output) >= enoughWithoutEvent) {
                belief.overrule(i, 1, Math.min(belief.mean(i), limit - CLEARANCE), 0);
            } else if (own.count(output) > 1) {
                reconcile(belief, i, own);
            }
        }
        return belief;
    }

    private double known(double value) {
        double latent = posterior.latent(value);
        if (Double.isNaN(limit)) {
            return latent;
        }
        return value <= 0 ? Math.min(latent, limit - CLEARANCE) : Math.max(latent, limit + CLEARANCE);
    }

    /** With d the difference and v its variance, the share 1 − clear² v / d² of it is put down to the model. */
    private void reconcile(Belief belief, int i, Totals own) {
        double slope = slope(belief.mean(i));
        double difference = own.mean(output) - value(belief.mean(i));
        double count = (double) own.count(output);
        double noise = Math.max(own.variance(output) / slope / slope, belief.noiseVariance(i, -1)) / (count - 1);
        double share =
                1 - clear * clear * (noise + belief.variance(i, -1)) * (slope / difference) * (slope / difference);
        if (share > 0) {
            belief.overrule(i, share, posterior.latent(value(belief.mean(i)) + share * difference), noise);
        }
    }
}
