package org.plumbline.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.api.surrogate.Prediction;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.api.surrogate.Surrogate;
import org.plumbline.api.surrogate.Surrogates;

/** The surrogates as their users see them. */
class SurrogatesTest {
    private static final Space SPACE =
            Space.of(Variable.integer("matters", -50, 49), Variable.integer("idle", -50, 49));

    private static double wave(Point x) {
        return Math.sin(x.level(0) / 12.0);
    }

    private static Point at(int first, int second) {
        return SPACE.find(first, second).orElseThrow();
    }

    private static Posterior learned(Surrogate surrogate, List<Replicates> data) {
        surrogate.fit(data);
        surrogate.fit(data);
        return surrogate.fit(data);
    }

    /** The fit to 16 blocks of a wave along the first variable. The first half are history, with a function added. */
    private static Posterior fitted(double common, double unshared, ToDoubleFunction<Point> change) {
        Random random = new Random(1);
        List<Replicates> data = new ArrayList<>();
        for (int block = 0; block < 16; block++) {
            double luck = common * random.nextGaussian();
            for (Point x : SPACE.spread(8, random)) {
                double value = wave(x) + luck + unshared * random.nextGaussian();
                data.add(
                        block < 8
                                ? Replicates.of(x, value + change.applyAsDouble(x))
                                        .inBlock(block)
                                        .fromHistory()
                                : Replicates.of(x, value).inBlock(block));
            }
        }
        return learned(Surrogates.load().ofObjective(SPACE), data);
    }

    private static double noiseCorrelation(Posterior posterior) {
        Prediction prediction = posterior.predict(List.of(at(10, 10), at(90, 90)));
        return prediction.noiseCovariance(0, 1) / prediction.noiseCovariance(0, 0);
    }

    @Test
    void learnsWhichVariableMatters() {
        Posterior posterior = fitted(0, 0.1, x -> 0);
        assertThat(posterior.mean(at(19, 5))).isCloseTo(posterior.mean(at(19, 95)), within(0.1));
        assertThat(posterior.mean(at(19, 5)) - posterior.mean(at(57, 5))).isCloseTo(2, within(0.2));
    }

    @Test
    void tellsSharedNoiseFromUnsharedNoise() {
        assertThat(noiseCorrelation(fitted(1, 0.05, x -> 0))).isGreaterThan(0.9);
        assertThat(noiseCorrelation(fitted(0, 1, x -> 0))).isLessThan(0.25);
    }

    @Test
    void tellsAHistoryThatHoldsFromOneThatDoesNot() {
        assertThat(fitted(0, 0.1, x -> 0).drift()).isLessThan(0.02);
        assertThat(fitted(0, 0.1, x -> -2 * wave(x)).drift()).isGreaterThan(0.1);
    }

    @Test
    void theTruthLiesWithinNarrowBounds() {
        Posterior posterior = fitted(0, 0.1, x -> 0);
        for (Point x : SPACE.spread(30, new Random(2))) {
            assertThat(wave(x)).isBetween(posterior.bound(x, -4), posterior.bound(x, 4));
            assertThat(posterior.bound(x, 1) - posterior.mean(x)).isLessThan(0.1);
        }
    }

    @Property(tries = 10, seed = "1")
    void sitesOnTheRimOfABowlTellWhereItsBottomIs(@ForAll @IntRange(min = 35, max = 65) int bottom, @ForAll long seed) {
        Random random = new Random(seed);
        List<Replicates> rim = SPACE.spread(120, random).stream()
                .filter(x -> Math.abs(x.level(0) - 50) > 30)
                .map(x -> Replicates.of(x, Math.pow((x.level(0) - bottom) / 30.0, 2) + 0.1 * random.nextGaussian()))
                .toList();
        Posterior posterior = learned(Surrogates.load().ofObjective(SPACE), rim);
        Point lowest = IntStream.range(0, 100)
                .mapToObj(level -> at(level, 50))
                .min(Comparator.comparingDouble(posterior::mean))
                .orElseThrow();
        assertThat(lowest.level(0)).isCloseTo(bottom, within(3));
    }

    @Test
    void aSurfaceAgreesWithThePredictionHoweverAPointIsReached() {
        Posterior posterior = fitted(0, 0.1, x -> 0);
        ToDoubleFunction<Point> surface = posterior.surface();
        for (Point x : List.of(at(3, 4), at(70, 4), at(70, 9), at(3, 4))) {
            assertThat(surface.applyAsDouble(x))
                    .isCloseTo(posterior.predict(List.of(x)).mean(0), within(1e-9));
        }
    }

    @Test
    void aMeasurementWithOnlySomeOfItsBlocksScenariosDoesNotGiveTheirLuckAway() {
        Random random = new Random(3);
        List<Replicates> data = new ArrayList<>();
        for (int block = 0; block < 10; block++) {
            double[] luck = random.doubles(4).map(u -> 4 * (u - 0.5)).toArray();
            for (Point x : SPACE.spread(8, random)) {
                long count = data.size() == 79 ? 1 : 4;
                double[] values =
                        DoubleStream.of(luck).limit(count).map(u -> wave(x) + u).toArray();
                data.add(Replicates.of(x, values).inBlock(block));
            }
        }
        Posterior posterior = learned(Surrogates.load().ofResponse(SPACE), data);

        // Forty scenarios with a deviation of 1.15 tell the level to within 0.18, and no better.
        assertThat(posterior.bound(at(38, 50), 1) - posterior.mean(at(38, 50))).isBetween(0.1, 0.3);
    }

