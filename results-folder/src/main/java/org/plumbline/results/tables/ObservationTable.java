package org.plumbline.results.tables;

import static org.plumbline.results.tables.ColumnNames.ERROR;
import static org.plumbline.results.tables.ColumnNames.OBJECTIVE;
import static org.plumbline.results.tables.ColumnNames.OBSERVATIONS_FILE;
import static org.plumbline.results.tables.ColumnNames.PURPOSE;
import static org.plumbline.results.tables.ColumnNames.RESPONSE_PREFIX;
import static org.plumbline.results.tables.ColumnNames.SEED;
import static org.plumbline.results.tables.ColumnNames.SOLUTION_PREFIX;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.random.Seeds;
import org.plumbline.results.journal.ObservationEntry;
import org.plumbline.results.journal.ObservationIndex;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.AlgorithmEntry;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.Manifest.Variable;
import org.plumbline.results.manifest.Pair;

/** Exports the observations of costly problems, in the order of the plan, with one file's index in memory at a time. */
final class ObservationTable {
    /** A file of observations; those of a problem's comparisons have no algorithm, and the run 0. */
    private record Source(ProblemEntry problem, String algorithm, int run, Path file) {}

    private final Layout layout;
    private final Manifest manifest;
    private final List<ProblemEntry> costly;
    private final GivenColumns inputs;
    private final List<Source> sources = new ArrayList<>();

    ObservationTable(Layout layout, Manifest manifest) {
        this.layout = layout;
        this.manifest = manifest;
        costly = manifest.problems().stream().filter(ProblemEntry::costly).toList();
        inputs = new GivenColumns(costly);
        for (ProblemEntry problem : costly) {
            for (AlgorithmEntry algorithm : manifest.algorithms()) {
                Pair pair = new Pair(problem.label(), algorithm.label());
                for (int run = 1; run <= manifest.runs(); run++) {
                    note(new Source(problem, algorithm.label(), run, layout.observations(pair, run)));
                }
            }
            note(new Source(problem, "", 0, layout.comparison(problem.label())));
        }
    }

    /** The size of the files behind the table. They only grow, so an equal size means an equal table. */
    long journaledBytes() {
        return sources.stream()
                .mapToLong(source -> source.file.toFile().length())
                .sum();
    }

    /** Replaces the table, if the experiment has a costly problem. */
    void export() throws IOException {
        if (costly.isEmpty()) {
            return;
        }
        SortedSet<String> responses = new TreeSet<>();
        for (Source source : sources) {
            try (ObservationIndex index = ObservationIndex.of(source.file)) {
                responses.addAll(index.responses());
            }
        }
        SolutionColumns variables = new SolutionColumns(costly);
        try (Drafts drafts = new Drafts(layout.folder())) {
            CsvFile table = drafts.begin(
                    OBSERVATIONS_FILE,
                    List.of(PURPOSE, SEED, OBJECTIVE, ERROR),
                    variables.header(SOLUTION_PREFIX),
                    inputs.header(),
                    Drafts.prefixed(responses, RESPONSE_PREFIX));
            for (Source source : sources) {
                add(source, variables, responses, table);
            }
            drafts.commit();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private void note(Source source) {
        if (Files.exists(source.file)) {
            sources.add(source);
        }
    }

    private void add(Source source, SolutionColumns variables, SortedSet<String> responses, CsvFile table)
            throws IOException {
        List<String> name = Drafts.name(
                new Pair(source.problem.label(), source.algorithm),
                source.run == 0 ? "" : Integer.toString(source.run));
        Seeds seeds = new Seeds(manifest.seed(), source.problem.maxSeed());
        try (ObservationIndex index = ObservationIndex.of(source.file)) {
            Function<List<String>, List<String>> cells = variables.cellsOf(
                    source.problem, index.columns().isEmpty() ? unnamedColumns(source.problem) : index.columns());
            for (ObservationEntry entry : index.observations()) {
                Observation observation = entry.observation();
                Map<String, Double> given = observation == null ? Map.of() : observation.responses();
                Purpose purpose = entry.address().purpose();
                List<String> row = new ArrayList<>();
                row.add((purpose == Purpose.SCENARIO ? Purpose.SEARCH : purpose)
                        .name()
                        .toLowerCase(Locale.ROOT));
                row.add(Integer.toString(
                        seeds.of(source.run, purpose, entry.address().number())));
                row.add(observation == null ? "" : objective(observation, source.problem));
                row.add(Cells.text(entry.error()));
                List<String> values = entry.address().values();
                int columns = Math.min(values.size(), source.problem.variables().size());
                row.addAll(cells.apply(values.subList(0, columns)));
                row.addAll(inputs.cells(source.problem, ObservationEntry.Address.otherInputs(values, columns)));
                responses.forEach(response -> row.add(Cells.number(given.getOrDefault(response, Double.NaN))));
                table.add(name, row);
            }
        }
    }

    /** Under a formula, a reply without a value of its own has one of its responses in that place, which would mislead. */
    private static String objective(Observation observation, ProblemEntry problem) {
        String optimized = problem.aims().objectives().get(0).name();
        boolean borrowed = !optimized.equals(OBJECTIVE)
                && !observation.responses().containsKey(optimized)
                && observation.responses().containsValue(observation.objective());
        return borrowed ? "" : Cells.number(observation.objective());
    }

    /** Format 1 has the values in the order of the space, which for a command's variables is that of their names. */
    private static List<String> unnamedColumns(ProblemEntry problem) {
        List<String> shown = problem.variables().stream().map(Variable::name).toList();
        return problem.plugin().type().equals("command")
                ? shown.stream().sorted().toList()
                : shown;
    }
}
