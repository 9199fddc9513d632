package org.plumbline.launcher.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Finding;
import org.plumbline.engine.Effort;
import org.plumbline.engine.Ending;
import org.plumbline.engine.Execution;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Outcome;
import org.plumbline.engine.Workers;
import org.plumbline.launcher.config.plan.AlgorithmPlan;
import org.plumbline.launcher.runs.guard.AnswerAudit;
import org.plumbline.launcher.runs.guard.GuardedJournal;
import org.plumbline.launcher.runs.guard.OutageWatch;
import org.plumbline.launcher.runs.model.RepeatedCall;
import org.plumbline.launcher.runs.records.FailureCauses;
import org.plumbline.launcher.runs.records.RunRecords;
import org.plumbline.launcher.runs.records.Succession;
import org.plumbline.results.journal.Notice;
import org.plumbline.results.journal.ObservationLog;
import org.plumbline.results.journal.RunRecord.Cause;
import org.plumbline.results.manifest.Manifest.Limits;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.manifest.ReplayTerms;

/** Makes and stores runs of one algorithm on one problem, on any number of threads. */
final class PairRunner {
    private static final long SIGNAL_LAG_MILLIS = 50;
    private static final String STILL_GOING = "The run was still going when this was written.";

    private final PendingRuns batch;
    private final RunSink sink;
    private final SharedProblem problem;
    private final ProblemEntry entry;
    private final AlgorithmPlan algorithm;
    private final Pair pair;
    private final ReplayTerms terms;
    private final RunRecords records;
    private @Nullable Optimization optimization;

    PairRunner(PendingRuns batch, Job job, SharedProblem problem) {
        this.batch = batch;
        this.problem = problem;
        sink = batch.ledger();
        entry = batch.manifest().problems().get(job.problem());
        algorithm = batch.plan().algorithms().get(job.algorithm());
        pair = batch.pair(job);
        terms = Objects.requireNonNull(batch.terms().get(pair));
        records = new RunRecords(pair, terms, entry);
    }

    SharedProblem problem() {
        return problem;
    }

    /** A cheap run takes one of the workers, and the calls of a costly one go to the execution. */
    void make(Job job, Workers workers, Function<Job, Execution> executions) {
        int run = job.run();
        try {
            if (entry.costly()) {
                makeCostly(run, executions.apply(job));
            } else {
                makeCheap(run, workers);
            }
        } catch (IOException e) {
            sink.fail(e);
        } catch (RuntimeException | Error e) {
            if (!batch.stop().isRequested()) {
                sink.keep(records.failed(run, FailureCauses.of(e), "The run threw " + e));
                sink.advance(1);
            }
        }
    }

    private void makeCheap(int run, Workers workers) {
        Attempt attempt = new Attempt(
                batch,
                pair,
                run,
                Attempt.Means.cheap(workers),
                sink.earlier(pair, run),
                soFar -> sink.keepInterim(records.of(run, soFar, STILL_GOING, "")));
        sink.workerUse()
                .during(() -> sink.keep(records.of(run, optimization(run).attempt(run, attempt), "")));
        attempt.finish();
    }

