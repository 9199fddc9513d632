package org.plumbline.problems.workers;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.space.Point;
import org.plumbline.problems.process.Activity;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Line;
import org.plumbline.problems.process.Line.Extent;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.FailedTry.Fault;
import org.plumbline.problems.reply.ReplyReader;

/**
 * Makes sure that the replies of one long-lived process belong to their requests.
 *
 * <p>A reply does not say what it answers. After one too many, each is taken for the answer to the next request, and the
 * process always has one more request in hand than it seems. So now and then a reply is held back, and nothing is sent,
 * until the process awaits input. If a second reply comes first, the process is out of step. Where the system does not
 * show what it is doing, the pause is twice as long as the last answer took. If that is too long to
 * leave it idle, its input is ended instead, upon which a process that is in step exits.
 */
final class StepCheck {
    /** The first reply shows a stray one from the start-up. The second shows how long a real answer takes. */
    private static final int ALWAYS_CHECKED = 2;

    /** Later checks take no more than about one part in so many of the time. */
    private static final int TIME_PER_CHECK = 200;

    /** What a process that is seen to work gets on top of twice its last answer's time. */
    private static final long WORKING_NANOS = Duration.ofSeconds(2).toNanos();

    private static final long SHORTEST_UNCLEAR_NANOS = Duration.ofMillis(20).toNanos();

    /** Around the end of its input, a process gets one part in so many of an answer's time for a quick reply or a farewell. */
    private static final int TIME_PER_GLANCE = 10;

    private static final String CONSEQUENCE =
            ", which shifts every later answer by one. Print exactly one reply for each"
                    + " request; a stray one often comes from a test call or a warm-up at the start";

    /** What the processes of one simulator have shown so far. */
    static final class Findings {
        private volatile boolean endedInStep;
        private volatile boolean outOfStep;
    }

    private record Answer(Point solution, int seed) {}

    private final Child process;
    private final ReplyReader replies;
    private final ProblemContext context;
    private final long longestIdle;
    private final Findings findings;

    /** Those given since the process was last seen to be in step. */
    private final List<Answer> unproven = new ArrayList<>();

    private String lastReply = "";
    private long answers;
    private long lastPause;
    private long nextCheck;
    private boolean paused;

    StepCheck(Child process, Simulator simulator, Findings findings) {
        this.process = process;
        this.findings = findings;
        replies = simulator.replies();
        context = simulator.context();
        longestIdle = simulator.patience().longestIdle();
    }

    Child process() {
        return process;
    }

    /** Returns once a reply that took so many nanoseconds may be used. */
    void answered(Point solution, int seed, Line reply, long took) throws FailedTry, IOException, InterruptedException {
        lastReply = reply.text();
        answers++;
        long start = System.nanoTime();
        paused = answers <= ALWAYS_CHECKED || start - nextCheck > 0;
        if (paused) {
            // A process that is a request ahead was also at work on the second during the first pause.
            long worked = took + (answers == 2 ? lastPause : 0);
            // The time of the first answer is mostly start-up, which is no measure of the next.
            long unclear = answers == 1 ? 0 : 2 * worked;
            boolean ends = unclear > longestIdle && !findings.endedInStep;
            long idle = Math.min(ends ? worked / TIME_PER_GLANCE : unclear, longestIdle);
            boolean inStep = pause(2 * worked + WORKING_NANOS, idle + SHORTEST_UNCLEAR_NANOS);
            if (ends && !inStep) {
                requireEndWithoutReply(worked);
                return;
            }
            long end = System.nanoTime();
            lastPause = end - start;
            nextCheck = end + TIME_PER_CHECK * lastPause;
            if (!inStep && process.leftInputUnread()) {
                throw new FailedTry(
                        Fault.PROTOCOL,
                        "it replied " + FailedTry.quote(lastReply) + " before it had read its request" + CONSEQUENCE);
            }
            process.forgetUnreadInput();
            if (inStep) {
                return;
            }
        }
        unproven.add(new Answer(solution, seed));
    }

    /** Checks the last answers before the process is dismissed. It waits only if no pause has followed them. */
    void finish() throws FailedTry, IOException, InterruptedException {
        if (!unproven.isEmpty()) {
            pause(paused ? 0 : WORKING_NANOS, 0);
        }
        if (findings.outOfStep) {
            // Another process of the same program was, and this one has not shown otherwise.
            retractUnproven();
        }
    }

    /** Logs a line that came after the last reply, and says whether there was one. It fails if that is a reply too. */
    boolean readOn() throws FailedTry, IOException {
        Line line = process.poll();
        if (line == null) {
            return false;
        }
        process.keep(line);
        if (line.extent() == Extent.WHOLE && replies.isReply(line.text())) {
            throw outOfStep(line.text());
        }
        return true;
    }

    /** Waits so long while the process works, or while that is unclear, and says whether it proved to be in step. */
    private boolean pause(long whileWorking, long whileUnclear) throws FailedTry, IOException, InterruptedException {
        long start = System.nanoTime();
        long lastWorking = start;
        while (true) {
            // The activity is read first, so that all that was printed before it is then there to be read.
            Activity activity = process.hasExited() ? Activity.AWAITING_INPUT : process.activity();
            while (readOn()) {
                if (System.nanoTime() - start > whileWorking) {
                    return false;
                }
            }
            if (activity.seemsIdle()) {
                unproven.clear();
                return true;
            }
            long now = System.nanoTime();
            lastWorking = activity == Activity.WORKING ? now : lastWorking;
            if (now - start > whileWorking || now - lastWorking > whileUnclear) {
                return false;
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            process.pause();
        }
    }

    /** Ends the process, and fails if it was still at work on a reply. */
    private void requireEndWithoutReply(long worked) throws FailedTry, IOException, InterruptedException {
        process.endInput();
        long farewell = System.nanoTime() + Math.min(WORKING_NANOS, worked / TIME_PER_GLANCE);
        while (!process.hasExited() && System.nanoTime() - farewell < 0) {
            process.pause();
        }
        if (!process.hasExited()) {
            pause(2 * worked, 2 * worked);
        }
        process.stop();
        findings.endedInStep = true;
        unproven.clear();
    }

    private void retractUnproven() {
        int dropped = unproven.size();
        unproven.forEach(answer -> context.retract(answer.solution(), answer.seed()));
        unproven.clear();
        if (dropped > 0) {
            context.notice(
                    "dropped-replies",
                    "A process of the simulator was out of step, so its last "
                            + (dropped == 1 ? "answer" : dropped + " answers") + " may belong to other requests, and "
                            + (dropped == 1 ? "was" : "were") + " dropped. Print exactly one reply for each request.");
        }
    }

    private FailedTry outOfStep(String second) {
        findings.outOfStep = true;
        retractUnproven();
        return new FailedTry(
                Fault.PROTOCOL,
                "it replied twice to one request, with " + FailedTry.quote(lastReply) + " and then "
                        + FailedTry.quote(second) + CONSEQUENCE);
    }
}
