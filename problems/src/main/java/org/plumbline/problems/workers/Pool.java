package org.plumbline.problems.workers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Simulation;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.api.space.Point;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Guard;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.FailedTry.Fault;
import org.plumbline.problems.reply.Reply;

/** Gets observations from workers. One is added only when all are busy, so there are as many as callers at once. */
public final class Pool implements Model, AutoCloseable {

    private final Simulator simulator;
    private final int retries;
    private final Guard guard = new Guard();
    private final LongLivedWorker.Findings findings;
    private final Deque<Worker> idle = new ArrayDeque<>();
    private final Optional<SharedFileWatch> sharedFiles;
    private int workers;

    public Pool(Simulator simulator, int retries) {
        this.simulator = simulator;
        this.retries = retries;
        findings = new LongLivedWorker.Findings(simulator.context());
        // Calls that share a declared output file take turns.
        boolean mayCollide = simulator.invocation().folders().isEmpty()
                && simulator.invocation().outputs().isEmpty()
                && !simulator.invocation().needsTheFolderToItself();
        sharedFiles = mayCollide ? Optional.of(new SharedFileWatch(simulator.context())) : Optional.empty();
    }

    @Override
    public double observe(Point solution, Simulation simulation) {
        Worker worker = take();
        try {
            Reply reply = persist(worker, solution, simulation.seed());
            reply.responses().forEach(simulation::record);
            return reply.objective();
        } catch (InterruptedException e) {
            worker.slot().clear();
            Thread.currentThread().interrupt();
            throw new SimulationException("it was interrupted", e);
        } finally {
            if (putBack(worker)) {
                sharedFiles.ifPresent(SharedFileWatch::overlapped);
            }
        }
    }

    /** The end of its input tells a long-lived simulator to stop. One that does not is ended. */
    @Override
    public synchronized void close() {
        boolean interrupted = Thread.interrupted();
        try {
            LongLivedWorker.dismiss(
                    idle.stream()
                            .filter(LongLivedWorker.class::isInstance)
                            .map(LongLivedWorker.class::cast)
                            .toList(),
                    findings);
        } catch (FailedTry e) {
            simulator
                    .context()
                    .notice(
                            "out-of-step",
                            "The simulator's last answers were dropped: "
                                    + simulator.secrets().hiddenIn(e.getMessage() + "."));
        } catch (IOException e) {
            // Their output cannot be read, so there is nothing more to learn.
        } catch (InterruptedException e) {
            interrupted = true;
        }
        idle.forEach(worker -> worker.slot().clear());
        idle.clear();
        simulator.invocation().folders().ifPresent(PrivateFolders::close);
        guard.close();
        try {
            simulator.secrets().hideInLogs(simulator.context().logs());
        } catch (IOException e) {
            simulator.context().notice("secrets", "The logs may still hold values from the environment: " + e);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Reply persist(Worker worker, Point solution, int seed) throws InterruptedException {
        for (int tries = 1; ; tries++) {
            try {
                return attempt(worker, solution, seed, tries > retries);
            } catch (FailedTry e) {
                if (e.fault() != Fault.ANSWER) {
                    worker.slot().stop();
                }
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                if (tries > retries || e.fault() == Fault.PROTOCOL) {
                    throw givenUp(e, tries, worker.slot(), solution, seed);
                }
                String what = "Simulating " + solution + " with seed " + seed + " was tried again, since ";
                simulator.context().notice("retried", what + simulator.secrets().hiddenIn(e.getMessage() + "."));
            }
        }
    }

    /** A failure quotes the log of its last try alone, and not what that process printed for other solutions. */
    private static Reply attempt(Worker worker, Point solution, int seed, boolean last)
            throws FailedTry, InterruptedException {
        try {
            Optional<Child> process = worker.slot().process();
            if (last && process.isPresent()) {
                process.get().markLog();
            }
            return worker.observe(solution, seed);
        } catch (IOException e) {
            throw ProcessFailures.notRun(e);
        } catch (RuntimeException e) {
            worker.slot().clear();
            throw e;
        }
    }

    /** The first line is the cause alone, by which failures are grouped. */
    private SimulationException givenUp(FailedTry last, int tries, ProcessSlot slot, Point solution, int seed) {
        String log = slot.endOfLog();
        String message = simulator
                .secrets()
                .hiddenIn(last.getMessage() + ".\n" + (last.details().isEmpty() ? "" : last.details() + "\n")
                        + (tries == 1 ? "" : "That was the last of " + tries + " tries. ")
                        + keepFolder(slot, solution, seed)
                        + log);
        SimulationException failure = last.fault() == Fault.MACHINE || last.fault() == Fault.PROTOCOL
                ? SimulationException.endingTheRun(message)
                : new SimulationException(message);
        failure.initCause(last.getCause());
        return failure;
    }

    /** The sentence is journaled, so it holds a name that is the same on any machine, and of numbers, which keep no two failures apart on the page. */
    private String keepFolder(ProcessSlot slot, Point solution, int seed) {
        String name = String.format(
                Locale.ROOT,
                "failed-%03d-%010d",
                seed,
                Integer.toUnsignedLong(solution.toString().hashCode()));
        try {
            Optional<Path> kept = slot.keepFolder(name);
            kept.ifPresent(folder -> simulator
                    .context()
                    .notice(
                            "kept-folder",
                            "A private folder starts with only the inputs, the templates and the files that the command names."
                                    + " That of each failed observation is kept, the first as " + folder));
            return kept.isPresent() ? "Its folder is kept among the logs, as " + name + ". " : "";
        } catch (IOException e) {
            return "Its folder could not be kept: " + e + ". ";
        }
    }

    private synchronized Worker take() {
        if (!idle.isEmpty()) {
            return idle.pop();
        }
        ProcessSlot slot = new ProcessSlot(simulator, guard, ++workers);
        return simulator.invocation().perObservation()
                ? new PerObservationWorker(simulator, slot)
                : new LongLivedWorker(simulator, slot, findings);
    }

    /** Says whether another worker is busy. */
    private synchronized boolean putBack(Worker worker) {
        idle.push(worker);
        return idle.size() < workers;
    }
}
