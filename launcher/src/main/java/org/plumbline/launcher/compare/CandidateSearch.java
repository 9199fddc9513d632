package org.plumbline.launcher.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.decision.Decision;
import org.plumbline.decision.read.CsvCursor;
import org.plumbline.launcher.config.ValidationContext;
import org.plumbline.launcher.config.plan.AlgorithmPlan;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.report.Report;
import org.plumbline.results.journal.RunResult;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.resume.ResultsFolder;
import org.plumbline.results.tables.ColumnNames;
import org.plumbline.text.BadInputException;

/** Works out what is to be compared on each problem, and refuses what cannot be, before any call. */
final class CandidateSearch {
    private static final int MOST_SETTINGS = 2000;
    private static final long MOST_OBSERVATIONS = 10_000_000;
    private static final int MOST_NAMED = 10;

    private final Plan plan;
    private final ResultsFolder folder;
    private final CompareRequest request;
    private final Consumer<String> notices;
    private final Map<String, Decision> decisions;

    /** For each given setting that no problem has taken yet, why the first problem could not. */
    private final Map<GivenSetting, BadInputException> refused = new LinkedHashMap<>();

    private final Set<GivenSetting> taken = new HashSet<>();

    private CandidateSearch(Plan plan, ResultsFolder folder, CompareRequest request, Consumer<String> notices)
            throws IOException {
        this.plan = plan;
        this.folder = folder;
        this.request = request;
        this.notices = notices;
        decisions = Report.decisions(folder.layout().folder());
    }

    /** The settings of each problem, in the order of the plan. */
    static List<Candidates> of(Plan plan, ResultsFolder folder, CompareRequest request, Consumer<String> notices)
            throws IOException {
        CandidateSearch search = new CandidateSearch(plan, folder, request, notices);
        List<Candidates> all = new ArrayList<>();
        for (ProblemPlan planned : plan.problems()) {

            try (ValidationContext context = ValidationContext.in(plan.folder(), false);
                    Problem problem = planned.open(context)) {
                all.add(search.gather(planned, problem.space()));
            }
        }
        search.refused.keySet().removeAll(search.taken);
        if (!search.refused.isEmpty()) {
            throw search.refused.values().iterator().next();
        }
        if (all.stream().allMatch(Candidates::isEmpty)) {
            throw new BadInputException(
                    "There is nothing to compare: no run has a recommendation yet. Run the experiment first.");
        }
        return all;
    }

    /**
     * Changes start from the decision. A comparison may move that, so one that is merely repeated starts where it did
     * before, and makes no call.
     */
    private Candidates gather(ProblemPlan planned, Space space) throws IOException {
        Optional<Decision> decision =
                Optional.ofNullable(decisions.get(planned.label().text()));
        if (decision.isEmpty()) {
            return gather(planned, space, Optional.empty(), notices);
        }
        Function<List<String>, Point> point = values -> space.anyPoint(IntStream.range(0, values.size())
                .boxed()
                .collect(Collectors.toMap(
                        i -> decision.get().problem().variables().get(i).name(), values::get)));
        Point chosen = point.apply(decision.get().chosen().setting());
        Optional<Point> base = repeatedBase(planned, space, decision.get().problem(), point)
                .or(() -> Optional.of(chosen))
                .filter(any -> !decision.get().runs().isEmpty());
        Candidates candidates = gather(planned, space, base, notices);
        if (base.isPresent()) {
            candidates.add(chosen, "recommendation");
        }
        candidates.setIncumbent(chosen);
        decision.get().candidates().stream()
                .filter(one -> one.comparedScenarios() > 0)
                .forEach(one -> candidates.addEarlier(point.apply(one.setting()), (int) one.comparedScenarios()));
        return candidates;
    }

