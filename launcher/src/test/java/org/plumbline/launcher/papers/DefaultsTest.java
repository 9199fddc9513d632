package org.plumbline.launcher.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.algorithm.Finding;
import org.plumbline.engine.Ending;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Outcome;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.plugins.Plugin;

/** The six methods as a user first meets them, with nothing but their names. */
@Tag("release")
class DefaultsTest {
    private static final List<String> METHODS = List.of(
            "stochastic-ruler",
            "modified-ruler",
            "relaxed-ruler",
            "simulated-annealing",
            "noisy-annealing",
            "random-walk");
    private static final String ALL_METHODS =
            METHODS.stream().map(name -> "algorithms." + name + " {}\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    /** An outside simulator is no model of ours, and the objectives of two problems are no means, which they refuse. */
    static Stream<String> problems() {
        return Catalogue.builtIn().problems().stream()
                .map(Plugin::name)
                .filter(name ->
                        !List.of("command", "manual", "contracts", "epidemic").contains(name));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyMethodUsesItsBudgetOnEveryProblemInBothGoals(String type) throws IOException {
        String required = type.equals("table")
                ? "means = [3, 1, 2], noise { type = normal, sd = 1 }"
                : type.equals("overload")
                        ? "failures = tolerate, start { rate1 = 15, rate2 = 15, rate3 = 15, rate4 = 15 }"
                        : "";
        Experiment experiment = Experiment.of(folder, ALL_METHODS + """
                problems.minimize { type = %1$s, goal = minimize, %2$s }
                problems.maximize { type = %1$s, goal = maximize, %2$s }
                budget.observations = 100
                evaluation { final = 2, checkpoints = 0 }
                """.formatted(type, required));

        for (String goal : List.of("minimize", "maximize")) {
            for (String method : METHODS) {
                Outcome outcome = experiment.with(goal, method, Optimization::run);
                assertThat(outcome.ending()).as("%s, %s", method, goal).isEqualTo(Ending.OBSERVATIONS);
                assertThat(outcome.observations()).isEqualTo(100);
                assertThat(outcome.iterations()).isPositive();
                assertThat(outcome.estimate()).isPresent();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"minimize", "maximize"})
    void theModifiedRulerChoosesARulerForATypedTableAndFindsItsOptimum(String goal) throws IOException {
        Experiment experiment = Experiment.of(folder, """
                problems.table { means = [120, 95, 140, 80, 175, 110], noise { type = normal, sd = 10 }, goal = %s }
                algorithms.modified-ruler {}
                budget.observations = 50000
                """.formatted(goal));

        assertThat(experiment.runs("modified-ruler", 20)).allSatisfy(run -> {
            assertThat(run.solution().integer("x")).isEqualTo(goal.equals("minimize") ? 4 : 5);
            assertThat(run.notices().get("ruler")).startsWith("Chose ruler = [40, 215]");
        });
    }

    @Test
    void everyMethodFindsThatANeighborhoodIsNotConnected() throws IOException {
        for (String method : METHODS) {
            Experiment experiment = Experiment.of(folder, """
                    problems.table { means = [1, 2, 3, 4], noise { type = normal, sd = 1 } }
                    algorithms.%s.neighborhood { type = graph, edges = [[1, 2], [3, 4]] }
                    budget.observations = 10
                    """.formatted(method));

            assertThat(experiment.with("table", method, Optimization::findings))
                    .filteredOn(finding -> !finding.holds())
                    .extracting(Finding::key)
                    .containsExactly("connected");
        }
    }
}
