package org.plumbline.algorithms.adaptive.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.algorithms.adaptive.answer.Normal;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.engine.bounds.Ranges;
import org.plumbline.engine.bounds.Summary;

class VerdictMarginTest {
    private static final double RISK = 0.2;
    private static final int SAMPLES = 2000;

    /** A loss that occurs with a fixed chance and is then exponential, under a limit of 1. */
    @ParameterizedTest
    @CsvSource({"1, 60", "0.3, 100", "0.2, 600"})
    void theVerdictPassesAMeanAtTheMarginAboutAsOftenAsIntended(double chance, int observations) {
        double variation = Math.sqrt(2 / chance - 1);
        Posterior posterior = (Posterior) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Posterior.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "noise" -> variation * (1 + (double) arguments[0]);
                    case "slope" -> 1.0;
                    default -> arguments[0];
                });
        double deviation = new VerdictMargin(posterior, -1, true, observations, 0.95).deviation(RISK);
        double mean = 1 - (Normal.quantile(0.95) + Normal.quantile(1 - RISK)) * deviation / Math.sqrt(observations);

        Random random = new Random(1);
        long passed = Stream.generate(() -> DoubleStream.generate(
                                () -> random.nextDouble() < chance ? random.nextExponential() * mean / chance : 0)
                        .limit(observations)
                        .toArray())
                .limit(SAMPLES)
                .filter(values -> Summary.of(values, Ranges.seen(values)).isAtMost(1, 0.05))
                .count();

        assertThat((double) passed / SAMPLES).isBetween(1 - 1.5 * RISK, 1 - RISK / 2);
    }
}
