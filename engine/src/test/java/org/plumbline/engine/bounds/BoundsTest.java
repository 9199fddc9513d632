package org.plumbline.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
    private static final int SAMPLES = 2000;

    /** Each has a mean of 1. */
    private static final Map<String, ToDoubleFunction<RandomGenerator>> LAWS = Map.of(
            "normal", random -> 1 + random.nextGaussian(),
            "lognormal", BoundsTest::lognormal,
            "lognormal with normal noise", random -> lognormal(random) + 0.4 * random.nextGaussian(),
            "mostly zero", random -> random.nextInt(10) == 0 ? 10 * random.nextExponential() : 0);

    private static double lognormal(RandomGenerator random) {
        return Math.exp(1.5 * random.nextGaussian() - 1.125);
    }

    /** A sample of equal values is left to the other settings' events, and does not pass here. */
    private static double sharePassing(String law, int size, double limit, double chance) {
        RandomGenerator random = new SplittableRandom(1);
        return (double) Stream.generate(
                                () -> DoubleStream.generate(() -> LAWS.get(law).applyAsDouble(random))
                                        .limit(size)
                                        .toArray())
                        .limit(SAMPLES)
                        .map(values -> Summary.of(values, Ranges.seen(values)))
                        .filter(summary -> summary.variance() > 0 && summary.isAtMost(limit, chance))
                        .count()
                / SAMPLES;
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal", "lognormal with normal noise", "mostly zero"})
    void aMeanOnItsLimitPassesNoMoreOftenThanTheChanceAllows(String law) {
        double threeErrors = 3 * Math.sqrt(0.05 * 0.95 / SAMPLES);
        assertThat(sharePassing(law, 30, 1, 0.05)).isLessThan(0.05 + threeErrors);
        assertThat(sharePassing(law, 120, 1, 0.05)).isLessThan(0.05 + threeErrors);
    }

    @Test
    void aSkewedMeanFarInsideItsLimitPassesAnEarlyLook() {
        assertThat(sharePassing("lognormal", 120, 5, 0.004)).isGreaterThan(0.9);
        assertThat(sharePassing("mostly zero", 120, 10, 0.004)).isGreaterThan(0.9);
    }

    @Test
    void oneEventInAHundredGetsTheBoundOfClopperAndPearson() {
        double[] values = new double[100];
        values[0] = 1;
        double bound = Summary.of(values, Ranges.seen(values)).upperBound(0.05);
        assertThat(new BinomialDistribution(null, 100, bound).cumulativeProbability(1))
                .isCloseTo(0.05, within(1e-6));
    }
}
