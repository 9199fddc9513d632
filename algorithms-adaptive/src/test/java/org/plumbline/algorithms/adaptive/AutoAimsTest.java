package org.plumbline.algorithms.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Providers;

/** Requirements, failures and trade-offs. */
class AutoAimsTest {
    private static final Space SQUARE = Runs.box(2, 40);

    private static Optimization limited(Model model, long observations, String... requirements) {
        return Runs.of("auto", SQUARE, model, observations)
                .requirements(Stream.of(requirements).map(Requirement::parse).toList());
    }

    private static int sum(Point x) {
        return x.level(0) + x.level(1);
    }

    @Test
    void endsJustInsideANoisyLimit() {
        Model model = (x, simulation) -> {
            simulation.record(
                    "wait",
                    (400.0 / (1 + x.level(0)) + 400.0 / (1 + x.level(1)))
                            * simulation.unshared().nextDouble(0.5, 1.5));
            return sum(x);
        };
        Point answer = limited(model, 600, "wait <= 40").run().solution();
        // The least sum that meets it is 38. A verdict has a standard error of 1.7%, and a margin of seven makes it 43.
        assertThat(400.0 / (1 + answer.level(0)) + 400.0 / (1 + answer.level(1)))
                .isLessThanOrEqualTo(40);
        assertThat(sum(answer)).isLessThanOrEqualTo(43);
    }

    @Test
    void doesNotTakeARareShareForNone() {
        Model model = (x, simulation) -> {
            simulation.record("late", simulation.unshared().nextDouble() < Math.exp(-sum(x) / 8.0) ? 1 : 0);
            return sum(x);
        };
        // The share is 1% at a sum of 37, and a tenth of that at 55.
        assertThat(sum(limited(model, 2000, "late <= 1%").run().solution())).isBetween(37, 55);
    }

    @Test
    void keepsMostOfTheSavingUnderALossThatIsMostlyZero() {
        Model model = (x, simulation) -> {
            RandomGenerator random = simulation.unshared();
            double mean = Math.exp((30 - sum(x)) / 8.0);
            double chance = Math.min(1, 0.2 * Math.sqrt(mean));
            simulation.record("lost", random.nextDouble() < chance ? random.nextExponential() * mean / chance : 0);
            return sum(x);
        };
        Optimization run = limited(model, 400, "lost <= 1")
                .start(SQUARE.find(new int[] {38, 38}).orElseThrow());
        // The start has a sum of 76, and the least that meets the limit is 30.
        int[] sums = IntStream.rangeClosed(1, 5)
                .map(i -> sum(run.run(i).solution()))
                .sorted()
                .toArray();
        assertThat(sums[0]).isGreaterThanOrEqualTo(30);
        assertThat(sums[2]).isLessThanOrEqualTo(30 + (76 - 30) / 3);
    }

    @Test
    void leavesPartOfItsBudgetToTheVerdictOnlyWhereALimitBinds() {
        Model model = (x, simulation) -> {
            simulation.record("late", simulation.unshared().nextDouble() < Math.exp(-sum(x) / 12.0) ? 1 : 0);
            simulation.record("idle", simulation.unshared().nextGaussian() - sum(x) / 100.0);
            return sum(x) + simulation.unshared().nextGaussian();
        };
        Optimization run =
                Optimization.of(SQUARE, model, Providers.algorithm("auto")).budget(Budget.ofObservations(400));
        assertThat(run.requirements(List.of(Requirement.parse("late <= 0.1")))
                        .run()
                        .observations())
                .isBetween(200L, 350L);
        assertThat(run.requirements(List.of(Requirement.parse("idle <= 5")))
                        .run()
                        .observations())
                .isEqualTo(400);
    }

