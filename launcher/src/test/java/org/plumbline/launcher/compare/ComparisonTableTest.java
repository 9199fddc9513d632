package org.plumbline.launcher.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Supervision;

class ComparisonTableTest {
    private static final int COMPARISONS = 2000;
    private static final Space TEN = Space.of(Variable.integer("x", 0, 9));

    /** The settings lie a step apart, and share a part of their noise. The odd ones are twice as noisy. */
    private static List<String> verdicts(double step, double shared, long seed) {
        Model model = (x, simulation) -> step * x.number(0)
                + shared * simulation.random(0).nextGaussian()
                + (1 + x.level(0) % 2) * simulation.unshared().nextGaussian();
        List<Evaluation> evaluations = Optimization.of(TEN, model, search -> {})
                .seed(seed)
                .evaluate(TEN.points(), 20, new Supervision() {})
                .orElseThrow();
        Evaluation best = Collections.min(
                evaluations,
                Comparator.comparingDouble(one -> one.objective().orElseThrow().mean()));
        Objective objective = new Objective(Objective.NAME, Goal.MINIMIZE);
        return evaluations.stream()
                .map(one -> one.equals(best)
                        ? "best"
                        : ComparisonTable.paired(one, best, objective, ComparisonTable.errorRate(10))
                                                .low()
                                        > 0
                                ? "worse"
                                : "as-good")
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 10", "0.01, 0", "0.01, 10"})
    @Tag("release")
    void aTrueBestIsRarelyCalledWorse(double step, double shared) {
        long wrong = LongStream.range(0, COMPARISONS)
                .filter(seed -> verdicts(step, shared, seed)
                        .subList(0, step == 0 ? 10 : 1)
                        .contains("worse"))
                .count();
        assertThat(wrong / (double) COMPARISONS).isLessThan(0.05 + 3 * Math.sqrt(0.05 * 0.95 / COMPARISONS));
    }

    @Test
    void sharedNoiseDoesNotHideAClearDifference() {
        assertThat(verdicts(5, 1000, 1))
                .containsOnlyOnce("best")
                .startsWith("best")
                .doesNotContain("as-good");
    }
}
