package org.plumbline.launcher.folders;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.problem.Simulation;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Parameter;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.launcher.Launch;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.plugins.Plugin;
import org.plumbline.launcher.runs.Backend;
import org.plumbline.launcher.runs.LocalBackend;
import org.plumbline.launcher.runs.Stop;

/** An experiment on a costly model inside the test's process, whose calls a test can count, fail, stop and kill. */
final class Lab implements ProblemProvider {
    private static final Catalogue BUILT_IN = Catalogue.builtIn();
    private static final Parameter<Integer> MOST =
            Parameter.integer("most", "The bound of x.").orElse(30).withoutEffectOnObservations();
    private static final String EXPERIMENT = """
            problems.lab { start { x = 25, y = 25 } }
            budget.observations = 40
            evaluation.final = 3
            checkpoints.observations = [10, 30]
            """;

    /** A call that the model was paid for, and the text of its file then. */
    record Call(String model, int seed, Point solution) {
        String key() {
            return model + " " + seed + " " + solution;
        }
    }

    final Path home;
    final List<Call> calls = Collections.synchronizedList(new ArrayList<>());
    final List<Parameter<?>> parameters = new ArrayList<>(List.of(MOST));
    String algorithm = "planner";
    int revision = 1;

    /** The calls by which a launch has asked whether the model has changed. They are not among the others. */
    final List<Call> repeated = new ArrayList<>();

    /** A part of the model that no file shows: what it adds to each objective. */
    ToDoubleFunction<Point> hidden = solution -> 0;

    String hiddenName = "";

    /** Whether the seed has any effect. */
    boolean noisy = true;

    /** Hears each call once it is paid for, and may throw. */
    Consumer<Call> onCall = call -> {};

    Runnable onClose = () -> {};

    ProblemContext context;
    private Stop stop;
    private int callsLeft = Integer.MAX_VALUE;
    private Runnable atLastCall = () -> {};

    Lab(Path home) {
        this.home = home;
        write("model/model.txt", "first");
    }

    Path results() {
        return home.resolve("results");
    }

    /** The first default folder. */
    Path out() {
        return results().resolve("lab");
    }

    void write(String file, String text) {
        io(() -> {
            Files.createDirectories(home.resolve(file).getParent());
            Files.writeString(home.resolve(file), text);
        });
    }

    /** Runs the experiment, on one thread unless it says otherwise. An option with an equals sign overrides a key. */
    Launch run(String... options) {
        List<String> args = args("run", options);
        if (!args.contains("--threads")) {
            args.addAll(List.of("--threads", "1"));
        }
        return launch(args);
    }

    /** Runs it until so many more calls have been answered, and then as Ctrl-C does. */
    Launch stopAfter(int more, String... options) {
        callsLeft = more;
        try {
            return run(options);
        } finally {
            callsLeft = Integer.MAX_VALUE;
        }
    }

    /** The same, but leaves the results as they were at that moment, as {@code kill -9} does. */
    void killAfter(int more, String... options) {
        Path moment = home.resolve("moment");
        atLastCall = () -> copy(results(), moment);
        stopAfter(more, options);
        atLastCall = () -> {};
        if (Files.exists(moment)) {
            restore(moment);
        }
    }

    List<String> args(String command, String... options) {
        if (!Files.exists(home.resolve("lab.conf"))) {
            write("lab.conf", EXPERIMENT + "algorithms.only.type = " + algorithm + "\n");
        }
        List<String> args =
                new ArrayList<>(List.of(command, home.resolve("lab.conf").toString()));
        Stream.of(options)
                .forEach(option -> args.addAll(option.contains("=") ? List.of("--set", option) : List.of(option)));
        return args;
    }

    Launch launch(List<?> args) {
        List<Plugin<AlgorithmProvider>> algorithms = new ArrayList<>(BUILT_IN.algorithms());
        Planner planner = new Planner(revision);
        algorithms.add(new Plugin<>(planner, planner.description(), "lab.jar", "1", ""));
        Catalogue catalogue = new Catalogue(
                algorithms, List.of(new Plugin<>(this, description(), "lab.jar", "1", "")), List.of(), List.of());
        Backend stoppable = batch -> {
            stop = batch.stop();
            new LocalBackend().run(batch);
        };
        System.setProperty("plumbline.results", results().toString());
        try {
            return Launch.with(
                    binder -> {
                        binder.bind(Catalogue.class).toInstance(catalogue);
                        binder.bind(Backend.class).toInstance(stoppable);
                    },
                    args.toArray());
        } finally {
            System.clearProperty("plumbline.results");
        }
    }

    /** The commands that a launch's messages end with, without the program's name. */
    static List<List<String>> suggestions(Launch launch) {
        return launch.err()
                .lines()
                .filter(line -> line.contains(": plumbline "))
                .map(line -> List.of(
                        line.replaceFirst(".*: plumbline ", "").replace("'", "").split(" ")))
                .toList();
    }

    List<Map<String, String>> table(String name) {
        return Launch.table(out().resolve(name));
    }

    Map<String, String> firstRun() {
        return table("runs.csv").get(0);
    }

    List<String> paid() {
        return calls.stream().map(Call::key).toList();
    }

    /** Puts a copy of the results back in their place. */
    void restore(Path copy) {
        io(() -> {
            MoreFiles.deleteRecursively(results(), RecursiveDeleteOption.ALLOW_INSECURE);
            Files.move(copy, results());
        });
    }

    static void copy(Path from, Path to) {
        io(() -> {
            try (Stream<Path> tree = Files.walk(from)) {
                for (Path file :
                        tree.filter(path -> !path.toString().endsWith(".draft")).toList()) {
                    Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        });
    }

    @Override
    public Description description() {
        return Description.of(
                "lab", "A noisy bowl, with a response that pulls the other way.", parameters.toArray(Parameter[]::new));
    }

    @Override
    public Problem create(Settings settings, ProblemContext given) {
        context = given;
        Space space = Space.of(Variable.integer("y", 0, 30), Variable.integer("x", 0, settings.get(MOST)));
        return new Problem() {
            @Override
            public Space space() {
                return space;
            }

            @Override
            public boolean isCostly() {
                return true;
            }

            @Override
            public List<Path> inputs() {
                return List.of(home.resolve("model"));
            }

            @Override
            public void close() {
                onClose.run();
            }

            @Override
            public double observe(Point solution, Simulation simulation) {
                if (given.isExamined()) {
                    repeated.add(call(solution, simulation.seed()));
                } else {
                    pay(solution, simulation.seed());
                }
                double x = solution.number("x");
                double y = solution.number("y");
                simulation.record("wait", 20 - x + simulation.random().nextGaussian());
                return (x - 7) * (x - 7)
                        + (y - 3) * (y - 3)
                        + hidden.applyAsDouble(solution)
                        + (noisy ? 5 : 0) * simulation.random().nextGaussian();
            }
        };
    }

    private synchronized void pay(Point solution, int seed) {
        if (callsLeft-- <= 0) {
            if (!stop.isRequested()) {
                atLastCall.run();
                stop.request();
            }
            throw new SimulationException("it was stopped");
        }
        calls.add(call(solution, seed));
        onCall.accept(calls.get(calls.size() - 1));
    }

    String model() {
        try {
            return Files.readString(home.resolve("model/model.txt")) + hiddenName;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Call call(Point solution, int seed) {
        return new Call(model(), seed, solution);
    }

    interface Work {
        void run() throws IOException;
    }

    static void io(Work work) {
        try {
            work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
