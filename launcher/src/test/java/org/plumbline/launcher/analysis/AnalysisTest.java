package org.plumbline.launcher.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.algorithm.Chain;
import org.plumbline.api.algorithm.ExactLandscape;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Settings;
import org.plumbline.launcher.Launch;
import org.plumbline.launcher.papers.Experiment;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.plugins.Plugin;
import org.plumbline.text.BadInputException;

class AnalysisTest {
    /** With the ruler [0, 4] its solutions pass a test with probabilities 1/4 and 3/4. */
    private static final String TWO = """
            problems.table { means = [3, 1], noise { type = uniform, half-width = 1 } }
            budget.iterations = 1
            """;

    /** A third party's method that goes to the last solution with some probability. */
    private record Drift(double probability) implements AlgorithmProvider, Algorithm {
        @Override
        public Description description() {
            return Description.of("drift", "Drifts to the last solution.");
        }

        @Override
        public Algorithm create(Settings settings) {
            return this;
        }

        @Override
        public void run(Search search) {}

        @Override
        public Optional<Chain> chain(ExactLandscape landscape) {
            return Optional.of(
                    (from, k, move) -> move.accept(landscape.space().points().get(1), probability));
        }
    }

    @TempDir
    Path folder;

    private Experiment drifting(double probability) throws IOException {
        Drift drift = new Drift(probability);
        Plugin<AlgorithmProvider> plugin = new Plugin<>(drift, drift.description(), "drift.jar", "1", "");
        Catalogue catalogue = new Catalogue(List.of(plugin), Catalogue.builtIn().problems(), List.of(), List.of());
        return Experiment.of(folder, TWO + "algorithms.drift {}", catalogue);
    }

    @Test
    void theTextGivesTheLawsTheFiguresAndTheAssumptions() throws IOException {
        assertThat(Experiment.of(folder, TWO + "algorithms.modified-ruler.ruler = [0, 4]")
                        .analysis(0, false))
                .isEqualToNormalizingNewlines("""
                        modified-ruler on table, from a random start, frozen at iteration 0

                          x  true objective  stationary  at iteration 0
                          1               3    0.250000        0.500000
                          2               1    0.750000        0.500000  optimum

                          Mean iterations to first reach an optimum: 0.666667
                          Spectral gap: 1

                          ok       The neighborhood is connected.
                          ok       The neighborhood is symmetric.
                          ok       The ruler [0, 4] is wide enough: it covers all observations.
                          ok       An optimum passes a test most often: with probability 0.75, against 0.25 for the next solution.
                        """);
    }

    @Test
    void theTableHasTheColumnsOfEveryProblemAndKeepsLabelsAsText() throws IOException {
        Experiment experiment = Experiment.of(folder, TWO + """
                problems."=a,b" { type = parallel-system, max = 1 }
                algorithms.modified-ruler {}
                """);
        List<String> lines = experiment.analysis(0, true).lines().toList();

        assertThat(lines).hasSize(4);
        assertThat(lines.get(0))
                .isEqualTo("problem,algorithm,solution.x,solution.n,true_objective,stationary,at_iteration");
        assertThat(lines.get(1)).startsWith("table,modified-ruler,1,,3,").endsWith(",0.5");
        assertThat(lines.get(3)).startsWith("\"'=a,b\",modified-ruler,,1,23.12").endsWith(",1,1");
    }

    @Test
    void maximizingIsTheMirrorImageOfMinimizing() throws IOException {
        String rest = """
                , noise { type = normal, sd = 1 } }
                algorithms { relaxed-ruler {}, simulated-annealing {} }
                budget.iterations = 1
                """;
        Experiment low = Experiment.of(folder, "problems.table { means = [1, 4, 2]" + rest);
        Experiment high = Experiment.of(folder, "problems.table { goal = maximize, means = [-1, -4, -2]" + rest);

        for (String algorithm : List.of("relaxed-ruler", "simulated-annealing")) {
            assertThat(high.exact(algorithm, "at_iteration", 200))
                    .containsExactly(low.exact(algorithm, "at_iteration", 200), within(1e-7));
        }
        assertThat(high.exact("relaxed-ruler", "true_objective", 0)).containsExactly(-1, -4, -2);
    }

    @Test
    void brokenAssumptionsAreNamed() throws IOException {
        Experiment experiment = Experiment.of(folder, """
                problems.ten-states {}
                algorithms.stochastic-ruler { ruler = [0, 1], neighborhood { type = graph, edges = [[1, 2], [2, 3]] } }
                algorithms.simulated-annealing {
                  temperature { type = inverse-log, scale = 1 }
                  neighborhood { type = lattice, edge = wrap }
                }
                budget.iterations = 1
                """);

        assertThat(experiment.analysis(0, false))
                .contains("optimum: infinite", "Spectral gap: 0" + System.lineSeparator())
                .contains("warning  The neighborhood is not connected", "warning  The neighborhood is not symmetric")
                .contains("warning  The ruler [0, 1] is not wide enough: it misses up to 90%")
                .contains("is 4 (r = 5, L = 0.8), but the schedule cools faster");
    }

    @Test
    void aThirdPartysChainIsAnalyzedToo() throws IOException {
        assertThat(drifting(0.5).exact("drift", "at_iteration", 3)).containsExactly(0.0625, 0.9375);
        assertThat(drifting(0.5).exact("drift", "stationary", 3)).containsExactly(0, 1);
    }

    @Test
    void aChainWhoseProbabilitiesAreNoneIsRefused() {
        for (double probability : new double[] {-0.1, 1.1, Double.NaN}) {
            assertThatThrownBy(() -> drifting(probability).analysis(0, false))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(
                            "cannot analyze drift on table: its chain's probabilities of moving from x=1");
        }
    }

    @Test
    void everyRefusalComesAtOnceAndBeforeAnyOutput() throws IOException {
        Experiment experiment = Experiment.of(folder, """
                problems.ten-states {}
                problems.inventory {}
                problems.singular {}
                problems.facility-location { size = 2 }
                algorithms.modified-ruler {}
                algorithms.random-walk {}
                algorithms.stochastic-ruler { tests.type = linear }
                budget.iterations = 1
                """);
        StringWriter out = new StringWriter();

        assertThatThrownBy(
                        () -> Analysis.print(experiment.plan(), 10_000_000, true, new PrintWriter(out), notice -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "test.conf: cannot analyze random-walk on ten-states: random-walk does not describe itself",
                        "stochastic-ruler on ten-states: its transitions change more than",
                        "inventory: it has 2901 solutions, and the limit is 2,000",
                        "singular: it has too many solutions",
                        "facility-location: the law of its observations is not known");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aNegativeIterationIsRefused() {
        assertThatThrownBy(() -> drifting(1).analysis(-1, false)).hasMessageContaining("must be at least 0");
    }

    @Test
    void anAlgorithmWithoutAChainIsSkippedWithANotice(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("mixed.conf"),
                "problems.ten-states {}, algorithms { auto {}, modified-ruler {} }, budget.observations = 10");
        Launch launch = Launch.of("analyze", file).succeeds();
        assertThat(launch.out()).contains("modified-ruler");
        assertThat(launch.err()).contains("cannot analyze auto on ten-states", "skipped");
    }
}
