package org.plumbline.problems.workers;

import java.io.IOException;
import java.time.Duration;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Line;
import org.plumbline.problems.process.Line.Extent;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.ReplyReader;

/**
 * Makes sure that the replies of one long-lived process belong to their requests.
 *
 * <p>A reply does not say what it answers. After one too many, each is taken for the answer to the next request, and the
 * process always owes one more reply than it seems. The test is to send nothing more, and then to end its input: a sound
 * process has no reply left. Its answers count as unproven until it has passed.
 */
final class StepCheck {
    private static final long TIME_TO_EXIT = Duration.ofSeconds(2).toNanos();
    private static final long SHORTEST_QUIET = Duration.ofMillis(20).toNanos();

    // A process is tested now and then, so that a late stray reply costs few answers and restarts cost little time.
    private static final long SHORTEST_LIFE = Duration.ofMinutes(10).toNanos();
    private static final int LIFE_PER_START = 200;
    private static final int MOST_ANSWERS = 1_000_000;

    private final Child process;
    private final ReplyReader replies;
    private final UnprovenAnswers unproven;
    private final long started = System.nanoTime();
    private String lastReply = "";
    private int answers;
    private boolean crashed;
    private long answeredAt;
    private long firstTook;
    private long slowestSince;

    StepCheck(Child process, ReplyReader replies, UnprovenAnswers unproven) {
        this.process = process;
        this.replies = replies;
        this.unproven = unproven;
    }

    Child process() {
        return process;
    }

    int answers() {
        return answers;
    }

    /** Notes a reply that took so many nanoseconds. The time of the first is mostly start-up. */
    void answered(UnprovenAnswers.Answer answer, Line reply, long took) throws FailedTry {
        lastReply = reply.text();
        answeredAt = System.nanoTime();
        if (answers++ == 0) {
            firstTook = took;
        } else {
            slowestSince = Math.max(slowestSince, took);
        }
        unproven.add(this, answer);
    }

    boolean isDue() {
        return answers >= MOST_ANSWERS
                || answeredAt - started > Math.max(SHORTEST_LIFE, LIFE_PER_START * (firstTook + TIME_TO_EXIT));
    }

    /** Sends nothing for longer than an answer takes, since some programs drop their work when their input ends. */
    void keepQuiet() throws FailedTry, IOException, InterruptedException {
        listenUntil(answeredAt + quietTime());
    }

    /** The first half of the test, which several processes may take side by side. */
    void endInput() throws FailedTry, IOException, InterruptedException {
        listenUntil(answeredAt + Math.min(quietTime(), TIME_TO_EXIT));
        crashed = process.hasExited() && process.status() != 0 && !process.isDismissed();
        process.dismiss();
    }

    /** The second half. It says whether the process exited by itself, which leaves no doubt. */
    boolean awaitEnd(long inputEndedAt, long answerTime) throws FailedTry, IOException, InterruptedException {
        listenUntil(inputEndedAt + 2 * answerTime + TIME_TO_EXIT);
        if (answers > 1 && !crashed) {
            // Before that, no answer has shown how long to keep quiet. And a crash may have taken the reply that was
            // owed.
            unproven.pass(this);
        }
        return process.hasExited();
    }

    long slowestAnswer() {
        return slowestSince;
    }

    /** Reads what it has printed since its last reply, without waiting for more. */
    void catchUp() throws FailedTry, IOException, InterruptedException {
        if (readOn()) {
            listenUntil(System.nanoTime());
        }
    }

    /** Logs a line that came after the last reply, and says whether there was one. It fails if that is a reply too. */
    private boolean readOn() throws FailedTry, IOException {
        Line line = process.poll();
        if (line == null) {
            return false;
        }
        process.keep(line);
        if (line.extent() == Extent.WHOLE && replies.isReply(line.text())) {
            throw unproven.retractAll(
                    answers == 0
                            ? "it replied " + FailedTry.quote(line.text()) + " without a request"
                            : "it replied twice to one request, with " + FailedTry.quote(lastReply) + " and then "
                                    + FailedTry.quote(line.text()));
        }
        return true;
    }

    private long quietTime() {
        return slowestSince * 3 / 2 + SHORTEST_QUIET;
    }

    private void listenUntil(long deadline) throws FailedTry, IOException, InterruptedException {
        while (true) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            boolean exited = process.hasExited();
            boolean printed = readOn();
            long late = System.nanoTime() - deadline;
            if (printed ? late > TIME_TO_EXIT : exited || late > 0) {
                return;
            }
            if (!printed) {
                process.pause();
            }
        }
    }
}
