package org.plumbline.surrogate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.surrogate.gp.Covariance;
import org.plumbline.surrogate.gp.GaussianProcess;
import org.plumbline.surrogate.gp.Regression;
import org.plumbline.surrogate.gp.SurrogateTuning;
import org.plumbline.surrogate.gp.TrainingSite;
import org.plumbline.surrogate.gp.Vectors;

/**
 * For a response that is often exactly its floor: a loss, a rare share, a yield. An observation counts as some binomial or
 * negative binomial trials, as many as give it its variance. No event in a few trials says only that the rate is not high,
 * which no single value with an error can say. So expectation propagation gives each site the normal factor that matches
 * the first two moments of its posterior, given all the others.
 */
final class EventLikelihood {
    /** A factor is only near the likelihood, so some of its noise is always its own. */
    private static final double MOST_SHARED = 0.85;

    private static final int PASSES = 2;

    private record Key(Point solution, OptionalLong block, long count) {}

    private final SurrogateTuning tuning;
    private final GaussianProcess process;

    // Those of the last fit, from which the next goes on.
    private final Map<Key, Factor> factors = new HashMap<>();
    private OptionalDouble dispersion = OptionalDouble.empty();
    private boolean wasShare;

    EventLikelihood(GaussianProcess process, SurrogateTuning tuning) {
        this.process = process;
        this.tuning = tuning;
    }

    /** Fits data that are not all at their floor, to be truest at a value. */
    Posterior fit(List<Replicates> data, Heights heights, double limit, boolean learning) {
        EventLink link = heights.link(limit, dispersion.orElseGet(heights::typicalEvent), tuning);
        if (link.share() != wasShare) {
            factors.clear();
        }
        wasShare = link.share();
        List<Factor> present = new ArrayList<>();
        data.forEach(each ->
                present.add(factors.isEmpty() ? alone(each, link) : factors.getOrDefault(key(each), Factor.VAGUE)));
        Regression regression = new Regression(
                process.covariance(sites(data, present, 0), heights.distancesFrom(limit)), means(present), 0);
        double[] expected = {};
        for (int pass = 0; pass < PASSES; pass++) {
            // A factor can be taken out of the posterior only if its site shares no noise. The regression then allows
            // for that.
            Covariance apart = pass == 0
                    ? regression.covariance()
                    : regression.covariance().with(sites(data, present, 0));
            expected = sweep(data, present, new Regression(apart, means(present), 0), link);
            Covariance sharing = apart.with(sites(data, present, link.noise(0) * link.noise(0)));
            regression = process.improve(new Regression(sharing, means(present), 0), learning);
        }
        factors.clear();
        for (int i = 0; i < data.size(); i++) {
            factors.put(key(data.get(i)), present.get(i));
        }
        dispersion = OptionalDouble.of(heights.dispersion(limit, expected, link.share() ? 0 : tuning.overdispersion()));
        return new WarpedPosterior(data, regression, link, link::noise, false);
    }

    private static Key key(Replicates data) {
        return new Key(data.solution(), data.block(), data.count());
    }

    /** The factor of a site by itself, with half an event more and half a trial without one. */
    private static Factor alone(Replicates data, EventLink link) {
        double all = link.trials() * (double) data.count();
        double height = (all * link.height(data.mean()) + 0.5) / (link.share() ? all + 1 : all);
        double image = link.image(link.floor() + link.size() * height);
        return new Factor(image, link.noise(image) * link.noise(image) / (double) data.count());
    }

    /**
     * Revises the factors one after the other, each in the light of those before it. All at once, many sites without an
     * event would each make the whole correction.
     *
     * @return for each site, the value midway between its prediction from the others and its fit. Residuals from the fit
     *     alone would shrink the noise, so that the next fit followed it more closely still
     */
    private static double[] sweep(List<Replicates> data, List<Factor> present, Regression regression, EventLink link) {
        double[] means = regression.measuredMeans();
        double[][] covariances = regression.measuredCovariances();
        double[] expected = new double[means.length];
        for (int i = means.length - 1; i >= 0; i--) {
            Replicates own = data.get(i);
            Factor old = present.get(i);
            double variance = covariances[i][i];
            Factor marginal = new Factor(means[i], variance);
            Factor cavity = marginal.over(old);
            Factor tilted =
                    marginal.tilted(cavity, image -> (double) own.count() * link.logLikelihood(own.mean(), image));
            Factor revised = tilted.over(cavity);
            expected[i] = link.value((cavity.mean() + tilted.mean()) / 2);
            present.set(i, revised);
            double added = 1 / revised.variance() - 1 / old.variance();
            double divisor = Math.max(0.1, 1 + added * variance);
            double pull = (revised.pull(means[i]) - old.pull(means[i])) / divisor;
            for (int k = 0; k < i; k++) {
                means[k] += pull * covariances[i][k];
                Vectors.add(covariances[k], -added / divisor * covariances[i][k], covariances[i]);
            }
        }
        return expected;
    }

    /** The noise that scenarios may share is at most that on the limit. What a factor has beyond that is its vagueness. */
    private static List<TrainingSite> sites(List<Replicates> data, List<Factor> present, double usual) {
        return IntStream.range(0, data.size())
                .mapToObj(i -> TrainingSite.known(
                        data.get(i),
                        present.get(i).variance(),
                        MOST_SHARED
                                * Math.min(
                                        present.get(i).variance(),
                                        usual / (double) data.get(i).count())))
                .toList();
    }

    private static double[] means(List<Factor> present) {
        return present.stream().mapToDouble(Factor::mean).toArray();
    }
}
