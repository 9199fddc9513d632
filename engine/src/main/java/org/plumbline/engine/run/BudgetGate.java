package org.plumbline.engine.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Ending;
import org.plumbline.engine.StopRule;
import org.plumbline.engine.observe.Allowance;
import org.plumbline.engine.observe.RunClock;
import org.plumbline.engine.observe.RunOver;

/**
 * Where a run stands, and whether it may go on.
 *
 * <p>Each step only compares a count with its <em>gate</em>: the next count at which anything can be due, be it a limit,
 * a checkpoint or a look at the clock. All other work waits until a gate is reached.
 */
final class BudgetGate {
    private static final long MOST_IDLE_ITERATIONS = 1_000_000;

    private final Space space;
    private final StopRule rule;
    private final boolean needsMeans;
    private final boolean costly;
    private final RunClock clock;
    private final RecommendationLog log;
    /** Whether every step is reviewed, as it is once observations go through the pipeline. */
    private boolean watchful;

    /** The observations that are charged, and not yet counted. */
    private int pending;

    /** Why no more may be submitted. The run ends for that reason once the algorithm has read what is pending. */
    private @Nullable Ending refusal;

    private Allowance budget;
    private boolean closed;
    private Point recommended;
    private long observations;

    /** One less than the calls of {@link #next}. */
    private long iterations = -1;

    private long iterationOfLastObservation;
    private long settled;
    private long observationGate;
    private long iterationGate;
    private long observationPoll;
    private long iterationPoll;
    private @Nullable Ending ending;

    BudgetGate(RunSetup setup, Point start, long inherited, RunClock clock, RecommendationLog log) {
        space = setup.space();
        budget = clock.budget();
        rule = setup.options.stop;
        costly = setup.costly;
        watchful = costly;
        needsMeans = setup.stopNeedsMeans();
        this.clock = clock;
        this.log = log;
        recommended = start;
        observations = inherited;
    }

    boolean next(Point recommendation) {
        if (!recommendation.equals(recommended)) {
            recommend(recommendation);
        }
        return (++iterations < iterationGate && observations < observationGate) || review();
    }

    /** Returns the position of the next observation, or ends the run if there may be none. */
    long admit(Point solution) {
        requireFeasible(solution);
        if (observations >= observationGate) {
            admitAtGate();
        }
        return observations;
    }

    void count() {
        observations++;
        iterationOfLastObservation = iterations;
    }

    /** Charges an observation that is counted later, and returns its position; −1 if there may be no more. */
    long charge(Point solution) {
        requireFeasible(solution);
        watchful = true;
        observationGate = Long.MIN_VALUE;
        if (refusal == null && charged() >= budget.observations()) {
            refusal = Ending.OBSERVATIONS;
        } else if (refusal == null && (clock.isCancelled() || clock.isOutOfTime(charged()))) {
            refusal = cutShort(charged());
        }
        return refusal == null && ending == null ? observations + pending++ : -1;
    }

    long charged() {
        return observations + pending;
    }

    boolean isEnding() {
        return refusal != null || ending != null;
    }

    /** Ends the run at an observation that was charged, and then not made. */
    void abandon() {
        pending = 0;
        end(cutShort(observations));
    }

    /** Ends a run whose algorithm has nothing more to ask for, or may ask for nothing more. */
    void finish() {
        end(refusal == null ? Ending.FINISHED : refusal);
    }

    /** Takes the budget as used up. What is pending may still be read. */
    void close() {
        budget = new Allowance(charged(), budget.iterations(), budget.nanos());
        observationGate = Long.MIN_VALUE;
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }

    /** Ends a run whose algorithm finds its recommendation good enough. */
    void finishWithin() {
        end(Ending.WITHIN);
    }

    /** Ends a run that waits for an observation which it may not have, and gives what to throw. */
    RunOver refuse() {
        if (ending == null) {
            log.pass(recommended, iterations, observations);
        }
        finish();
        return new RunOver();
    }

    private Ending cutShort(long position) {
        return !clock.isCancelled() && clock.isOutOfTime(position) ? Ending.TIME : Ending.INTERRUPTED;
    }

    /** Counts an observation that was charged, which is paid for whatever has become due meanwhile. */
    void countPaid() {
        pending--;
        log.pass(recommended, iterations, observations);
        count();
    }

    void requireFeasible(Point solution) {
        if (!space.contains(solution)) {
            throw new IllegalArgumentException(solution + " is not a point of the search's space");
        }
    }

    /** Ends the run, unless it has ended before, and shuts the gates. */
    private void end(Ending why) {
        if (ending == null) {
            ending = why;
            log.pass(recommended, iterations(), observations);
        }
        observationGate = Long.MIN_VALUE;
    }

    boolean hasEnded() {
        return ending != null;
    }

    Ending ending() {
        return ending == null ? Ending.FINISHED : ending;
    }

    Point recommended() {
        return recommended;
    }

    long observations() {
        return observations;
    }

    long iterations() {
        return Math.max(0, iterations);
    }

    long settled() {
        return settled;
    }

    void recommend(Point recommendation) {
        requireFeasible(recommendation);
        if (ending == null && !recommendation.equals(recommended)) {
            recommended = recommendation;
            settled = observations;
            if (costly) {
                clock.recommended(recommendation, observations);
            }
        }
        if (rule.stopsAtOptimum()) {
            iterationGate = 0;
        }
    }

    private boolean review() {
        if (ending != null) {
            iterations--;
            throw new RunOver();
        }
        log.pass(recommended, iterations, observations);
        Optional<Ending> why = log.verdict(recommended);
        if (why.isEmpty() && iterations >= budget.iterations() && observations < budget.observations()) {
            why = Optional.of(Ending.ITERATIONS);
        }
        if (why.isEmpty() && iterations - iterationOfLastObservation >= MOST_IDLE_ITERATIONS) {
            why = Optional.of(Ending.FINISHED);
        }
        why.or(this::limitReached).ifPresentOrElse(this::end, this::setGates);
        return ending == null;
    }

    private void admitAtGate() {
        if (ending == null) {
            log.pass(recommended, iterations, observations);
            limitReached().ifPresentOrElse(this::end, this::setGates);
        }
        if (ending != null) {
            throw new RunOver();
        }
    }

    private Optional<Ending> limitReached() {
        if (observations >= budget.observations()) {
            return Optional.of(Ending.OBSERVATIONS);
        }
        if (!watchful && observations < observationPoll && iterations < iterationPoll) {
            return Optional.empty();
        }
        Optional<Ending> why = clock.poll(observations, iterations());
        observationPoll = Math.min(observations + clock.stride(), clock.nextStop(observations));
        iterationPoll = iterations + clock.stride();
        // What is in flight when the time is up, or the run is cancelled, still reaches the algorithm.
        return pending > 0 ? Optional.empty() : why.or(() -> Optional.ofNullable(refusal));
    }

    private void setGates() {
        observationGate = watchful ? 0 : Math.min(observationPoll, log.nextCheckpoint(false));
        long due = Math.min(log.nextCheckpoint(true), iterationOfLastObservation + MOST_IDLE_ITERATIONS);
        boolean judging = needsMeans || iterations < 0;
        iterationGate = judging ? 0 : Math.min(Math.min(iterationPoll, budget.iterations()), due);
    }
}
