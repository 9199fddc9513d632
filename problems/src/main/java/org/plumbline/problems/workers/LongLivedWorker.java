package org.plumbline.problems.workers;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.space.Point;
import org.plumbline.problems.placeholders.CallValues;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Line;
import org.plumbline.problems.process.Line.Extent;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.FailedTry.Fault;
import org.plumbline.problems.reply.Reply;
import org.plumbline.problems.workers.Patience.Wait;
import org.plumbline.problems.workers.UnprovenAnswers.Answer;
import org.plumbline.problems.workers.UnprovenAnswers.Witness;

/** Keeps one process, which reads a line for each observation and answers with a line. */
final class LongLivedWorker implements Worker {
    /** So many equal replies are no chance, even of a model that ignores its seed and has only two. */
    private static final int REPEATS_OF_A_COMMON_REPLY = 10;

    /** What the processes of one simulator have shown so far. */
    static final class Findings {
        final UnprovenAnswers unproven;
        final AtomicBoolean firstAnswerTested = new AtomicBoolean();
        final AtomicBoolean secondAnswerTested = new AtomicBoolean();
        final AtomicBoolean startTested = new AtomicBoolean();
        volatile boolean answers;
        volatile boolean outstaysItsInput;
        volatile Optional<List<String>> crashWithoutRequest = Optional.empty();

        Findings(ProblemContext context) {
            unproven = new UnprovenAnswers(context);
        }
    }

    private final Simulator simulator;
    private final ProcessSlot slot;
    private final Findings findings;
    private @Nullable StepCheck step;

    LongLivedWorker(Simulator simulator, ProcessSlot slot, Findings findings) {
        this.simulator = simulator;
        this.slot = slot;
        this.findings = findings;
    }

    @Override
    public ProcessSlot slot() {
        return slot;
    }

    @Override
    public Reply observe(Point solution, int seed) throws FailedTry, IOException, InterruptedException {
        try {
            return persist(solution, seed);
        } catch (FailedTry e) {
            if (e.fault() == Fault.PROCESS || e.fault() == Fault.MACHINE) {
                slot.stop();
                testByRepeating();
            }
            throw e;
        } catch (InterruptedException e) {
            // A stop must be prompt, so the test is left to the next launch.
            step = null;
            throw e;
        }
    }

    private Reply persist(Point solution, int seed) throws FailedTry, IOException, InterruptedException {
        Silence silence = new Silence(simulator, !findings.answers);
        Optional<Reply> reply;
        do {
            reply = ask(solution, seed, silence);
        } while (reply.isEmpty());
        return reply.get();
    }

    /** Ends the processes of some workers side by side, and takes their answers back if one has a reply left. */
    static void dismiss(List<LongLivedWorker> workers, Findings findings)
            throws FailedTry, IOException, InterruptedException {
        List<StepCheck> running =
                workers.stream().flatMap(worker -> worker.running().stream()).toList();
        for (StepCheck check : running) {
            check.endInput();
        }
        long ended = System.nanoTime();
        for (StepCheck check : running) {
            check.awaitEnd(ended, findings.outstaysItsInput ? 0 : check.slowestAnswer());
        }
        for (LongLivedWorker worker : workers) {
            worker.testByRepeating();
        }
    }

    /**
     * A process that has crashed or was killed cannot take its {@link StepCheck}. So a new one gets a request of it again,
     * and must not give the reply that was taken for the next. If that call fails, the answers stay untested.
     */
    private void testByRepeating() throws FailedTry, IOException, InterruptedException {
        StepCheck ended = step;
        Optional<Witness> witness =
                ended == null || simulator.context().isExamined() ? Optional.empty() : findings.unproven.witness(ended);
        if (ended == null || witness.isEmpty()) {
            return;
        }
        step = null;
        Answer asked = witness.get().answer();
        LongLivedWorker other = new LongLivedWorker(simulator, slot.spare(), findings);
        boolean shifted = true;
        try {
            for (int left = witness.get().isCommon() ? REPEATS_OF_A_COMMON_REPLY : 1; shifted && left > 0; left--) {
                shifted = findings.unproven.hash(other.persist(asked.solution(), asked.seed()))
                        == witness.get().next();
            }
        } catch (FailedTry e) {
            if (e.fault() == Fault.PROTOCOL) {
                throw e;
            }
            return;
        } finally {
            other.running().ifPresent(findings.unproven::pass);
            other.slot.clear();
        }
        if (shifted) {
            throw findings.unproven.retractAll("a process that broke off had replied once too often: its answer for "
                    + asked.solution() + " was taken for the next");
        }
        findings.unproven.pass(ended);
    }

