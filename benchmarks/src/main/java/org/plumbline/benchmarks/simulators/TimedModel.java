package org.plumbline.benchmarks.simulators;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A scratch folder with the Python model, which is driven once: by the launcher, or through a bare pipe. */
final class TimedModel implements AutoCloseable {
    private static final String PROBLEM = """
            problems.bowl {
              type = command
              command = [python3, model.py, "SLEEP"]
              variables {
                a { min = 1, max = 20 }
                b { min = 1, max = 20 }
                c { min = 1, max = 20 }
                d { min = 1, max = 20 }
              }
            }
            """;

    /**
     * How long it took.
     *
     * @param whole the seconds of the whole command, start-up and report included
     * @param working the seconds from the first request to the last reply, by the model's own clock
     * @param processor the processor seconds that the launcher took meanwhile
     * @param wholeProcessor those that it took in all
     */
    record Timing(double whole, double working, long observations, double processor, double wholeProcessor) {
        double microsEach() {
            return 1e6 * working / observations;
        }
    }

    private final Path folder = Files.createTempDirectory("plumbline-simulators");
    private final String sleep;

    /** The model sleeps for the given seconds in each observation. */
    TimedModel(String sleep) throws IOException {
        this.sleep = sleep;
        try (InputStream model = Objects.requireNonNull(TimedModel.class.getResourceAsStream("model.py"))) {
            Files.copy(model, folder.resolve("model.py"));
        }
    }

    /** Runs an experiment in a JVM of its own, as a user would. */
    Timing launch(String settings, int threads) throws IOException, InterruptedException {
        return launch(System.getProperty("java.class.path"), settings, threads);
    }

    /** Does so with the Plumbline on a class path. */
    Timing launch(String classPath, String settings, int threads) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("study.conf"), PROBLEM.replace("SLEEP", sleep) + settings);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        long start = System.nanoTime();
        Process launcher = new ProcessBuilder(
                        java,
                        "-XX:+UseSerialGC",
                        "-cp",
                        classPath,
                        "org.plumbline.launcher.cli.Main",
                        "run",
                        file.toString(),
                        "--out=" + folder.resolve("results"),
                        "--threads=" + threads,
                        "--quiet")
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start();
        return finish(launcher, start);
    }

    /** Writes a line and reads a line, with no parsing, timeout or journal. */
    Timing exchange(int observations) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process model = new ProcessBuilder("python3", "model.py", sleep)
                .directory(folder.toFile())
                .redirectError(Redirect.INHERIT)
                .start();
        byte[] request =
                "{\"solution\": {\"a\": 7, \"b\": 12, \"c\": 5, \"d\": 9}, \"seed\": 1234567890}\n".getBytes(UTF_8);
        try (BufferedReader replies = model.inputReader(UTF_8);
                OutputStream requests = model.getOutputStream()) {
            for (int i = 0; i < observations; i++) {
                requests.write(request);
                requests.flush();
                Objects.requireNonNull(replies.readLine(), "The model ended early");
            }
        }
        return finish(model, start);
    }

    /** Each solution that was simulated with its mean, and each recommendation. These files hold no times. */
    List<String> results() throws IOException {
        return List.of(
                Files.readString(folder.resolve("results/visited.csv")),
                Files.readString(folder.resolve("results/progress.csv")),
                Files.readString(folder.resolve("results/summary.csv")));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private Timing finish(Process process, long start) throws IOException, InterruptedException {
        TreeMap<Double, Double> processor = new TreeMap<>(Map.of(0.0, 0.0));
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            process.info()
                    .totalCpuDuration()
                    .ifPresent(used -> processor.put(System.currentTimeMillis() / 1e3, used.toNanos() / 1e9));
        }
        if (process.exitValue() != 0) {
            throw new IOException("The command ended with status " + process.exitValue());
        }
        double whole = (System.nanoTime() - start) / 1e9;
        DoubleSummaryStatistics moments = new DoubleSummaryStatistics();
        long observations = 0;
        for (String span : Files.readAllLines(folder.resolve("spans"))) {
            String[] fields = span.split(" ", -1);
            moments.accept(Double.parseDouble(fields[0]));
            moments.accept(Double.parseDouble(fields[1]));
            observations += Long.parseLong(fields[2]);
        }
        return new Timing(
                whole,
                moments.getMax() - moments.getMin(),
                observations,
                processor.floorEntry(moments.getMax()).getValue()
                        - processor.floorEntry(moments.getMin()).getValue(),
                processor.lastEntry().getValue());
    }
}
