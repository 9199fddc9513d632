package org.plumbline.algorithms.adaptive.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;

class GaussianProcessTest {
    private static final Space SPACE =
            Space.of(Variable.integer("matters", -50, 49), Variable.integer("idle", -50, 49));

    private static double wave(Point x) {
        return Math.sin(x.level(0) / 12.0);
    }

    /** The fit to 16 blocks of a wave along the first variable. The first half are history, with a function added. */
    private static Posterior fitted(double common, double unshared, ToDoubleFunction<Point> change) {
        Random random = new Random(1);
        List<TrainingSite> sites = new ArrayList<>();
        double[] values = new double[128];
        for (int block = 0; block < 16; block++) {
            double luck = common * random.nextGaussian();
            for (Point x : SPACE.spread(8, random)) {
                boolean historic = block < 8;
                values[sites.size()] =
                        wave(x) + luck + unshared * random.nextGaussian() + (historic ? change.applyAsDouble(x) : 0);
                sites.add(new TrainingSite(x, block, historic, 1, 1));
            }
        }
        GaussianProcess process = new GaussianProcess(new Axes(SPACE));
        return process.improve(new Posterior(process.covariance(sites), values, 0), 12, Double.NaN);
    }

    @Test
    void learnsWhichVariableMatters() {
        Kernel kernel = fitted(0, 0.1, x -> 0).covariance.kernel;
        assertThat(kernel.relevance(0)).isGreaterThan(4 * kernel.relevance(1));
    }

    @Test
    void tellsSharedNoiseFromUnsharedNoise() {
        Kernel shared = fitted(1, 0.05, x -> 0).covariance.kernel;
        assertThat(shared.get(Hyperparameter.COMMON_NOISE))
                .isGreaterThan(10 * shared.get(Hyperparameter.INDEPENDENT_NOISE));
        Kernel unshared = fitted(0, 1, x -> 0).covariance.kernel;
        assertThat(unshared.get(Hyperparameter.INDEPENDENT_NOISE))
                .isGreaterThan(3 * unshared.get(Hyperparameter.COMMON_NOISE));
    }

    @Test
    void tellsAHistoryThatHoldsFromOneThatDoesNot() {
        assertThat(fitted(0, 0.1, x -> 0).discrepancy()).isLessThan(0.01);
        assertThat(fitted(0, 0.1, x -> -2 * wave(x)).discrepancy()).isGreaterThan(0.1);
    }

    @Test
    void predictsWithinItsOwnDeviations() {
        List<Point> points = SPACE.spread(30, new Random(2));
        Prediction prediction = fitted(0, 0.1, x -> 0).predict(points);
        for (int i = 0; i < points.size(); i++) {
            assertThat(prediction.deviation(i)).isLessThan(0.1);
            assertThat(prediction.mean(i)).isCloseTo(wave(points.get(i)), within(4 * prediction.deviation(i)));
        }
    }

    @Property(tries = 10, seed = "1")
    void sitesOnTheRimOfABowlTellWhereItsBottomIs(@ForAll @IntRange(min = 35, max = 65) int bottom, @ForAll long seed) {
        Random random = new Random(seed);
        List<Point> rim = SPACE.spread(120, random).stream()
                .filter(x -> Math.abs(x.level(0) - 50) > 30)
                .toList();
        double[] values = rim.stream()
                .mapToDouble(x -> Math.pow((x.level(0) - bottom) / 30.0, 2) + 0.1 * random.nextGaussian())
                .toArray();
        GaussianProcess process = new GaussianProcess(new Axes(SPACE));
        Covariance covariance = process.covariance(
                rim.stream().map(x -> new TrainingSite(x, 0, false, 1, 1)).toList());
        Surface surface = process.improve(new Posterior(covariance, values, 0), 12, Double.NaN)
                .surface();
        double[] section = IntStream.range(0, 100)
                .mapToDouble(
                        level -> surface.at(SPACE.find(level, 50).orElseThrow()).value())
                .toArray();
        assertThat(Vectors.lowest(section)).isCloseTo(bottom, within(3));
    }

    @Test
    void aSurfaceAgreesWithThePredictionHoweverAPointIsReached() {
        Posterior posterior = fitted(0, 0.1, x -> 0);
        Point from = SPACE.find(3, 4).orElseThrow();
        Point to = SPACE.find(70, 4).orElseThrow();
        Surface surface = posterior.surface();
        assertThat(surface.move(surface.at(from), to).value())
                .isCloseTo(posterior.predict(List.of(to)).mean(0), within(1e-9));
    }
}