    /** Where the last comparison started, if this one would ask for the same settings from there. */
    private Optional<Point> repeatedBase(
            ProblemPlan planned, Space space, Manifest.ProblemEntry problem, Function<List<String>, Point> point)
            throws IOException {
        Path table = folder.layout().folder().resolve(ColumnNames.COMPARISON_FILE);
        Candidates last = new Candidates();
        if (Files.isRegularFile(table)) {
            CsvCursor.stream(table, List.of(ColumnNames.PROBLEM, ColumnNames.SOURCE), row -> {
                if (row.text(ColumnNames.PROBLEM).equals(problem.label())
                        && row.otherInputs(problem).isEmpty()) {
                    Stream.of(row.text(ColumnNames.SOURCE).split("\\+", -1))
                            .forEach(source ->
                                    last.add(point.apply(row.setting(ColumnNames.SOLUTION_PREFIX, problem)), source));
                }
            });
        }
        Optional<Point> base = last.asked().stream().findFirst();
        try {
            Candidates again = gather(planned, space, base, text -> {});
            return base.filter(
                    any -> !last.changes().isEmpty() && again.changes().equals(last.changes()));
        } catch (BadInputException notFromThere) {
            return Optional.empty();
        }
    }

    private Candidates gather(
            ProblemPlan planned, Space space, Optional<Point> recommendation, Consumer<String> notices)
            throws IOException {
        String label = planned.label().text();
        Candidates candidates = new Candidates();
        recommendation.ifPresent(point -> candidates.add(point, "recommendation"));
        addRuns(planned, space, candidates);
        Optional<Point> start = planned.start().map(space::anyPoint);
        start.ifPresent(point -> candidates.add(point, "start"));

        Optional<Point> base = recommendation.or(() -> start);
        SettingResolver resolver = new SettingResolver(space);
        for (GivenSetting given : request.settings()) {
            try {
                Point setting = resolver.resolve(given, base);
                if (!space.contains(setting)) {
                    notices.accept(label + ": " + setting
                            + " lies beyond the bounds of the search, and is simulated all the same.");
                }
                if (!setting.isUsual()) {
                    // What other inputs do to a setting shows only beside the same setting under the usual ones.
                    candidates.add(
                            setting.under(Map.of()),
                            base.equals(Optional.of(setting.under(Map.of()))) ? "recommendation" : "given");
                }
                candidates.add(setting, "given");
                taken.add(given);
            } catch (BadInputException e) {
                if (resolver.knows(given)) {
                    throw e;
                }
                refused.putIfAbsent(given, e);
            }
        }
        if (request.neighbors() && space.isRows()) {
            notices.accept(label + ": alternatives have no neighbors; name the ones to compare with --with.");
        } else if (request.neighbors()) {
            base.map(candidates::addNeighbors)
                    .filter(barred -> !barred.isEmpty())
                    .ifPresent(barred -> notices.accept(label + ": a constraint rules out the step to "
                            + String.join(", ", barred.subList(0, Math.min(MOST_NAMED, barred.size())))
                            + (barred.size() > MOST_NAMED ? ", and " + (barred.size() - MOST_NAMED) + " more." : ".")));
        }
        if (candidates.size() > MOST_SETTINGS
                || (long) candidates.size() * request.observations() > MOST_OBSERVATIONS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: %,d settings with %,d observations each are more than the limit of %,d settings or %,d observations",
                    label,
                    candidates.size(),
                    request.observations(),
                    MOST_SETTINGS,
                    MOST_OBSERVATIONS));
        }
        return candidates;
    }

    /** A run that failed in its evaluation still has a recommendation, but one that failed earlier has none worth a call. */
    private void addRuns(ProblemPlan planned, Space space, Candidates candidates) throws IOException {
        List<String> names = planned.traits().columns().stream()
                .map(ProblemPlan.Column::name)
                .sorted()
                .toList();
        for (AlgorithmPlan algorithm : plan.algorithms()) {
            Pair pair = new Pair(planned.label().text(), algorithm.label().text());
            for (int run = 1; run <= plan.runs(); run++) {
                folder.result(pair, run)
                        .filter(result -> result.status() != RunResult.Status.FAILED
                                || result.counts().evaluations() > 0)
                        .map(RunResult::solution)
                        .filter(values -> values.size() == names.size())
                        .ifPresent(values -> candidates.add(
                                space.point(IntStream.range(0, names.size())
                                        .boxed()
                                        .collect(Collectors.toMap(names::get, values::get))),
                                "recommendation"));
            }
        }
    }
}
