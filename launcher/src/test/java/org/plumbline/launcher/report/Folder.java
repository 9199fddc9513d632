package org.plumbline.launcher.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.report.Report;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.ManifestFile;
import org.plumbline.results.manifest.ModelEntry;
import org.plumbline.results.tables.Cells;

/** A results folder with made-up rows. A label such as {@code a[k=1]} is a member of a sweep. */
final class Folder {
    private static final Map<String, String> HEADERS = Map.of(
            "runs.csv",
            "status observations estimate true_objective",
            "progress.csv",
            "checkpoint objective source gap",
            "visited.csv",
            "observations mean sd",
            "notices.csv",
            "key text",
            "observations.csv",
            "seed objective error",
            "front.csv",
            "requirements",
            "comparison.csv",
            "source observations objective verdict");

    final Path path;
    List<String> problems = List.of("p");
    List<String> algorithms = List.of("a");
    List<Manifest.Variable> variables = List.of(new Manifest.Variable("x", true));
    int runs = 1;
    String goal = "minimize";
    Double optimum;
    List<String> requirements = List.of();
    List<Manifest.Objective> objectives = List.of();
    boolean toleratesFailures;
    String guarantee = "";
    Manifest.Limits budget = new Manifest.Limits(100L, null, null);
    String experiment = "seed = 1\n";

    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    Folder(Path path) {
        this.path = path;
        HEADERS.keySet().forEach(table -> tables.put(table, new ArrayList<>()));
    }

    /** Adds a run that is {@code ok}, unless the cells, given as names and values in turn, say otherwise. */
    Folder run(String problem, String algorithm, int run, Object... cells) {
        Object[] usual = {"status", "ok", "stop", "observations", "observations", 100, "solution.x", 1};
        return add(
                "runs.csv",
                problem,
                algorithm,
                run,
                Stream.concat(Stream.of(usual), Stream.of(cells)).toArray());
    }

    /** Adds runs 1, 2 and so on of an algorithm on the first problem, with these values in one column. */
    Folder results(String algorithm, String column, double... values) {
        runs = Math.max(runs, values.length);
        for (int run = 1; run <= values.length; run++) {
            run(problems.get(0), algorithm, run, column, values[run - 1]);
        }
        return this;
    }

    /** Adds a row to the first run of the first pair. */
    Folder row(String table, Object... cells) {
        return add(table, problems.get(0), algorithms.get(0), 1, cells);
    }

    /** The cells of an estimate of the objective in {@code runs.csv}, followed by others. */
    static Object[] estimate(double mean, double half, Object... cells) {
        return Stream.concat(
                        Stream.of("estimate", mean, "ci_low", mean - half, "ci_high", mean + half), Stream.of(cells))
                .toArray();
    }

    /** The same of the improvement. */
    static Object[] improvement(double mean, double half, Object... cells) {
        return Stream.concat(
                        Stream.of("improvement", mean, "improvement_low", mean - half, "improvement_high", mean + half),
                        Stream.of(cells))
                .toArray();
    }

    /** The same of a response. */
    static Object[] response(String name, double mean, double half, Object... cells) {
        return Stream.concat(
                        Stream.of(
                                "response." + name,
                                mean,
                                "response_low." + name,
                                mean - half,
                                "response_high." + name,
                                mean + half),
                        Stream.of(cells))
                .toArray();
    }

    Folder add(String table, String problem, String algorithm, Object run, Object... cells) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("problem", problem, "algorithm", algorithm, "run", run));
        for (int i = 0; i < cells.length; i += 2) {
            row.put((String) cells[i], cells[i + 1]);
        }
        tables.get(table).add(row);
        return this;
    }

    Path write() throws IOException {
        Files.createDirectories(path);
        ManifestFile.write(path, manifest());
        Files.writeString(path.resolve("experiment.conf"), experiment);
        for (Map.Entry<String, List<Map<String, Object>>> table : tables.entrySet()) {
            Set<String> header = new LinkedHashSet<>(
                    List.of(("problem algorithm run " + HEADERS.get(table.getKey())).split(" ", -1)));
            table.getValue().forEach(row -> header.addAll(row.keySet()));
            try (CsvWriter csv = CsvWriter.builder().build(path.resolve(table.getKey()))) {
                csv.writeRecord(header);
                table.getValue()
                        .forEach(row -> csv.writeRecord(header.stream()
                                .map(column -> cell(row.getOrDefault(column, "")))
                                .toList()));
            }
        }
        return path;
    }

    /** Builds the report, and returns its closing table with single spaces between words. */
    String closing() throws IOException {
        return closing(write()).replaceAll("\\s+", " ");
    }

    static String closing(Path folder) throws IOException {
        StringWriter out = new StringWriter();
        Report.build(folder).printAll(new PrintWriter(out));
        return out.toString();
    }

    String page() throws IOException {
        Report.build(write());
        return Files.readString(path.resolve("report.html"));
    }

    static List<Map<String, String>> summary(Path folder) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("summary.csv"))) {
            return csv.stream().map(row -> row.getFieldsAsMap()).toList();
        }
    }

    private Manifest manifest() {
        Manifest.PluginEntry plugin = new Manifest.PluginEntry("made-up", "built-in", "0.1.0", "");
        return new Manifest(
                Manifest.FORMAT,
                "0.1.0",
                "trial",
                1,
                runs,
                null,
                problems.stream()
                        .map(label -> new Manifest.ProblemEntry(
                                label,
                                block(label),
                                swept(label),
                                plugin,
                                Map.of(),
                                Map.of(),
                                goal,
                                variables,
                                optimum,
                                true,
                                false,
                                budget,
                                new Manifest.Scoring(30, 10, "observations", null, false),
                                new Manifest.Aims(
                                        objectives.isEmpty()
                                                ? Manifest.Aims.of(goal).objectives()
                                                : objectives,
                                        requirements,
                                        0.95,
                                        toleratesFailures,
                                        20,
                                        Map.of(),
                                        List.of()),
                                8,
                                List.of(),
                                List.of(),
                                ModelEntry.NONE))
                        .toList(),
                algorithms.stream()
                        .map(label -> new Manifest.AlgorithmEntry(
                                label, block(label), swept(label), plugin, Map.of(), List.of(), 1, guarantee))
                        .toList(),
                List.of());
    }

    private static String block(String label) {
        return label.replaceFirst("\\[.*=.*]$", "");
    }

    private static Map<String, String> swept(String label) {
        Map<String, String> swept = new LinkedHashMap<>();
        if (!block(label).equals(label)) {
            for (String setting : label.substring(block(label).length() + 1, label.length() - 1)
                    .split(",", -1)) {
                swept.put(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
            }
        }
        return swept;
    }

    private static String cell(Object value) {
        return value instanceof Number number ? Cells.number(number.doubleValue()) : Cells.text(value.toString());
    }
}