    @Test
    void theMeanOfASkewedResponseIsNotItsMedian() {
        Random random = new Random(4);
        List<Replicates> data = SPACE.spread(300, random).stream()
                .map(x -> Replicates.of(x, Math.exp(x.level(0) / 50.0 + random.nextGaussian() - 0.5)))
                .toList();

        // The median there is 1.65.
        assertThat(learned(Surrogates.load().ofResponse(SPACE), data).mean(at(50, 50)))
                .isCloseTo(Math.E, within(0.55));
    }

    /** The limit is at level 50, where one observation in five has a loss. Losses at the low end are thousands of times as large. */
    @Property(tries = 10, seed = "1")
    void rareLossesAmongHugeOnesAndSharedScenariosTellWhereTheirLimitIs(@ForAll long seed) {
        Random random = new Random(seed);
        Surrogate surrogate = Surrogates.load().ofExcess(SPACE);
        List<Replicates> data = new ArrayList<>();
        for (int round = 0; round < 20; round++) {
            double[] shared = {random.nextDouble(), random.nextExponential()};
            for (Point x : SPACE.spread(12, random)) {
                double mean = Math.exp((50 - x.level(0)) / 6.0);
                double chance = Math.min(1, 0.2 * Math.sqrt(mean));
                double[] luck = round == 0 ? shared : new double[] {random.nextDouble(), random.nextExponential()};
                Replicates one = Replicates.of(x, (luck[0] < chance ? luck[1] * mean / chance : 0) - 1);
                data.add(round == 0 ? one.inBlock(0) : one);
            }
            surrogate.fit(data);
        }
        Posterior posterior = surrogate.fit(data);
        // The true means are 7.4 and 0.05 times the limit.
        assertThat(posterior.mean(at(38, 50))).isPositive();
        assertThat(posterior.mean(at(68, 50))).isNegative();
    }

    @Property(tries = 40, seed = "1")
    void eventsOfAnySizeAndNumberGiveFiniteBeliefsThatFallWithTheirRate(@ForAll long seed) {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(-100, 100));
        double limit = scale * List.of(-1.0, 0.0, 1e-6, 0.1, 1e3).get(random.nextInt(5));
        double steepness = Math.pow(10, random.nextDouble(-1, 1));
        boolean binary = random.nextBoolean();
        int most = random.nextBoolean() ? 1 : 2000;
        Surrogate surrogate = Surrogates.load().ofExcess(SPACE);
        List<Replicates> data = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            for (Point x : SPACE.spread(12, random)) {
                double load = Math.exp(Math.min(8, steepness * (50 - x.level(0))));
                double[] values = DoubleStream.generate(() ->
                                random.nextDouble() > load ? 0 : binary ? 1 : random.nextExponential() * (1 + load))
                        .map(value -> scale * value - limit)
                        .limit(1 + random.nextInt(most))
                        .toArray();
                data.add(Replicates.of(x, values).inBlock(round));
            }
            surrogate.fit(data);
        }
        Prediction prediction = surrogate.fit(data).predict(List.of(at(20, 50), at(80, 50)));
        assertThat(prediction.mean(0)).isFinite().isGreaterThan(prediction.mean(1));
        assertThat(prediction.covariance(1, 1)).isFinite().isNotNegative();
        assertThat(prediction.noiseCovariance(1, 1)).isFinite();
    }

    @Property(tries = 5, seed = "1")
    void passesAndFailuresTellWhereAYieldCrossesItsLimit(
            @ForAll @IntRange(min = 30, max = 70) int edge, @ForAll long seed) {
        Random random = new Random(seed);
        List<Replicates> data = SPACE.spread(150, random).stream()
                .map(x -> Replicates.of(x, (3 * random.nextGaussian() > x.level(0) - edge ? 1 : 0) - 0.1))
                .toList();
        Posterior posterior = learned(Surrogates.load().ofExcess(SPACE), data);

        assertThat(posterior.bound(at(edge + 20, 50), 1)).isBetween(-0.1, 0.0);
        assertThat(posterior.bound(at(edge - 5, 50), -1)).isBetween(0.0, 0.9);
    }

    @Test
    void aConstantIsPredictedAsItIs() {
        List<Replicates> data = List.of(Replicates.of(at(1, 1), 7), Replicates.of(at(2, 9), 7, 7));
        for (Surrogate each :
                List.of(Surrogates.load().ofObjective(SPACE), Surrogates.load().ofResponse(SPACE))) {
            assertThat(each.condition(data).mean(at(1, 1))).isCloseTo(7, within(0.05));
        }
    }

    @Test
    void noDataAndValuesThatAreNotFiniteAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Surrogates.load().ofExcess(SPACE).fit(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Replicates.of(at(1, 1), 1, Double.NaN));
    }
}
