package org.plumbline.launcher.runs;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.problem.Problem;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.runs.guard.InputWatch;
import org.plumbline.launcher.runs.guard.OutageWatch;
import org.plumbline.launcher.runs.guard.Retractions;
import org.plumbline.results.journal.Notice;
import org.plumbline.results.journal.UntestedLog;
import org.plumbline.results.manifest.Manifest.ProblemEntry;

/** A problem that opens when its first run needs it, and closes when the last of its holders lets go. */
final class SharedProblem {
    private final ProblemPlan planned;
    private final ProblemEntry entry;
    private final boolean keeps;
    private final Retractions retractions;
    private final UntestedLog untested;
    private final Surroundings surroundings;
    private final AtomicReference<OutageWatch.@Nullable Worked> worked = new AtomicReference<>();
    private @Nullable Problem problem;
    private @Nullable InputWatch inputs;
    private int holders = 1;

    /** The caller is the first holder. */
    SharedProblem(PendingRuns batch, int position, Retractions retractions) {
        this.retractions = retractions;
        planned = batch.plan().problems().get(position);
        entry = batch.manifest().problems().get(position);
        keeps = batch.ledger().keepsAfterEdits();
        String label = entry.label();
        untested = new UntestedLog(batch.ledger().layout().untested(label));
        surroundings = new Surroundings(
                batch.plan().folder(),
                batch.ledger().layout().logs(label),
                batch.threads(),
                (key, text) -> batch.ledger().keep(Notice.onProblem(label, key, text)),
                (solution, seed) -> retractions.add(label, solution, seed),
                Optional.of(untested));
    }

    ProblemPlan planned() {
        return planned;
    }

    Retractions retractions() {
        return retractions;
    }

    /** The latest call of any of its runs that had a result. */
    AtomicReference<OutageWatch.@Nullable Worked> worked() {
        return worked;
    }

    synchronized Problem get() {
        if (problem == null) {
            problem = Objects.requireNonNull(planned.open(surroundings));
        }
        return problem;
    }

    /** The watch on the files of a costly problem. Its history is left out, having been read with the experiment. */
    synchronized InputWatch inputs() {
        if (inputs == null) {
            inputs = new InputWatch(
                    surroundings.folder(), entry.modelFiles(), keeps, text -> surroundings.notice("edited", text));
        }
        return inputs;
    }

    synchronized void hold() {
        holders++;
    }

    synchronized void release() {
        if (--holders > 0) {
            return;
        }
        if (problem != null) {
            try (untested) {
                problem.close();
            } catch (IOException | RuntimeException | LinkageError e) {
                surroundings.notice("close", "Closing the problem threw " + e);
            }
        }
        if (inputs != null) {
            inputs.close();
        }
    }
}
