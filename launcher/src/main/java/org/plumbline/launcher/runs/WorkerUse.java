package org.plumbline.launcher.runs;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.engine.Call;
import org.plumbline.engine.Execution;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Request;

/**
 * Measures how busy the workers of one launch are: the time spent on work over the time on offer, from the first costly
 * call to the last. Starting up and replaying a journal are thus left out. Any thread may use it.
 */
public final class WorkerUse {
    /**
     * What was measured.
     *
     * @param share from 0 to 1
     * @param workers the most that there were at once
     */
    public record Measured(double share, int workers) {}

    private final LongSupplier clock;
    private int workers;
    private int mostWorkers;
    private int atWork;
    private boolean begun;
    private long lastChange;

    // Both are in worker-nanoseconds, which would overflow a long in a few months of 1,000 workers.
    private double offered;
    private double used;
    private double share = Double.NaN;

    public WorkerUse() {
        this(System::nanoTime);
    }

    WorkerUse(LongSupplier clock) {
        this.clock = clock;
    }

    /** Hears how many workers there are from now on. */
    public synchronized void offer(int count) {
        advance();
        workers = count;
        mostWorkers = Math.max(mostWorkers, count);
    }

    /** Makes a call of a costly problem, which keeps one worker busy. */
    public void call(Runnable simulation) {
        beginCall();
        try {
            simulation.run();
        } finally {
            endCall();
        }
    }

    /** Does other work that keeps one worker busy, such as a run of a cheap problem. */
    public void during(Runnable work) {
        occupy(1);
        try {
            work.run();
        } finally {
            occupy(-1);
        }
    }

    /** Starts the measurement, unless it has begun. */
    public synchronized void open() {
        advance();
        begun = true;
    }

    /** Counts work that another process has {@linkplain #drain measured}, and takes the measurement up to now. */
    public synchronized void add(double workerNanos) {
        advance();
        if (offered > 0) {
            used += workerNanos;
            share = Math.min(1, used / offered);
        }
    }

    /** Takes out the work so far, in worker-nanoseconds, for another process to add. */
    public synchronized double drain() {
        advance();
        double drained = used;
        used = 0;
        return drained;
    }

    /** An execution that hands its calls on, and counts those that are then simulated in this process. */
    public Execution timing(Execution execution) {
        return new Execution() {
            @Override
            public void start(Call call) {
                execution.start(new TimedCall(call));
            }

            @Override
            public void run(Call call) {
                execution.run(new TimedCall(call));
            }

            @Override
            public void awaited(Call call) {
                execution.awaited(new TimedCall(call));
            }
        };
    }

    /** Empty if no costly call has ended. */
    public synchronized Optional<Measured> measured() {
        return Double.isNaN(share) ? Optional.empty() : Optional.of(new Measured(share, mostWorkers));
    }

    private synchronized void beginCall() {
        open();
        atWork++;
    }

    private synchronized void endCall() {
        add(0);
        atWork--;
    }

    private synchronized void occupy(int count) {
        advance();
        atWork += count;
    }

    private void advance() {
        long now = clock.getAsLong();
        if (begun) {
            offered += (double) workers * (double) (now - lastChange);
            used += (double) atWork * (double) (now - lastChange);
        }
        lastChange = now;
    }

    private final class TimedCall implements Call {
        private final Call call;

        TimedCall(Call call) {
            this.call = call;
        }

        @Override
        public void simulate() {
            WorkerUse.this.call(call::simulate);
        }

        @Override
        public Request request() {
            return call.request();
        }

        @Override
        public int seed() {
            return call.seed();
        }

        @Override
        public boolean isWanted() {
            return call.isWanted();
        }

        @Override
        public void complete(Observation observation) {
            call.complete(observation);
        }

        @Override
        public void fail(SimulationException error) {
            call.fail(error);
        }

        @Override
        public void abandon() {
            call.abandon();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof TimedCall timed && timed.call.equals(call);
        }

        @Override
        public int hashCode() {
            return call.hashCode();
        }
    }
}
