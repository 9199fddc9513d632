package org.plumbline.problems.workers;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Point;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Line;
import org.plumbline.problems.process.Line.Extent;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.Reply;
import org.plumbline.problems.workers.Patience.Wait;

/** Keeps one process, which reads a line for each observation and answers with a line. */
final class LongLivedWorker implements Worker {
    private final Simulator simulator;
    private final ProcessSlot slot;
    private final SilenceAdvice silence;
    private final StepCheck.Findings findings;
    private @Nullable StepCheck step;

    LongLivedWorker(Simulator simulator, ProcessSlot slot, StepCheck.Findings findings) {
        this.findings = findings;
        this.simulator = simulator;
        this.slot = slot;
        silence = new SilenceAdvice(simulator.replies(), slot);
    }

    @Override
    public ProcessSlot slot() {
        return slot;
    }

    @Override
    public Reply observe(Point solution, int seed) throws FailedTry, IOException, InterruptedException {
        silence.forget();
        Wait wait = simulator.patience().begin(silence);
        StepCheck check = ready(solution, seed, wait);
        Child process = check.process();
        process.send(simulator.requests().of(solution, seed));
        for (Line line = wait.next(process); line != null; line = wait.next(process)) {
            if (line.extent() == Extent.HEAD && line.text().startsWith("{")) {
                throw ProcessFailures.tooLong(line);
            }
            Optional<Reply> reply;
            try {
                reply = line.extent() == Extent.WHOLE ? simulator.replies().inLine(line.text()) : Optional.empty();
            } catch (FailedTry faulty) {
                check.answered(solution, seed, line, wait.answered());
                throw faulty;
            }
            if (reply.isPresent()) {
                check.answered(solution, seed, line, wait.answered());
                silence.answered();
                process.flushLog();
                return reply.get();
            }
            process.keep(line);
            silence.printed(line);
        }
        throw ProcessFailures.exited(process, " before it replied");
    }

    @Override
    public void finish() {
        if (step == null || slot.process().isEmpty()) {
            return;
        }
        try {
            step.finish();
        } catch (FailedTry e) {
            simulator.context().notice("out-of-step", "Do not trust this result: " + e.getMessage() + ".");
        } catch (IOException e) {
            // Its output cannot be read, so there is nothing more to learn.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The check on a process that awaits a request, which is started if need be. */
    private StepCheck ready(Point solution, int seed, Wait wait) throws FailedTry, IOException, InterruptedException {
        if (step != null && slot.process().isPresent()) {
            while (step.readOn()) {
                wait.check(step.process());
            }
            if (!step.process().hasExited()) {
                return step;
            }
        }
        UnaryOperator<String> values = simulator.invocation().placeholders().values(solution, seed);
        slot.prepare(values);
        Child process = slot.start(values);
        process.watchInput();
        step = new StepCheck(process, simulator, findings);
        return step;
    }
}
