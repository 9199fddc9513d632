package org.plumbline.benchmarks.speed;

import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.launcher.cli.Main;

/** Runs experiments as a user does, each in a JVM of its own, in a folder that is deleted at the end. */
final class Forks implements Closeable {
    private final Path folder;
    private int experiments;

    /** The launcher, which prints its processor time in milliseconds as it ends. */
    static final class Timed {
        private Timed() {}

        public static void main(String[] args) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> System.out.println(ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toMillis())));
            Main.main(args);
        }
    }

    /** A results folder, and the seconds from the start of its JVM to the end: by the clock, and of the processor. */
    record Finished(Path results, double seconds, double processorSeconds) {
        /** The least search time per observation among the runs of a pair, in nanoseconds. */
        double fastest(String problem, String algorithm) throws IOException {
            try (CsvReader<NamedCsvRecord> runs = CsvReader.builder().ofNamedCsvRecord(results.resolve("runs.csv"))) {
                return runs.stream()
                        .filter(row -> row.getField("problem").equals(problem)
                                && row.getField("algorithm").equals(algorithm))
                        .mapToDouble(row -> 1e9
                                * Double.parseDouble(row.getField("seconds"))
                                / Double.parseDouble(row.getField("observations")))
                        .min()
                        .orElseThrow();
            }
        }
    }

    Forks() throws IOException {
        folder = Files.createTempDirectory("plumbline-benchmark");
    }

    Finished run(String experiment, int threads, int heapMegabytes) throws IOException, InterruptedException {
        return run(experiment, threads, heapMegabytes, folder.resolve("results-" + ++experiments));
    }

    Finished run(String experiment, int threads, int heapMegabytes, Path results)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("experiment.conf"), experiment);
        Path log = folder.resolve("launcher.log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-Xmx" + heapMegabytes + "m"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Timed.class.getName()));
        command.addAll(List.of("run", file.toString(), "--out", results.toString(), "--threads", "" + threads));
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("The launcher failed:\n" + Files.readString(log));
        }
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        return new Finished(results, seconds, Double.parseDouble(Iterables.getLast(Files.readAllLines(log))) / 1000);
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
