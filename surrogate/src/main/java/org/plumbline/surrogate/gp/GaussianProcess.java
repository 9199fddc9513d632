package org.plumbline.surrogate.gp;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;

/** The kernel of one output and its view of the inputs, which are carried from fit to fit and improved a little in each. */
public final class GaussianProcess {
    /** A kernel takes this many Newton steps from a fresh start, and at most as many in any fit. */
    private static final int MOST_STEPS = 5;

    /** Up to this many sites a step is cheap and new data change much, so a fit takes several and tries rivals often. */
    private static final int FEW_SITES = 100;

    /** A step that raises the logarithm of the density by this much is followed by another. */
    private static final double LARGE_GAIN = 6;

    private final Geometry geometry;
    private final SurrogateTuning tuning;
    private final Kernel prior;
    private View view;
    private List<Point> leading = List.of();
    private long fits;

    /** One explanation of the values. */
    private record View(Kernel kernel, boolean byRatio, boolean turned) {}

    /** @param roughness 1 for a surface of any shape, and less for one that is expected to be nearer to a plane */
    public GaussianProcess(Space space, double roughness, SurrogateTuning tuning) {
        this.tuning = tuning;
        geometry = Geometry.of(space);
        prior = Kernel.prior(geometry.weights(), roughness, tuning);
        view = new View(prior, false, false);
    }

    /** Applies the present kernel to some sites, given for each a number that is low where the model matters most. Without those the axes are never turned. */
    public Covariance covariance(List<TrainingSite> sites, double[] interest) {
        int count = (int) (tuning.turningShare() * interest.length);
        long graded =
                IntStream.range(0, geometry.axes()).filter(geometry::isGraded).count();
        leading = IntStream.of(Vectors.ranking(interest))
                .limit(graded > 1 && count > 2 * graded ? count : 0)
                .mapToObj(i -> sites.get(i).point())
                .toList();
        return covariance(sites, view);
    }

    /**
     * Takes some steps toward the likeliest kernel. Steps do not lead from a smooth function with much noise to a rough one
     * with little, nor to another view of the inputs, so now and then such a rival is tried too.
     *
     * @param learning if not, it does nothing, unless it has never learned
     */
    public Regression improve(Regression from, boolean learning) {
        if (!learning && fits > 0) {
            return from;
        }
        int sites = from.weights.length;
        Regression best = from;
        int period = sites <= FEW_SITES ? 2 : 4;
        if (geometry.hasRatios() && (sites <= FEW_SITES || fits % 2 == 1)) {
            best = likelier(best, new View(view.kernel(), !view.byRatio(), view.turned()), 0);
        }
        best = steps(best, fits == 0 ? MOST_STEPS : Math.max(1, FEW_SITES / sites));
        view = new View(best.covariance.kernel, view.byRatio(), view.turned());
        if (fits % 2 == 1 && (sites <= FEW_SITES || Long.bitCount(fits + 1) == 1)) {
            best = likelier(best, new View(otherRoughness(), view.byRatio(), view.turned()), MOST_STEPS);
        } else if (fits % (2L * period) == 0 && !leading.isEmpty()) {
            best = likelier(best, new View(view.kernel().evenlyRelevant(), view.byRatio(), !view.turned()), 1);
        }
        fits++;
        return best;
    }

    private Regression likelier(Regression present, View other, int steps) {
        Regression rival = steps(present.with(covariance(present.covariance.sites, other)), steps);
        if (!(MarginalLikelihood.logDensity(rival) > MarginalLikelihood.logDensity(present))) {
            return present;
        }
        view = new View(rival.covariance.kernel, other.byRatio(), other.turned());
        return rival;
    }

    private static Regression steps(Regression from, int steps) {
        Regression regression = from;
        boolean gaining = false;
        for (int taken = 0; taken < MOST_STEPS && (taken < steps || gaining); taken++) {
            MarginalLikelihood.Step step = MarginalLikelihood.improve(regression);
            regression = regression.with(regression.covariance.with(step.kernel()));
            gaining = step.gain() > LARGE_GAIN;
        }
        return regression;
    }

    private Kernel otherRoughness() {
        double share = tuning.roughRival();
        boolean smooth = view.kernel().get(Hyperparameter.SQUARED_LENGTH) > tuning.squaredLength() * Math.sqrt(share);
        return smooth
                ? prior.times(each -> each == Hyperparameter.SQUARED_LENGTH, share)
                        .times(each -> each == Hyperparameter.NUGGET, 1 / share / share)
                : prior;
    }

    private Covariance covariance(List<TrainingSite> sites, View by) {
        List<Point> points = sites.stream().map(TrainingSite::point).toList();
        List<Point> turning = by.turned() ? leading : List.of();
        InputWarp warp = new InputWarp(geometry, points, by.byRatio(), turning, tuning.leastDeviation());
        return new Covariance(sites, warp, warp.images(points), by.kernel());
    }
}