    /** Gives nothing if the process was ended to explain its silence, and another must be asked. */
    private Optional<Reply> ask(Point solution, int seed, Silence silence)
            throws FailedTry, IOException, InterruptedException {
        StepCheck check = ready(solution, seed);
        Child process = check.process();
        Wait wait = silence.begin(process);
        process.send(simulator.requests().of(solution, seed));
        for (Line line = wait.next(process); line != null; line = wait.next(process)) {
            if (line.extent() == Extent.HEAD && line.text().startsWith("{")) {
                throw ProcessFailures.tooLong(line);
            }
            Optional<Reply> reply;
            try {
                reply = line.extent() == Extent.WHOLE ? simulator.replies().inLine(line.text()) : Optional.empty();
            } catch (FailedTry faulty) {
                accept(
                        check,
                        new Answer(
                                solution,
                                seed,
                                String.valueOf(faulty.getMessage()).hashCode()),
                        line,
                        wait.answered());
                throw faulty;
            }
            if (reply.isPresent() && silence.wasHeldBack()) {
                slot.stop();
                return Optional.empty();
            }
            if (reply.isPresent()) {
                accept(check, new Answer(solution, seed, findings.unproven.hash(reply.get())), line, wait.answered());
                return reply;
            }
            process.keep(line);
            silence.printed(line);
        }
        if (process.isDismissed()) {
            silence.endedWithoutReply();
            return Optional.empty();
        }
        throw crash(process, solution, seed, wait.elapsed());
    }

    /**
     * The very first answer is held back until its process has passed. One that does not exit may be at work on the real
     * reply, for a time that is not known yet, so a process without a request shows whether it starts with a stray one.
     * {@code check} needs its calls in one process, and stores none.
     */
    private void accept(StepCheck check, Answer answer, Line reply, long took)
            throws FailedTry, IOException, InterruptedException {
        check.answered(answer, reply, took);
        check.process().flushLog();
        if (check.process().isDismissed()) {
            dismiss();
            return;
        }
        findings.answers = true;
        if (!findings.firstAnswerTested.getAndSet(true) && !simulator.context().isExamined()) {
            check.endInput();
            boolean exited = check.awaitEnd(System.nanoTime(), 0);
            slot.stop();
            findings.outstaysItsInput = !exited
                    && withoutRequest(answer.solution(), answer.seed(), took).isEmpty();
        }
    }

    /** A crash that is the same without any request says nothing of the solution. */
    private FailedTry crash(Child process, Point solution, int seed, long took)
            throws FailedTry, IOException, InterruptedException {
        FailedTry failure = ProcessFailures.exited(process, " before it replied");
        if (findings.answers || failure.fault() != Fault.PROCESS) {
            return failure;
        }
        slot.stop();
        Optional<List<String>> lastWords = lastWords(process);
        // Workers that crash during the test wait for its outcome.
        synchronized (findings.startTested) {
            if (lastWords.isPresent() && !findings.startTested.getAndSet(true)) {
                findings.crashWithoutRequest =
                        withoutRequest(solution, seed, took).flatMap(LongLivedWorker::lastWords);
            }
        }
        return lastWords.isPresent() && lastWords.equals(findings.crashWithoutRequest)
                ? new FailedTry(Fault.MACHINE, failure.getMessage() + ", and does so without any request too")
                : failure;
    }

    private static Optional<List<String>> lastWords(Child process) {
        List<String> tail = process.logTail();
        return process.status() != 0 && !tail.isEmpty()
                ? Optional.of(List.of(Integer.toString(process.status()), tail.get(tail.size() - 1)))
                : Optional.empty();
    }

    /** Starts a process with an empty input, and gives it if it exits in the time that another took to reply or crash. */
    private Optional<Child> withoutRequest(Point solution, int seed, long took)
            throws FailedTry, IOException, InterruptedException {
        ProcessSlot spare = slot.spare();
        try {
            StepCheck check = start(spare, solution, seed);
            check.process().dismiss();
            return check.awaitEnd(System.nanoTime(), took) ? Optional.of(check.process()) : Optional.empty();
        } finally {
            spare.clear();
        }
    }

    /** The check on a process that awaits a request, which is started if need be. */
    private StepCheck ready(Point solution, int seed) throws FailedTry, IOException, InterruptedException {
        Optional<StepCheck> running = running();
        if (running.isPresent()) {
            StepCheck check = running.get();
            if (check.answers() == 2 && !findings.secondAnswerTested.getAndSet(true)) {
                check.keepQuiet();
            }
            check.catchUp();
            if (!check.process().hasExited() && !check.isDue()) {
                return check;
            }
            dismiss();
        }
        step = start(slot, solution, seed);
        return step;
    }

    private void dismiss() throws FailedTry, IOException, InterruptedException {
        dismiss(List.of(this), findings);
        slot.stop();
    }

    private StepCheck start(ProcessSlot place, Point solution, int seed) throws IOException {
        CallValues call = simulator.invocation().placeholders().call(solution, seed);
        place.prepare(call);
        return new StepCheck(
                place.start(simulator.invocation().steps().get(0), call, true, Optional.empty()),
                simulator.replies(),
                findings.unproven);
    }

    private Optional<StepCheck> running() {
        return Optional.ofNullable(step).filter(any -> slot.process().isPresent());
    }
}
