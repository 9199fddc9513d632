package org.plumbline.results.resume;

import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.Manifest.Variable;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.tables.ColumnNames;
import org.plumbline.results.tables.Exporter;

/** Says which line of an experiment file would reuse the observations that a changed experiment leaves behind. */
final class HistoryAdvice {
    private HistoryAdvice() {}

    /** The advice, starting with a line break; empty if there is nothing to reuse. It sees to it that the table exists. */
    static String on(EarlierFolder earlier, WantedExperiment wanted) {
        Map<String, Set<String>> before = earlier.manifest().problems().stream()
                .filter(ProblemEntry::costly)
                .collect(Collectors.toMap(ProblemEntry::label, HistoryAdvice::variables, (first, second) -> first));
        Path table = earlier.layout().folder().resolve(ColumnNames.OBSERVATIONS_FILE);
        Path base = wanted.base().toAbsolutePath().normalize();
        Path whole = table.toAbsolutePath().normalize();
        // No relative path leads to another drive.
        String name = (whole.startsWith(base.getRoot()) ? base.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
        Set<String> lines = wanted.manifest().problems().stream()
                .filter(problem -> variables(problem).equals(before.get(problem.label())))
                .filter(problem -> !problem.history().contains(name))
                // Under other formulas the search starts from them by itself.
                .filter(problem -> earlier.manifest().problems().stream()
                        .noneMatch(old -> old.label().equals(problem.label())
                                && !PaidCalls.formulas(old).equals(PaidCalls.formulas(problem))))
                .filter(problem -> wanted.manifest().algorithms().stream()
                        .noneMatch(algorithm -> earlier.changes().spares(new Pair(problem.label(), algorithm.label()))))
                .map(problem -> line(problem, name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return lines.isEmpty() || !hasRows(earlier, table)
                ? ""
                : "\n"
                        + (isOfAnotherModel(earlier, wanted)
                                ? "The earlier observations are of the model as it was, and may mislead the search. Only if its results have hardly changed, let it start from them by adding to the experiment file:"
                                : "To let the search start from the earlier observations, add to the experiment file:")
                        + "\n  "
                        + String.join("\n  ", lines);
    }

    private static boolean isOfAnotherModel(EarlierFolder earlier, WantedExperiment wanted) {
        EarlierProblems before = new EarlierProblems(
                List.of(earlier),
                earlier.manifest().withProblems(wanted.manifest().problems()));
        return wanted.manifest().problems().stream()
                .filter(ProblemEntry::costly)
                .anyMatch(problem -> before.like(problem).stream()
                        .noneMatch(old -> old.looksLike(problem)
                                && old.replies().generation()
                                        == problem.model().replies().generation()));
    }

    private static Set<String> variables(ProblemEntry problem) {
        return problem.variables().stream().map(Variable::name).collect(Collectors.toSet());
    }

    private static String line(ProblemEntry problem, String table) {
        List<String> files = Stream.concat(problem.history().stream(), Stream.of(table))
                .map(HistoryAdvice::quoted)
                .toList();
        String block = problem.block().matches("[\\w-]+") ? problem.block() : quoted(problem.block());
        return "problems." + block + ".history = " + (files.size() == 1 ? files.get(0) : files);
    }

    private static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }

    private static boolean hasRows(EarlierFolder earlier, Path table) {
        try {
            try (FolderLock lock = FolderLock.tryTake(earlier.layout()).orElse(null)) {
                if (lock != null) {
                    Exporter.exportObservations(earlier.layout(), earlier.manifest());
                }
            }
            try (Stream<String> lines = Files.lines(table)) {
                return lines.skip(1).findAny().isPresent();
            }
        } catch (IOException unusable) {
            // Advice is no reason to fail the new experiment.
            return false;
        }
    }
}
