package org.plumbline.problems.workers;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Line;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.FailedTry.Fault;

/** How long the observations of one simulator are waited for, before a notice and before giving up. */
public final class Patience {
    private static final int UNUSUAL = 10;
    private static final int IDLE = 6;

    private final long shortest;
    private final long timeout;
    private final ProblemContext context;
    private final AtomicLong slowestAnswer = new AtomicLong();

    public Patience(Duration shortest, Optional<Duration> timeout, ProblemContext context) {
        this.shortest = shortest.toNanos();
        this.timeout = timeout.map(Duration::toNanos).orElse(Long.MAX_VALUE);
        this.context = context;
    }

    /** What a long silence may mean. */
    interface Advice {
        /** Some sentences for a notice. It fails if the silence shows that no answer will come. */
        String give() throws FailedTry, IOException;

        /** Whether the process waits for another request, so that no reply will come. */
        default boolean isStalled() {
            return false;
        }
    }

    /** The longest that a process may be left idle, to see whether it replies again. */
    long longestIdle() {
        return IDLE * shortest;
    }

    Wait begin(Advice advice) {
        return new Wait(advice);
    }

    /** The wait for one observation. */
    final class Wait {
        private final long start = System.nanoTime();
        private final Advice advice;
        private long nextLook;
        private String advised = "";

        private Wait(Advice advice) {
            this.advice = advice;
        }

        /** The next line, or null once the process has exited and all of its output is read. */
        @Nullable
        Line next(Child process) throws FailedTry, IOException, InterruptedException {
            while (true) {
                check(process);
                boolean exited = process.hasExited();
                Line line = process.poll();
                if (line != null || exited) {
                    return line;
                }
                process.pause();
            }
        }

        /** Returns if it is right to go on waiting. A timeout that is shorter than the patience also earns the notice. */
        void check(Child process) throws FailedTry, IOException, InterruptedException {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            long waited = System.nanoTime() - start;
            long usual = Math.min(timeout, Math.max(shortest, UNUSUAL * slowestAnswer.get()));
            if (waited > Math.max(usual, nextLook)) {
                nextLook = waited + shortest;
                advise(process, usual);
            }
            if (waited > timeout) {
                String late = "it gave no answer within the timeout of " + seconds(timeout);
                throw process.leftInputUnread()
                        ? new FailedTry(Fault.MACHINE, late + ", and had not read its first request")
                        : new FailedTry(Fault.PROCESS, late);
            }
        }

        /** A process that is slow to start may stall only after the first notice, and then with more to tell. */
        private void advise(Child process, long silence) throws FailedTry, IOException {
            boolean stalled = advice.isStalled();
            String latest = advice.give();
            if (advised.isEmpty()) {
                advised = latest;
                context.notice("no-reply", "The simulator has not answered for " + seconds(silence) + ". " + latest);
            }
            if (stalled && !process.hasOutput()) {
                String stall = "The simulator has read its request and is waiting for another, so no reply will come.";
                context.notice("stalled", latest.equals(advised) ? stall : stall + " " + latest);
            }
        }

        /** Ends the wait, and gives its nanoseconds. */
        long answered() {
            long took = System.nanoTime() - start;
            slowestAnswer.accumulateAndGet(took, Math::max);
            return took;
        }
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos / 1_000_000, 3).stripTrailingZeros().toPlainString() + " s";
    }
}
