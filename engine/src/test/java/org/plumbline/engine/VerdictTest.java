package org.plumbline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.algorithm.Reading;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;

class VerdictTest {
    private static final int RUNS = 2000;

    /** 5%, and three standard errors of a share over so many runs. */
    private static final double MOST_WRONG = 0.05 + 3 * Math.sqrt(0.05 * 0.95 / RUNS);

    private static final Space SPACE = Space.of(Variable.integer("x", 0, 40));

    /** Recommends whatever looked furthest inside. */
    private static final Algorithm LUCKIEST = Shop.with(
            search -> {
                double least = Double.POSITIVE_INFINITY;
                for (int i = 0; i < 20; i++) {
                    search.submit(search.space().sample(search.random()));
                    Reading reading = search.await();
                    if (reading.excess(0) < least) {
                        least = reading.excess(0);
                        search.recommend(reading.solution());
                    }
                }
            },
            Capability.REQUIREMENTS);

    private static Optimization of(String requirement, ToDoubleFunction<RandomGenerator> response) {
        Model model = (x, simulation) -> {
            simulation.record("y", response.applyAsDouble(simulation.random()));
            return x.number(0);
        };
        return Optimization.of(SPACE, model, LUCKIEST)
                .budget(Budget.ofObservations(1000))
                .requirements(List.of(Requirement.parse(requirement)));
    }

    private static double share(Optimization optimization, int runs, Verdict verdict) {
        return IntStream.rangeClosed(1, runs)
                        .filter(run -> verdict(optimization.run(run)) == verdict)
                        .count()
                / (double) runs;
    }

    private static Verdict verdict(Outcome outcome) {
        return outcome.evaluation().orElseThrow().verdict().orElseThrow();
    }

    @Test
    void aMeanJustOutsideIsRarelyCalledMet() {
        assertThat(share(of("y <= -0.001", RandomGenerator::nextGaussian), RUNS, Verdict.MET))
                .isLessThan(MOST_WRONG);
    }

    @Test
    void aSkewedMeanJustOutsideIsRarelyCalledMet() {
        assertThat(share(of("y <= 0.999", RandomGenerator::nextExponential).evaluation(30), RUNS, Verdict.MET))
                .isLessThan(MOST_WRONG);
    }

    @Test
    @Tag("release")
    void aRareShareJustOutsideIsRarelyCalledMet() {
        assertThat(share(of("y <= 1%", random -> random.nextDouble() < 0.0101 ? 1 : 0), RUNS, Verdict.MET))
                .isLessThan(MOST_WRONG);
    }

    @Test
    void aShareWithoutEventsNeedsTheObservationsOfTheExactBound() {
        // 0.99^n falls below 5% at n = 299.
        Optimization never = of("y >= 99%", random -> 1);
        assertThat(verdict(never.evaluation(299).run())).isEqualTo(Verdict.MET);
        assertThat(verdict(never.evaluation(298).run())).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aClearCaseIsDecidedOnTheUsualScenariosAndACloseOneGetsMore() {
        Outcome clear = of("y <= 2", RandomGenerator::nextGaussian).run();
        assertThat(verdict(clear)).isEqualTo(Verdict.MET);
        assertThat(clear.candidates()).allMatch(candidate -> candidate.scenarios() == 30);
        assertThat(verdict(of("y >= 2", RandomGenerator::nextGaussian).run())).isEqualTo(Verdict.NOT_MET);
        assertThat(share(of("y <= 0.2", RandomGenerator::nextGaussian), 100, Verdict.MET))
                .isGreaterThan(0.95);
    }

    @Test
    void theFurtherEvaluationsThatAreAdvisedMostlySettleAVerdict() {
        Optimization few = of("y <= 0.2", RandomGenerator::nextGaussian).evaluation(30);
        List<Verdict> later = IntStream.rangeClosed(1, 100)
                .boxed()
                .flatMap(run -> few.run(run).evaluation().orElseThrow().moreToSettle().stream()
                        .mapToObj(more -> verdict(
                                few.evaluation((int) Math.min(30 + more, 3000)).run(run))))
                .toList();
        assertThat(Collections.frequency(later, Verdict.MET)).isGreaterThan(later.size() * 2 / 3);
    }

    @ParameterizedTest
    @CsvSource({"y <= 0, 0, MET", "y <= 0, 2, NOT_MET", "y >= 5, 5, MET", "y <= 5.001, 5, MET", "y <= 4.999, 5, NOT_MET"
    })
    void aConstantResponseGetsATrueVerdict(String requirement, double value, Verdict expected) {
        assertThat(verdict(of(requirement, random -> value).run())).isEqualTo(expected);
    }

    @Test
    void aRecommendationThatTrulyBreaksALimitHasNoGap() {
        Shop shop = new Shop();
        Function<Integer, Outcome> at = x -> shop.optimization(Shop.with(search -> {}, Capability.values()), 10)
                .start(shop.at(x))
                .checkpoints(Checkpoints.atObservations(List.of(0L)), 0)
                .run();
        assertThat(at.apply(12).gap()).hasValue(2);
        assertThat(at.apply(9).gap()).isEmpty();
        assertThat(at.apply(9).progress().get(0).objective()).isEmpty();
    }

    @Test
    void theAdapterLeadsAPlainAlgorithmInsideTheLimits() {
        Optimization optimization = new Shop().optimization(Shop.BEST_OF_RANDOM, 400);
        List<Outcome> outcomes =
                IntStream.rangeClosed(1, 100).mapToObj(optimization::run).toList();
        assertThat(outcomes).allMatch(outcome -> outcome.notices().containsKey("penalty"));
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.gap().orElse(Double.NaN) <= 1)
                .hasSizeGreaterThan(90);
    }
}