    @Test
    void goesRightUpToAnExactLimitAndIgnoresAConstantResponse() {
        Model model = (x, simulation) -> {
            simulation.record("lost", Math.max(0, 30 - sum(x)));
            simulation.record("idle", 2);
            return 2 * x.level(0) + x.level(1);
        };
        assertThat(limited(model, 100, "lost <= 0", "idle <= 2")
                        .run()
                        .solution()
                        .levels())
                .containsExactly(0, 30);
    }

    @Test
    void findsASmallFeasibleRegion() {
        Model model = (x, simulation) -> {
            simulation.record(
                    "miss",
                    Math.hypot(x.level(0) - 31, x.level(1) - 9)
                            + 0.1 * simulation.unshared().nextGaussian());
            return sum(x);
        };
        Point answer = limited(model, 150, "miss <= 2.5").run().solution();
        assertThat(Math.hypot(answer.level(0) - 31, answer.level(1) - 9)).isLessThanOrEqualTo(2.5);
    }

    @Test
    void offersTheNearestSettingWhenNoneMeetsTheLimit() {
        Model model = (x, simulation) -> {
            simulation.record("wait", 100 - sum(x) + 0.1 * simulation.unshared().nextGaussian());
            return sum(x);
        };
        assertThat(sum(limited(model, 100, "wait <= 10").run().solution())).isGreaterThanOrEqualTo(79);
    }

    @Test
    void aRaceTakesTheBestAlternativeThatMeetsTheLimit() {
        Model model = (x, simulation) -> {
            simulation.record("wait", 10 - x.level(0) + simulation.unshared().nextGaussian());
            return x.level(0) + simulation.unshared().nextGaussian();
        };
        Optimization optimization =
                Runs.of("auto", Runs.words(12), model, 600).requirements(List.of(Requirement.parse("wait <= 4.5")));
        assertThat(Runs.hits(optimization, 3, 6)).isEqualTo(3);
    }

    @Test
    void goesToTheEdgeOfARegionWithoutResultsThatHoldsTheStart() {
        Model model = (x, simulation) -> {
            if (x.level(0) < 25 || x.level(1) < 20) {
                throw new SimulationException("unstable");
            }
            return sum(x) + 0.2 * simulation.unshared().nextGaussian();
        };
        Point answer = Runs.of("auto", SQUARE, model, 200)
                .toleratingFailures()
                .start(SQUARE.find(3, 3).orElseThrow())
                .run()
                .solution();
        assertThat(answer.level(0)).isBetween(25, 26);
        assertThat(answer.level(1)).isBetween(20, 21);
    }

    @Test
    void aRareFailureOnlyLosesItsObservation() {
        Model model = (x, simulation) -> {
            if (simulation.unshared().nextDouble() < 0.05) {
                throw new SimulationException("no license");
            }
            return Math.hypot(x.level(0) - 12, x.level(1) - 30)
                    + 0.2 * simulation.unshared().nextGaussian();
        };
        assertThat(Runs.of("auto", SQUARE, model, 200)
                        .toleratingFailures()
                        .run()
                        .solution()
                        .levels())
                .containsExactly(12, 30);
    }

    @Test
    void aFrontLiesOnTheTrueOneAndSpansWhatIsOfUse() {
        Model model = (x, simulation) -> {
            double waste = Math.abs(x.level(1) - 13);
            simulation.record(
                    "served",
                    1000 * Math.sqrt(x.level(0))
                            - 100 * waste
                            + 20 * simulation.unshared().nextGaussian());
            return x.level(0) + waste;
        };
        List<Point> front = limited(model, 300, "objective <= 30")
                .objectives(List.of(new Objective("objective", Goal.MINIMIZE), new Objective("served", Goal.MAXIMIZE)))
                .front(6)
                .evaluation(2)
                .run()
                .front()
                .stream()
                .map(Evaluation::solution)
                .toList();
        assertThat(front).hasSize(6).allMatch(x -> x.level(1) == 13 && x.level(0) <= 30);
        assertThat(front.get(0).level(0)).isLessThan(6);
        assertThat(front.get(5).level(0)).isGreaterThan(20);
    }
}
