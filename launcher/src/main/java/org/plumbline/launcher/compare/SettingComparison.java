package org.plumbline.launcher.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.decision.Decision;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Execution;
import org.plumbline.engine.Journal;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.RunFailedException;
import org.plumbline.engine.Supervision;
import org.plumbline.engine.Workers;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.runs.Stop;
import org.plumbline.launcher.runs.Surroundings;
import org.plumbline.launcher.runs.Watcher;
import org.plumbline.launcher.runs.guard.AnswerAudit;
import org.plumbline.launcher.runs.guard.GuardedJournal;
import org.plumbline.launcher.runs.guard.InputWatch;
import org.plumbline.launcher.runs.guard.OutageWatch;
import org.plumbline.launcher.runs.guard.Retractions;
import org.plumbline.launcher.runs.model.RepeatedCall;
import org.plumbline.report.Report;
import org.plumbline.results.journal.ObservationEntry.Address;
import org.plumbline.results.journal.ObservationLog;
import org.plumbline.results.journal.UntestedLog;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.resume.ResultsFolder;
import org.plumbline.results.tables.ComparisonFiles;
import org.plumbline.results.tables.ComparisonFiles.Compared;
import org.plumbline.text.BadInputException;

/** Makes the comparison of an experiment that has run, one problem after the other, and writes its table. */
public final class SettingComparison {
    private final Plan plan;
    private final ResultsFolder folder;
    private final int threads;
    private final Watcher watcher;
    private final Stop stop;
    private final Retractions retractions = new Retractions();

    public SettingComparison(Plan plan, ResultsFolder folder, int threads, Watcher watcher, Stop stop) {
        this.plan = plan;
        this.folder = folder;
        this.threads = threads;
        this.watcher = watcher;
        this.stop = stop;
    }

    /** Refuses a setting that cannot be simulated, without a call. */
    public static void validate(Plan plan, ResultsFolder folder, CompareRequest request) throws IOException {
        folder.export();
        CandidateSearch.of(plan, folder, request, notice -> {});
    }

