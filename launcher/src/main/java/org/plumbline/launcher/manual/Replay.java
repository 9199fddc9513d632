package org.plumbline.launcher.manual;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.plumbline.engine.Execution;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.runs.Backend;
import org.plumbline.launcher.runs.Experiment;
import org.plumbline.launcher.runs.Job;
import org.plumbline.launcher.runs.LocalBackend;
import org.plumbline.launcher.runs.Stop;
import org.plumbline.results.journal.RunResult;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.resume.ResultsFolder;

/** Takes each unfinished run of the manual problems as far as the answers reach. */
final class Replay {
    private static final int MOST_FAULTS = 5;

    private final Plan plan;
    private final ResultsFolder folder;
    private final RequestLog log;
    private final Consumer<String> notices;
    private final Map<Job, ToldExecution> runs = new ConcurrentSkipListMap<>(Comparator.comparingInt(Job::problem)
            .thenComparingInt(Job::algorithm)
            .thenComparingInt(Job::run));

    private Replay(Plan plan, ResultsFolder folder, RequestLog log, Consumer<String> notices) {
        this.plan = plan;
        this.folder = folder;
        this.log = log;
        // Every later replay would repeat them. The folder keeps all notices, and the report shows them.
        this.notices = log.questions().isEmpty() ? notices : repeated -> {};
    }

    /** Journals the answers that the runs ask for, and gives an id to each request that they then wait for. */
    static OpenRequests of(Plan plan, ResultsFolder folder, RequestLog log, Consumer<String> notices)
            throws IOException {
        return new Replay(plan, folder, log, notices).advance();
    }

    private OpenRequests advance() throws IOException {
        Backend manualOnly = pending -> new LocalBackend(this::execution)
                .run(pending.only(job -> ManualProblems.isManual(plan.problems().get(job.problem()))));
        new Experiment(manualOnly)
                .run(plan, folder, Runtime.getRuntime().availableProcessors(), notices::accept, new Stop());

        Set<Integer> awaited = new HashSet<>(log.comparing());
        awaited.addAll(log.ask(
                runs.values().stream().flatMap(run -> run.unanswered().stream()).toList()));
        awaited.removeAll(log.answers().keySet());
        Map<Integer, Question> open = new LinkedHashMap<>(log.questions());
        open.keySet().retainAll(awaited);
        boolean finished = runs.keySet().stream().noneMatch(job -> folder.lacks(pairOf(job), job.run()));
        return new OpenRequests(open, faults(), finished, !log.comparing().isEmpty());
    }

    private Execution execution(Job job) {
        return runs.computeIfAbsent(
                job,
                absent -> new ToldExecution(
                        log,
                        pairOf(job),
                        job.run(),
                        plan.problems().get(job.problem()).aims()));
    }

    private List<String> faults() throws IOException {
        List<String> faults = new ArrayList<>();
        for (Map.Entry<Job, ToldExecution> run : runs.entrySet()) {
            Job job = run.getKey();
            String subject = pairOf(job) + ": run " + job.run();
            if (run.getValue().failedAt().isPresent()) {
                int id = run.getValue().failedAt().get();
                faults.add(subject + " fails at id " + id + ", which was answered with an error: "
                        + Objects.requireNonNull(log.answers().get(id)).error()
                        + "\nTo go on, tell a result for that id, or set failures = tolerate.");
            } else {
                folder.result(pairOf(job), job.run())
                        .filter(result -> result.status() == RunResult.Status.FAILED)
                        .filter(result -> run.getValue().unanswered().isEmpty())
                        .ifPresent(result -> faults.add(subject + " failed. " + result.message()));
            }
        }
        if (faults.size() > MOST_FAULTS) {
            faults.set(MOST_FAULTS, "Further failures are in runs.csv.");
        }
        return List.copyOf(faults.subList(0, Math.min(faults.size(), MOST_FAULTS + 1)));
    }

    private Pair pairOf(Job job) {
        return new Pair(
                plan.problems().get(job.problem()).label().text(),
                plan.algorithms().get(job.algorithm()).label().text());
    }
}
