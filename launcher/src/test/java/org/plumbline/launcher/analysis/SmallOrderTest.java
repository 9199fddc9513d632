package org.plumbline.launcher.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.problem.Law;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.problem.Range;
import org.plumbline.api.problem.Simulation;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Group;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.launcher.papers.Experiment;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.plugins.Plugin;

class SmallOrderTest {
    /** An observation is uniform from the first item's index to one above it. */
    private record FirstItem(Space space) implements ProblemProvider, Problem {
        @Override
        public Description description() {
            return Description.of("first-item", "Costs the index of its first item.");
        }

        @Override
        public Problem create(Settings settings, ProblemContext context) {
            return this;
        }

        @Override
        public double observe(Point solution, Simulation simulation) {
            return solution.level(0) + simulation.random().nextDouble();
        }

        @Override
        public OptionalDouble trueObjective(Point solution) {
            return OptionalDouble.of(solution.level(0) + 0.5);
        }

        @Override
        public Optional<Law> law(Point solution) {
            return Optional.of(new Law() {
                @Override
                public double cumulative(double value) {
                    return Math.max(0, Math.min(1, value - solution.level(0)));
                }

                @Override
                public Range support() {
                    return new Range(solution.level(0), solution.level(0) + 1);
                }
            });
        }
    }

    /** With symmetric moves the law is proportional to the chance of passing a test: 5/6, 3/6 and 1/6. */
    @Test
    void aRulerOnOrdersHasTheStationaryLawOfItsPaper(@TempDir Path folder) throws IOException {
        FirstItem problem = new FirstItem(Space.builder()
                .add(Group.permutation("order", List.of("a", "b", "c")))
                .build());
        Plugin<ProblemProvider> plugin = new Plugin<>(problem, problem.description(), "first.jar", "1", "");
        Experiment experiment = Experiment.of(
                folder,
                "problems.first-item {}\nalgorithms.modified-ruler.ruler = [0, 3]\nbudget.iterations = 1",
                new Catalogue(Catalogue.builtIn().algorithms(), List.of(plugin), List.of(), List.of()));

        assertThat(experiment.exact("modified-ruler", "stationary", 0))
                .containsExactly(
                        IntStream.of(5, 5, 3, 3, 1, 1)
                                .mapToDouble(i -> i / 18.0)
                                .toArray(),
                        within(1e-9));
        assertThat(experiment.analysis(0, false)).contains("[b, c, a]", "ok       The neighborhood is symmetric.");
    }
}
