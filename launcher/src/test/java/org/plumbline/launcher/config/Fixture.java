package org.plumbline.launcher.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.problem.Simulation;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Parameter;
import org.plumbline.api.settings.Setting;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.launcher.config.keys.Canonical;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.plugins.Plugin;
import org.plumbline.text.BadInputException;

/** Reads experiments from a folder, with the built-in plugins and two whose behaviour a test chooses. */
final class Fixture {
    /** Two lines that make a valid experiment. */
    static final String BASE = "problems.ten-states {}\nbudget.observations = 100\n";

    private static final Catalogue BUILT_IN = Catalogue.builtIn();

    final Path folder;
    final AtomicInteger opened = new AtomicInteger();
    final AtomicInteger closed = new AtomicInteger();
    final List<String> warnings = new ArrayList<>();
    final List<Path> logs = new ArrayList<>();

    Fixture(Path folder) {
        this.folder = folder;
    }

    Plan read(String text, String... overrides) {
        return read(write("a.conf", text.getBytes(StandardCharsets.UTF_8)), overrides);
    }

    Plan read(Path file, String... overrides) {
        List<Plugin<AlgorithmProvider>> algorithms = new ArrayList<>(BUILT_IN.algorithms());
        algorithms.add(new Plugin<>(new Picky(), new Picky().description(), "picky.jar", "1", ""));
        List<Plugin<ProblemProvider>> problems = new ArrayList<>(BUILT_IN.problems());
        problems.add(new Plugin<>(new Box(), new Box().description(), "box.jar", "1", ""));
        return new ExperimentReader(new Catalogue(algorithms, problems, warnings, List.of()))
                .read(file, List.of(overrides));
    }

    /** The faults of an experiment, with the folder left out of file names. */
    List<String> faults(String text, String... overrides) {
        return faults(write("a.conf", text.getBytes(StandardCharsets.UTF_8)), overrides);
    }

    List<String> faults(Path file, String... overrides) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> read(file, overrides));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.getMessage().replace(folder + File.separator, "").lines().toList();
    }

    /** The only fault of an experiment. */
    String fault(String text, String... overrides) {
        List<String> faults = faults(text, overrides);
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Everything in a plan, in a form that can be compared. */
    static List<Object> contents(Plan plan) {
        List<Object> contents = new ArrayList<>(List.of(plan.runs(), plan.seed()));
        for (ProblemPlan problem : plan.problems()) {
            contents.add(List.of(
                    problem.label(),
                    problem.identity(),
                    Canonical.print(problem.settings().plain()),
                    problem.aims(),
                    problem.parallelism(),
                    problem.finalEvaluationGiven(),
                    problem.start(),
                    problem.budget(),
                    problem.checkpoints().map(given -> List.of(given.countIterations(), given.values())),
                    problem.finalEvaluation(),
                    problem.checkpointEvaluation(),
                    problem.traits()));
        }
        plan.algorithms().forEach(algorithm -> contents.add(List.of(algorithm.label(), algorithm.identity())));
        return contents;
    }

    static List<String> problems(Plan plan) {
        return plan.problems().stream().map(problem -> problem.label().text()).toList();
    }

    static List<String> algorithms(Plan plan) {
        return plan.algorithms().stream().map(each -> each.label().text()).toList();
    }

    /** A problem that knows no objective, and must not be observed. */
    private final class Box implements ProblemProvider {
        private static final Parameter<Integer> SIZE =
                Parameter.integer("size", "Levels.").orElse(5);
        private static final Parameter<Integer> CONFIDENCE = Parameter.integer(
                        "confidence", "Named like a key of the experiment.")
                .optional();
        private static final Parameter<Boolean> COSTLY =
                Parameter.flag("costly", "Whether it is.").orElse(false);
        private static final Parameter<String> DATA =
                Parameter.text("data", "A file.").optional();
        private static final Parameter<Duration> TIMEOUT =
                Parameter.duration("timeout", "A wait.").optional().withoutEffectOnResults();
        private static final Parameter<List<String>> WORDS = Parameter.of(
                        "words",
                        "Any texts.",
                        "a list",
                        list -> list.asList().stream().map(Setting::asText).toList())
                .optional();

        @Override
        public Description description() {
            return Description.of("box", "A test.", SIZE, COSTLY, DATA, TIMEOUT, WORDS, CONFIDENCE);
        }

        @Override
        public Problem create(Settings settings, ProblemContext context) {
            if (settings.get(SIZE) == 13) {
                throw new IllegalStateException("unlucky");
            }
            Space space = Space.of(
                    Variable.integer("n", 1, settings.get(SIZE)), Variable.categorical("rule", List.of("fifo", "1.0")));
            logs.add(context.logs());
            if (settings.get(COSTLY)) {
                write(context.logs().resolve("early.log").toString(), "started");
            }
            opened.incrementAndGet();
            return new Problem() {
                @Override
                public Space space() {
                    return space;
                }

                @Override
                public double observe(Point solution, Simulation simulation) {
                    throw new AssertionError("Validation must not simulate");
                }

                @Override
                public boolean isCostly() {
                    return settings.get(COSTLY);
                }

                @Override
                public List<Path> inputs() {
                    return settings.find(DATA).map(context.folder()::resolve).stream()
                            .toList();
                }

                @Override
                public void close() {
                    closed.incrementAndGet();
                }
            };
        }
    }

    /** An algorithm that stops by itself, and refuses a space of more than ten solutions. */
    private static final class Picky implements AlgorithmProvider, Algorithm {
        @Override
        public Description description() {
            return Description.of("picky", "A test.");
        }

        @Override
        public Algorithm create(Settings settings) {
            return this;
        }

        @Override
        public void run(Search search) {
            search.next(search.start());
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.TRADE_OFFS);
        }

        @Override
        public boolean stopsByItself() {
            return true;
        }

        @Override
        public Optional<String> refusal(Space space) {
            return space.points().size() > 10 ? Optional.of("it needs at most ten solutions") : Optional.empty();
        }
    }
}
