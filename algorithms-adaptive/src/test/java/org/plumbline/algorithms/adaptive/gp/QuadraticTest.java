package org.plumbline.algorithms.adaptive.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuadraticTest {
    /** The sites lie in a long, thin cloud along the diagonal, and each block of five has a constant of its own. */
    private static Optional<Quadratic> fit(int count, int sites, long seed, ToDoubleFunction<double[]> function) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] offsets = new double[count][sites];
        for (int i = 0; i < sites; i++) {
            double along = random.nextDouble(-100, 100);
            for (double[] variable : offsets) {
                variable[i] = along + random.nextGaussian();
            }
        }
        long[] blocks = IntStream.range(0, sites).mapToLong(i -> i / 5).toArray();
        double[] values = IntStream.range(0, sites)
                .mapToDouble(i -> function.applyAsDouble(Vectors.column(offsets, i)) + (double) (blocks[i] % 3))
                .toArray();
        return Quadratic.fit(offsets, values, blocks);
    }

    private static double valley(double[] x, double bottom) {
        double along = Vectors.mean(x);
        double across =
                DoubleStream.of(x).map(each -> Math.pow(each - along, 2)).sum();
        return Math.pow((along - bottom) / 100, 2) + across / x.length;
    }

    @Property(tries = 40, seed = "1")
    void findsTheBottomOfADiagonalValley(
            @ForAll @IntRange(min = 2, max = 7) int count,
            @ForAll @IntRange(min = 10, max = 50) int bottom,
            @ForAll long seed) {
        Quadratic quadratic = fit(count, 120, seed, x -> valley(x, bottom)).orElseThrow();

        assertThat(quadratic.unexplained()).isLessThan(1e-6);
        assertThat(DoubleStream.of(quadratic.descent(3).orElseThrow()))
                .allSatisfy(offset -> assertThat(offset).isCloseTo(bottom, within(0.1)));
    }

    @Property(tries = 40, seed = "2")
    void goesAboutAsFarAsTheSitesReachTowardsABottomBeyondThem(
            @ForAll @IntRange(min = 2, max = 7) int count, @ForAll long seed) {
        Quadratic quadratic = fit(count, 120, seed, x -> valley(x, 1000)).orElseThrow();

        assertThat(Vectors.mean(quadratic.descent(3).orElseThrow())).isBetween(50.0, 200.0);
    }

    @Test
    void explainsLittleOfNoiseAndOffersNoStepInIt() {
        SplittableRandom noise = new SplittableRandom(3);
        Quadratic quadratic = fit(3, 120, 4, x -> noise.nextGaussian()).orElseThrow();

        assertThat(quadratic.unexplained()).isGreaterThan(0.8);
        assertThat(quadratic.descent(3)).isEmpty();
    }

    @Test
    void needsMoreValuesThanCoefficients() {
        assertThat(fit(4, 20, 5, x -> valley(x, 0))).isEmpty();
    }
}