    private void makeCostly(int run, Execution execution) throws IOException {
        Path file = sink.layout().observations(pair, run);
        Optional<String> edit = problem.inputs().edit();
        if (edit.isPresent()) {
            sink.keep(records.failed(run, Cause.EDIT, edit.get()));
            sink.advance(1);
            return;
        }
        long seed = batch.plan().seed();
        AnswerAudit audit = new AnswerAudit(
                problem.retractions(),
                pair.problem(),
                problem.planned().seeds(seed),
                run,
                file.toFile().length());
        try (ObservationLog log = new ObservationLog(file, sink::fail)) {
            String lineage = Succession.lineage(entry, algorithm);
            log.continueAs(lineage, Optional.empty());
            Succession succession =
                    Succession.of(log.index(), problem.planned(), problem.get().space(), seed, run);
            GuardedJournal journal = new GuardedJournal(log, audit, problem.inputs());
            RepeatedCall.Means model = new RepeatedCall.Means(optimization(run), execution, batch.stop()::isRequested);
            OutageWatch watch = new OutageWatch(journal, log, model, run, batch.threads(), problem.worked());
            Attempt attempt = new Attempt(
                    batch,
                    pair,
                    run,
                    Attempt.Means.costly(sink.paid().before(watch, entry, run, file), watch, succession.inheritance()),
                    furthest(log.index().effort(), sink.earlier(pair, run)),
                    soFar -> sink.keepInterim(succession.join(records.of(run, soFar, STILL_GOING, lineage))));
            Outcome outcome = succession.appliedTo(optimization(run)).attempt(run, attempt);
            Optional<String> outage = watch.finish();
            Optional<String> distrust = journal.finish().or(() -> outage);
            boolean failed = outcome.ending() == Ending.FAILED;
            if (failed && distrust.isEmpty() && isStoppedSoon()) {
                return;
            }
            if (failed) {
                log.retryIfFruitless();
            }
            sink.keep(
                    distrust.isPresent()
                            ? records.failed(
                                    run,
                                    distrust.equals(problem.inputs().edit()) ? Cause.EDIT : Cause.OTHER,
                                    withCause(distrust.get(), outcome))
                            : succession.join(records.of(run, outcome, lineage)));
            attempt.finish();
        } finally {
            // However the run has ended, the simulator may yet turn out to have been out of step.
            problem.retractions().add(() -> withdrawIfAffected(file, audit));
        }
    }

    private void withdrawIfAffected(Path file, AnswerAudit audit) {
        if (!Files.exists(file)) {
            // An executor lets go of the journal of a run that has ended.
            sink.keep(
                    new Notice(
                            pair,
                            "retracted",
                            "The simulator took back answers after runs that may have used them had ended. Run these again in another folder."));
            return;
        }
        try (ObservationLog log = new ObservationLog(file)) {
            audit.apply(log).ifPresent(why -> sink.keep(records.failed(audit.run(), Cause.OTHER, why)));
        } catch (IOException e) {
            sink.fail(e);
        }
    }

    private static String withCause(String distrust, Outcome outcome) {
        return outcome.failure()
                .map(Throwable::getMessage)
                .filter(cause -> !cause.endsWith(distrust))
                .map(cause -> cause + "\n" + distrust)
                .orElse(distrust);
    }

    private static Effort furthest(Effort one, Effort other) {
        return new Effort(
                Math.max(one.observations(), other.observations()),
                one.searchTime().compareTo(other.searchTime()) > 0 ? one.searchTime() : other.searchTime());
    }

    /** The runs share one optimization, and so its setup, unless their stages differ. */
    private synchronized Optimization optimization(int run) {
        if (optimization == null) {
            Optimization planned = batch.plan().optimization(problem.planned(), problem.get(), algorithm);
            Optimization staged =
                    staged(batch.manifest().listsVisits(entry) ? planned.keepingVisits() : planned, terms.stages());
            for (Finding finding : staged.findings()) {
                if (!finding.holds()) {
                    sink.keep(new Notice(pair, finding.key(), finding.text()));
                }
            }
            optimization = staged;
        }
        return terms.exceptions().containsKey(run)
                ? staged(optimization, terms.ofRun(run).stages())
                : optimization;
    }

    private static Optimization staged(Optimization optimization, List<Limits> stages) {
        Optimization staged = optimization.budget(stages.get(0).budget());
        for (int next = 1; next < stages.size(); next++) {
            Long until = stages.get(next - 1).until();
            staged = until == null
                    ? staged.growingTo(stages.get(next).budget())
                    : staged.revisedTo(stages.get(next).budget(), until);
        }
        return staged;
    }

    /** Ctrl-C reaches a simulator as it reaches us, so its death may be seen just before the request to stop. */
    private boolean isStoppedSoon() {
        try {
            Thread.sleep(SIGNAL_LAG_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return batch.stop().isRequested();
    }
}