    /**
     * Compares, and replaces {@code comparison.csv} if that got to its end. The watcher hears of a problem as of a run.
     *
     * @param executions where the calls of a costly problem go, if not to this machine's threads
     * @return whether it is finished, and was not stopped or left with abandoned calls
     * @throws BadInputException before any call, for a setting that cannot be simulated
     * @throws RunFailedException if a model fails
     */
    public boolean run(CompareRequest request, Function<ProblemPlan, Optional<Execution>> executions)
            throws IOException {
        folder.export();
        List<Candidates> candidates = CandidateSearch.of(plan, folder, request, watcher::tell);
        try {
            plan.problems()
                    .forEach(problem ->
                            problem.seeds(plan.seed()).requireRoom(Purpose.COMPARISON, request.observations(), 1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        List<ComparisonTable> tables = new ArrayList<>();
        boolean finished = true;
        watcher.begin(candidates.size(), 0);
        try (Workers workers = Workers.of(threads)) {
            stop.then(workers::close);
            for (int i = 0; i < candidates.size() && !stop.isRequested(); i++) {
                ProblemPlan problem = plan.problems().get(i);
                Candidates settings = candidates.get(i);
                Optional<Map<Point, Evaluation>> evaluated = evaluate(
                        i,
                        settings,
                        request.observations(),
                        executions.apply(problem).orElse(workers));
                Manifest.ProblemEntry entry = folder.manifest().problems().get(i);
                evaluated
                        .filter(any -> !settings.isEmpty())
                        .ifPresent(evaluations -> tables.add(new ComparisonTable(
                                entry, problem.aims().objectives().get(0), settings, evaluations)));
                finished &= evaluated.isPresent();
                watcher.runEnded();
            }
        } finally {
            folder.export();
        }
        if (!finished || stop.isRequested()) {
            return false;
        }
        write(tables);
        return true;
    }

    /** The new evidence is stored with the verdicts so far, and again with those of the decision that it leads to. */
    private void write(List<ComparisonTable> tables) throws IOException {
        Path path = folder.layout().folder();
        Map<String, Decision> decisions = Report.decisions(path);
        writeEvidence(tables, decisions);
        decisions = Report.decisions(path);
        writeEvidence(tables, decisions);
        Map<Manifest.ProblemEntry, List<Compared>> latest = new LinkedHashMap<>();
        for (ComparisonTable table : tables) {
            latest.put(
                    table.problem(),
                    table.latest(
                            Objects.requireNonNull(decisions.get(table.problem().label()))));
        }
        ComparisonFiles.writeLatest(path, latest);
    }

    private void writeEvidence(List<ComparisonTable> tables, Map<String, Decision> decisions) throws IOException {
        Map<Manifest.ProblemEntry, List<Compared>> rows = new LinkedHashMap<>();
        tables.forEach(table -> rows.put(
                table.problem(),
                table.evidence(Optional.ofNullable(decisions.get(table.problem().label())))));
        ComparisonFiles.writeEvidence(folder.layout().folder(), rows);
    }

    /** Settings with equal numbers of scenarios are simulated side by side. */
    private static Optional<Map<Point, Evaluation>> evaluate(
            Optimization optimization, Space space, Candidates candidates, int scenarios, Supervision means) {
        Map<Integer, List<Point>> bySize = candidates.incumbentFirst().stream()
                .collect(Collectors.groupingBy(
                        setting -> candidates.scenariosOf(setting, scenarios), TreeMap::new, Collectors.toList()));
        Map<Point, Evaluation> all = new HashMap<>();
        bySize.forEach((size, settings) -> optimization
                .evaluate(
                        settings.stream()
                                .map(setting -> Address.anyPoint(space, Address.valuesOf(setting)))
                                .toList(),
                        size,
                        means)
                .ifPresent(evaluations -> IntStream.range(0, settings.size())
                        .forEach(i -> all.put(settings.get(i), evaluations.get(i)))));
        return Optional.of(all)
                .filter(any -> all.size() == candidates.incumbentFirst().size());
    }

    /** The same, with the calls that the function does not take sent to workers elsewhere, if there are any. */
    public boolean run(
            CompareRequest request, Function<ProblemPlan, Optional<Execution>> executions, RemoteWorkers.Source source)
            throws IOException {
        try (RemoteWorkers remote = source.open(plan, folder, retractions, watcher, stop)) {
            return run(request, problem -> executions.apply(problem).or(() -> remote.executionOf(problem)));
        }
    }

    private Optional<Map<Point, Evaluation>> evaluate(
            int position, Candidates candidates, int scenarios, Execution execution) throws IOException {
        ProblemPlan planned = plan.problems().get(position);
        String label = planned.label().text();
        BiConsumer<String, String> notices = (key, text) -> watcher.tell(label + ": " + text);
        UntestedLog untested = new UntestedLog(folder.layout().untested(label));
        Surroundings surroundings = new Surroundings(
                plan.folder(),
                folder.layout().logs(label),
                threads,
                notices,
                (solution, seed) -> retractions.add(label, solution, seed),
                Optional.of(untested));
        double share = 1.0
                / candidates.incumbentFirst().stream()
                        .mapToLong(setting -> candidates.scenariosOf(setting, scenarios))
                        .sum();
        if (!planned.traits().costly()) {
            try (Problem problem = planned.open(surroundings)) {
                return evaluate(
                        plan.optimization(planned, problem, plan.algorithms().get(0)),
                        problem.space(),
                        candidates,
                        scenarios,
                        new Means(execution, Optional.empty(), stop));
            } finally {
                watcher.advance(1);
            }
        }
        ProblemEntry entry = folder.manifest().problems().get(position);
        try (untested;
                ObservationLog log = new ObservationLog(folder.layout().comparison(label));
                InputWatch inputs = new InputWatch(
                        plan.folder(), entry.modelFiles(), folder.keeps(), text -> notices.accept("edited", text))) {
            GuardedJournal journal = new GuardedJournal(
                    log,
                    new AnswerAudit(
                            retractions, label, plan.problems().get(position).seeds(plan.seed()), 0, log.size()),
                    inputs);
            Optional<Map<Point, Evaluation>> evaluated;
            Optional<String> outage;
            Optional<String> distrust;
            try (Problem problem = planned.open(surroundings)) {
                Optimization optimization =
                        plan.optimization(planned, problem, plan.algorithms().get(0));
                RepeatedCall.Means model = new RepeatedCall.Means(optimization, execution, stop::isRequested);
                OutageWatch watch = new OutageWatch(journal, log, model, 0, threads, new AtomicReference<>());
                Journal counted = new CountingJournal(watch, () -> watcher.advance(share));
                try {
                    evaluated = evaluate(
                            optimization,
                            problem.space(),
                            candidates,
                            scenarios,
                            new Means(
                                    folder.paid()
                                            .before(
                                                    watch,
                                                    entry,
                                                    0,
                                                    folder.layout().comparison(entry.label())),
                                    Optional.of(counted),
                                    stop));
                } finally {
                    outage = watch.finish();
                }
            } finally {
                distrust = journal.finish();
            }
            if (distrust.isPresent() || outage.isPresent()) {
                String why = distrust.orElseGet(outage::orElseThrow);
                throw new RunFailedException(why, new IllegalStateException(why));
            }
            return evaluated;
        }
    }

    private record Means(Execution execution, Optional<Journal> journal, Stop stop) implements Supervision {
        @Override
        public boolean isCancelled() {
            return stop.isRequested();
        }
    }
}
