package org.plumbline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Outcome;
import org.plumbline.engine.Providers;
import org.plumbline.engine.Supervision;
import org.plumbline.engine.Workers;

class JavaCallerTest {
    /** The example of the manual, whose least expected cost is 19, at 9 or 10 servers and no spares. */
    @Test
    void aLambdaIsOptimizedInTenLines() {
        Space space = Space.of(Variable.integer("servers", 1, 20), Variable.integer("spares", 0, 10))
                .subjectTo("servers + spares <= 18");
        Model cost = (x, simulation) -> {
            double delay = 90 * simulation.random().nextExponential() / (x.number("servers") + x.number("spares") / 4);
            return x.number("servers") + x.number("spares") / 2 + delay;
        };
        Outcome outcome = Optimization.of(space, cost, Providers.algorithm("auto"))
                .budget(Budget.ofObservations(2000))
                .run();

        double servers = outcome.solution().number("servers");
        double spares = outcome.solution().number("spares");
        assertThat(servers + spares / 2 + 90 / (servers + spares / 4)).isCloseTo(19, within(0.05 * 19));
    }

    @Test
    void theEngineAloneGivesWhatTheLauncherDoes(@TempDir Path folder) {
        Path results = Launch.run(
                folder,
                "problems.inventory {}\nalgorithms.modified-ruler.tests = 2\nbudget.observations = 500\nruns = 2\nseed = 9");

        try (Problem problem = Providers.problem("inventory")) {
            Outcome outcome = Optimization.of(problem, Providers.algorithm("modified-ruler", Map.of("tests", 2)))
                    .budget(Budget.ofObservations(500))
                    .seed(9)
                    .run(2);

            assertThat(Double.parseDouble(
                            Launch.table(results.resolve("runs.csv")).get(1).get("estimate")))
                    .isEqualTo(outcome.estimate().orElseThrow().mean());
        }
    }

    @Test
    void namesAndValuesAreCheckedAsInAFile() {
        assertThatThrownBy(() -> Providers.algorithm("modifed-ruler"))
                .hasMessageContaining("did you mean modified-ruler?");
        assertThatThrownBy(() -> Providers.algorithm("modified-ruler", Map.of("tests", 2.5)))
                .hasMessageContaining("a whole number");
    }

    /** Each call answers only once all have begun. */
    @Test
    void aProgramRunsInTheGivenFolderOnMoreWorkersThanCores(@TempDir Path folder) throws IOException {
        int count = Runtime.getRuntime().availableProcessors() + 1;
        Files.writeString(
                folder.resolve("model.sh"),
                "echo >> begun; until [ $(wc -l < begun) -ge " + count + " ]; do sleep 0.02; done; echo $1");
        Map<String, Object> values = Map.of(
                "command",
                List.of("sh", "model.sh", "{x}"),
                "variables",
                Map.of("x", Map.of("min", 1, "max", 9)),
                "timeout",
                "1m",
                "retries",
                0);
        Algorithm batch = search -> search.observeAll(Collections.nCopies(count, search.start()));

        try (Workers lent = Workers.of(count);
                Problem problem = Providers.problem("command", values, folder, count)) {
            Outcome outcome = Optimization.of(problem, batch)
                    .budget(Budget.ofObservations(count))
                    .attempt(1, new Supervision() {
                        @Override
                        public Optional<Workers> workers() {
                            return Optional.of(lent);
                        }
                    });

            assertThat(outcome.estimate().orElseThrow().mean())
                    .isEqualTo(outcome.solution().number("x"));
        }
        assertThat(folder.resolve("logs/command/worker-" + count + ".log")).exists();
    }
}
