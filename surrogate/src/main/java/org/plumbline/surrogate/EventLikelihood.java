package org.plumbline.surrogate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.surrogate.gp.Covariance;
import org.plumbline.surrogate.gp.GaussianProcess;
import org.plumbline.surrogate.gp.Regression;
import org.plumbline.surrogate.gp.SurrogateTuning;
import org.plumbline.surrogate.gp.TrainingSite;

/**
 * For a response that is often exactly its floor: a loss, a rare share, a yield. An observation counts as some binomial or
 * Poisson trials, as many as give it its variance. No event in a few trials says only that the rate is not high, which no
 * single value with an error can say. So expectation propagation gives each site the normal factor that matches the first
 * two moments of its posterior, given all the others.
 */
final class EventLikelihood {
    /** The variance of z in a factor that says next to nothing. */
    private static final double VAGUE = 1e4;

    // Moments are sums over this many steps on each side of the present mean, out to so many deviations.
    private static final int STEPS = 12;
    private static final double DEVIATIONS = 5;

    /** All factors change at once, which would overshoot if each went all the way. */
    private static final double DAMPING = 0.7;

    /** A normal factor in the link's z. */
    private record Factor(double mean, double variance) {}

    private record Key(Point solution, OptionalLong block, long count) {}

    private final SurrogateTuning tuning;
    private final GaussianProcess process;

    /** Those of the last fit, from which the next goes on. */
    private final Map<Key, Factor> factors = new HashMap<>();

    private boolean wasShare;

    EventLikelihood(GaussianProcess process, SurrogateTuning tuning) {
        this.process = process;
        this.tuning = tuning;
    }

    /** Fits data that are not all at their floor, to be truest at a value. */
    Posterior fit(List<Replicates> data, Heights heights, double limit, boolean learning) {
        EventLink link = heights.link(limit, tuning);
        double trials = heights.trials(link, limit);
        if (link.share() != wasShare) {
            factors.clear();
        }
        wasShare = link.share();
        int sweeps = factors.isEmpty() ? 4 : 2;
        List<Factor> present = new ArrayList<>();
        for (Replicates each : data) {
            Factor own = alone(each, link, trials);
            double height = link.height(each.mean());
            boolean oneSided = !factors.isEmpty() && (height == 0 || (link.share() && height == 1));
            present.add(factors.getOrDefault(key(each), oneSided ? new Factor(own.mean(), VAGUE) : own));
        }

        DoubleUnaryOperator noise = latent -> {
            double z = link.distanceAt(latent);
            return Math.sqrt(Math.max(leastVariance(link, z), 1 / trials / link.information(z))) / link.unit();
        };
        double usual = noise.applyAsDouble(0);
        Covariance covariance = process.covariance(sites(data, present, link, usual), heights.distancesFrom(limit));
        Regression regression = new Regression(covariance, images(present, link), 0);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double[] means = regression.fitted();
            double[] variances = regression.fittedVariances();
            for (int i = 0; i < means.length; i++) {
                Factor marginal = new Factor(link.distanceAt(means[i]), link.unit() * link.unit() * variances[i]);
                present.set(i, matched(data.get(i), present.get(i), marginal, link, trials));
            }
            covariance = regression.covariance().with(sites(data, present, link, usual));
            regression = new Regression(covariance, images(present, link), 0);
            regression = sweep % 2 == 0 ? process.improve(regression, learning) : regression;
        }
        factors.clear();
        for (int i = 0; i < data.size(); i++) {
            factors.put(key(data.get(i)), present.get(i));
        }
        return new WarpedPosterior(data, regression, link, noise, false);
    }

    private static Key key(Replicates data) {
        return new Key(data.solution(), data.block(), data.count());
    }

    /** The factor of a site by itself, with half an event more and half a trial without one. */
    private static Factor alone(Replicates data, EventLink link, double trials) {
        double all = trials * (double) data.count();
        double z = link.distance((all * link.height(data.mean()) + 0.5) / (link.share() ? all + 1 : all));
        return new Factor(z, 1 / all / link.information(z));
    }

    /** The cavity is the marginal without the site's factor. The new factor turns it into cavity × likelihood. */
    private Factor matched(Replicates data, Factor old, Factor marginal, EventLink link, double trials) {
        double precision = Math.max(1 / VAGUE, 1 / marginal.variance() - 1 / old.variance());
        double pull = (marginal.mean() - old.mean()) / old.variance();
        double all = trials * (double) data.count();
        double height = link.height(data.mean());
        double step = DEVIATIONS / STEPS * Math.sqrt(marginal.variance());
        double[] logs = new double[2 * STEPS + 1];
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < logs.length; k++) {
            double offset = (k - STEPS) * step;
            logs[k] = offset * (pull - precision * offset / 2)
                    + all * link.logLikelihood(height, marginal.mean() + offset);
            highest = Math.max(highest, logs[k]);
        }
        double[] moments = new double[3];
        for (int k = 0; k < logs.length; k++) {
            double weight = StrictMath.exp(logs[k] - highest);
            moments[0] += weight;
            moments[1] += weight * (k - STEPS);
            moments[2] += weight * (k - STEPS) * (k - STEPS);
        }
        double shift = moments[1] / moments[0];
        double variance = step * step * Math.max(1, moments[2] / moments[0] - shift * shift);
        // No factor is surer than the likelihood's own curvature allows, which a mean at the end of the grid would
        // claim.
        double surest = all
                * Math.max(
                        link.information(marginal.mean() + shift * step),
                        link.information(alone(data, link, trials).mean()));
        double own = Math.max(1 / VAGUE, Math.min(surest, 1 / variance - precision));
        double force = shift * step * (precision + own) - pull;
        double blended = DAMPING * own + (1 - DAMPING) / old.variance();
        return new Factor(marginal.mean() + (DAMPING * force - (1 - DAMPING) * pull) / blended, 1 / blended);
    }

    /** Many events in one observation vary by more than a count would. */
    private double leastVariance(EventLink link, double z) {
        return link.share() ? 0 : tuning.overdispersion() / link.steepness(z) / link.steepness(z);
    }

    /** The noise that scenarios may share is at most that on the limit. What a factor has beyond that is its vagueness. */
    private List<TrainingSite> sites(List<Replicates> data, List<Factor> present, EventLink link, double usual) {
        List<TrainingSite> sites = new ArrayList<>();
        for (Replicates each : data) {
            double count = (double) each.count();
            Factor factor = present.get(sites.size());
            double variance = Math.max(factor.variance(), leastVariance(link, factor.mean()) / count);
            sites.add(TrainingSite.known(each, variance / link.unit() / link.unit(), usual * usual / count));
        }
        return sites;
    }

    private static double[] images(List<Factor> present, EventLink link) {
        return present.stream()
                .mapToDouble(each -> (each.mean() - link.center()) / link.unit())
                .toArray();
    }
}
