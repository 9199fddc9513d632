package org.plumbline.engine.observe;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Effort;
import org.plumbline.engine.Ending;
import org.plumbline.engine.Outcome;
import org.plumbline.engine.Supervision;

/** Measures one run against its budget and its supervisor's wishes. */
public final class RunClock {
    private static final long POLL_NANOS = 1_000_000;
    private static final long LONGEST_STRIDE = 1 << 14;

    private final List<Allowance> stages;
    private final long[] ends;
    private final Allowance budget;
    private final Supervision supervision;
    private final Supplier<Outcome> soFar;
    private final Effort earlier;
    private final Thread runner = Thread.currentThread();
    private long stride = 1;
    private long lastPoll = System.nanoTime();

    // The clock starts once the replay is over. Workers read it too.
    private volatile boolean ticking;
    private long tickingSince;
    private long activeNanos;

    public RunClock(List<Stage> stages, Supervision supervision, Supplier<Outcome> soFar) {
        this.soFar = soFar;
        this.stages = stages.stream().map(stage -> Allowance.of(stage.budget())).toList();
        ends = stages.stream().mapToLong(Stage::until).toArray();
        budget = this.stages.get(stages.size() - 1);
        this.supervision = supervision;
        earlier = supervision.earlier();
        activeNanos = earlier.searchTime().toNanos();
    }

    public Allowance budget() {
        return budget;
    }

    /** The budget that the algorithm sees: the first stage that is not used up. */
    public Allowance stage(long observations, long iterations) {
        for (int i = 0; i < ends.length; i++) {
            Allowance stage = stages.get(i);
            if (observations < ends[i] && observations < stage.observations() && iterations < stage.iterations()) {
                return stage;
            }
        }
        return budget;
    }

    /** Whether the replay is over, and the algorithm sees the budget that will end the run. */
    public boolean isLastStretch(long observations, long iterations) {
        return observations >= earlier.observations()
                && stage(observations, iterations).equals(budget);
    }

    /** How many observations or iterations may pass before the next call of {@link #poll}. */
    public long stride() {
        return stride;
    }

    /** The number of observations at which a poll is due whatever the stride. */
    public long nextStop(long observations) {
        return observations < earlier.observations()
                ? Math.min(earlier.observations(), budget.observations())
                : budget.observations();
    }

    /** Says why the run must end, if it must, and tunes the stride so that polls come about once a millisecond. */
    public Optional<Ending> poll(long observations, long iterations) {
        long now = System.nanoTime();
        startClockAfterReplay(observations);
        stride = now - lastPoll < POLL_NANOS / 2 ? Math.min(LONGEST_STRIDE, 2 * stride) : Math.max(1, stride / 2);
        lastPoll = now;
        double counted = Math.max(
                (double) observations / (double) budget.observations(),
                (double) iterations / (double) budget.iterations());
        supervision.progress(Math.min(1, Math.max(counted, (double) nanos() / (double) budget.nanos())), soFar);
        if (isCancelled()) {
            return Optional.of(Ending.INTERRUPTED);
        }
        return isOutOfTime(observations) ? Optional.of(Ending.TIME) : Optional.empty();
    }

    /** Tells the supervisor of a new recommendation, unless an earlier attempt has. */
    public void recommended(Point solution, long observations) {
        if (observations > earlier.observations()) {
            supervision.recommended(solution, observations);
        }
    }

    public void startClockAfterReplay(long observations) {
        if (!ticking && observations >= earlier.observations()) {
            tickingSince = System.nanoTime();
            ticking = true;
        }
    }

    public void stopClock() {
        activeNanos = nanos();
        ticking = false;
    }

    public boolean isOutOfTime(long observations) {
        return observations >= earlier.observations() && nanos() >= budget.nanos();
    }

    public boolean isCancelled() {
        return supervision.isCancelled() || runner.isInterrupted();
    }

    public Duration searchTime() {
        return Duration.ofNanos(nanos());
    }

    private long nanos() {
        return activeNanos + (ticking ? System.nanoTime() - tickingSince : 0);
    }
}
