package org.plumbline.launcher.runs.model;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.engine.Call;
import org.plumbline.engine.Execution;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Request;

/** A call that has had a result, made once more to learn about the model itself. It enters no journal. */
public final class RepeatedCall implements Call {
    /** What came of it. One that was abandoned has neither an observation nor an error. */
    public record Reply(Optional<Observation> observation, Optional<String> error) {}

    /** How calls of one problem are repeated. */
    public record Means(Optimization optimization, Execution execution, BooleanSupplier stopped) {
        /** Makes a call of a run again, and waits for it. */
        public Reply repeat(int run, Request request) {
            return start(run, request).get();
        }

        /** Starts it, and gives what waits for it. */
        Supplier<Reply> start(int run, Request request) {
            RepeatedCall call = new RepeatedCall(this, run, request);
            execution.start(call);
            return () -> {
                if (!call.reply.isDone()) {
                    execution.awaited(call);
                }
                return call.reply.join();
            };
        }
    }

    private final Means means;
    private final int run;
    private final Request request;
    private final CompletableFuture<Reply> reply = new CompletableFuture<>();

    private RepeatedCall(Means means, int run, Request request) {
        this.means = means;
        this.run = run;
        this.request = request;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public int seed() {
        return means.optimization.seedFor(run, request);
    }

    @Override
    public boolean isWanted() {
        return !reply.isDone() && !means.stopped.getAsBoolean();
    }

    @Override
    public void simulate() {
        try {
            if (isWanted()) {
                complete(means.optimization.simulate(run, request));
            }
        } catch (SimulationException e) {
            fail(e);
        } catch (RuntimeException | Error e) {
            fail(new SimulationException("the model threw " + e, e));
        } finally {
            abandon();
        }
    }

    @Override
    public void complete(Observation observation) {
        reply.complete(new Reply(Optional.of(observation), Optional.empty()));
    }

    /** A simulator that is being stopped fails in its own way, which says nothing about it. */
    @Override
    public void fail(SimulationException error) {
        reply.complete(new Reply(
                Optional.empty(),
                Optional.of(String.valueOf(error.getMessage())).filter(any -> isWanted())));
    }

    @Override
    public void abandon() {
        reply.complete(new Reply(Optional.empty(), Optional.empty()));
    }
}
