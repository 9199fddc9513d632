package org.plumbline.benchmarks.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.ManifestFile;
import org.plumbline.results.manifest.ModelEntry;
import org.plumbline.results.manifest.Pair;

/** The size of a made-up experiment, whose problems and algorithms are both sweeps. */
record Shape(int problems, int algorithms, int runs) {
    private static final int CHECKPOINTS = 51;
    private static final long STRIDE = 100;

    long totalRuns() {
        return (long) problems * algorithms * runs;
    }

    /** Writes a results folder in which gaps fall at random, with all the digits that real ones have. */
    void write(Path folder) throws IOException {
        Manifest manifest = manifest();
        ManifestFile.write(folder, manifest);
        Files.writeString(folder.resolve("experiment.conf"), "runs = " + runs + "\n");
        Files.writeString(folder.resolve("visited.csv"), "problem,algorithm,run,observations,mean,sd\n");
        Files.writeString(folder.resolve("notices.csv"), "problem,algorithm,run,key,text\n");
        Random random = new Random(1);
        try (CsvWriter ends = table(folder, "runs.csv", "status stop settled true_objective estimate");
                CsvWriter progress = table(folder, "progress.csv", "checkpoint source objective")) {
            for (Pair pair : manifest.pairs()) {
                for (int run = 1; run <= runs; run++) {
                    double gap = 1 + random.nextDouble();
                    long used = 0;
                    for (int step = 0; step < CHECKPOINTS; step++) {
                        used = step * STRIDE;
                        gap = random.nextInt(100) == 0 ? 0 : gap * (0.8 + 0.2 * random.nextDouble());
                        add(progress, pair, run, used, gap, used, "true", 1 + gap);
                    }
                    add(ends, pair, run, used, gap, "ok", "observations", used, 1 + gap, 1 + random.nextGaussian());
                }
            }
        }
    }

    @Override
    public String toString() {
        return problems + " x " + algorithms + " x " + runs;
    }

    private static CsvWriter table(Path folder, String name, String columns) throws IOException {
        String header = "problem algorithm run iterations observations gap solution.x " + columns;
        return CsvWriter.builder().build(folder.resolve(name)).writeRecord(header.split(" ", -1));
    }

    private static void add(CsvWriter table, Pair pair, int run, long used, double gap, Object... rest) {
        Stream<Object> shared = Stream.of(pair.problem(), pair.algorithm(), run, used, used, gap, (long) (1e9 * gap));
        table.writeRecord(
                Stream.concat(shared, Stream.of(rest)).map(String::valueOf).toList());
    }

    private Manifest manifest() {
        Manifest.PluginEntry plugin = new Manifest.PluginEntry("made-up", "built-in", "0", "");
        List<Manifest.Variable> variables = List.of(new Manifest.Variable("x", true));
        Manifest.Limits budget = new Manifest.Limits((CHECKPOINTS - 1) * STRIDE, null, null);
        Manifest.Scoring scoring = new Manifest.Scoring(30, 10, "observations", null, false);
        List<Manifest.ProblemEntry> problemSweep = IntStream.rangeClosed(1, problems)
                .mapToObj(size -> new Manifest.ProblemEntry(
                        "problem[size=" + size + "]",
                        "problem",
                        Map.of("size", Integer.toString(size)),
                        plugin,
                        Map.of(),
                        Map.of(),
                        "minimize",
                        variables,
                        1.0,
                        false,
                        true,
                        budget,
                        scoring,
                        Manifest.Aims.of("minimize"),
                        8,
                        List.of(),
                        List.of(),
                        ModelEntry.NONE))
                .toList();
        List<Manifest.AlgorithmEntry> algorithmSweep = IntStream.rangeClosed(1, algorithms)
                .mapToObj(tests -> new Manifest.AlgorithmEntry(
                        "ruler[tests=" + tests + "]",
                        "ruler",
                        Map.of("tests", Integer.toString(tests)),
                        plugin,
                        Map.of(),
                        List.of(),
                        1,
                        ""))
                .toList();
        return new Manifest(Manifest.FORMAT, "0", "benchmark", 1, runs, null, problemSweep, algorithmSweep, List.of());
    }
}
