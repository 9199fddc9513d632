package org.plumbline.problems.workers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.space.Point;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.FailedTry.Fault;
import org.plumbline.problems.reply.Reply;

/**
 * The answers of a simulator's processes that have not passed their {@link StepCheck}. Once one process fails it, none of
 * these is trusted, nor any later answer. Any thread may use it.
 */
final class UnprovenAnswers {
    /** An answer, with a hash of those of its numbers that the experiment uses. */
    record Answer(Point solution, int seed, long hash) {}

    /**
     * What shows whether the replies of a process were shifted: its last request whose answer differs from the next.
     *
     * @param next the hash of that next answer, which after a shift is the request's true one
     * @param isCommon whether the process gave that answer more than once, so that chance may give it again
     */
    record Witness(Answer answer, long next, boolean isCommon) {}

    private static final class Series {
        final List<Answer> answers = new ArrayList<>();
        int witness = -1;
    }

    private final ProblemContext context;
    private final Set<String> used;
    private final Map<StepCheck, Series> byProcess = new HashMap<>();
    private @Nullable FailedTry stray;

    UnprovenAnswers(ProblemContext context) {
        this.context = context;
        used = Set.copyOf(context.responses());
    }

    /** The last digits are left out, in which a sum over threads may vary. */
    long hash(Reply reply) {
        long hash = used.contains(Objective.NAME) ? Float.hashCode((float) reply.objective()) : 0;
        for (Map.Entry<String, Double> response : reply.responses().entrySet()) {
            String name = response.getKey();
            if (used.contains(name) || used.contains(name.substring(0, Math.max(0, name.indexOf('['))))) {
                hash = 31 * hash + Float.hashCode(response.getValue().floatValue());
            }
        }
        return hash;
    }

    synchronized void add(StepCheck process, Answer answer) throws FailedTry {
        if (stray != null) {
            throw stray;
        }
        Series series = byProcess.computeIfAbsent(process, any -> new Series());
        int last = series.answers.size() - 1;
        series.witness = last >= 0 && series.answers.get(last).hash != answer.hash ? last : series.witness;
        series.answers.add(answer);
        if (series.witness >= 0) {
            Answer witness = series.answers.get(series.witness);
            context.untested(series, witness.solution, witness.seed);
        }
    }

    /** Empty if the process has passed, or if all its answers are alike, so that no shift could matter. */
    synchronized Optional<Witness> witness(StepCheck process) {
        return Optional.ofNullable(byProcess.get(process))
                .filter(series -> series.witness >= 0)
                .map(series -> {
                    long next = series.answers.get(series.witness + 1).hash;
                    return new Witness(
                            series.answers.get(series.witness),
                            next,
                            series.answers.stream()
                                            .filter(answer -> answer.hash == next)
                                            .count()
                                    > 1);
                });
    }

    synchronized void pass(StepCheck process) {
        Optional.ofNullable(byProcess.remove(process)).ifPresent(context::tested);
    }

    /** Takes them all back, and gives the failure for what a process did. */
    synchronized FailedTry retractAll(String what) {
        for (Series series : byProcess.values()) {
            series.answers.forEach(answer -> context.retract(answer.solution, answer.seed));
            context.tested(series);
        }
        byProcess.clear();
        stray = new FailedTry(
                Fault.PROTOCOL,
                what + ", which shifts every later answer by one. Print exactly one reply for each request; a stray"
                        + " one often comes from a test call at the start, or a summary at the end");
        return stray;
    }
}
