package org.plumbline.launcher.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.launcher.config.plan.AlgorithmPlan;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;

/**
 * How many workers some runs of costly problems can keep busy, and what would use more. A run whose algorithm has {@link
 * Capability#PARALLELISM} counts as wide as the experiment's {@code parallelism}, and any other as one worker, though it may ask for batches. Both the
 * forecast of {@code check} and the account after {@code run} rest on this.
 *
 * @param parallelism the least of the costly problems
 * @param sequential the labels of the algorithms that make the sequential runs
 */
public record WorkerDemand(int parallelism, long wideRuns, long sequentialRuns, List<String> sequential) {
    /** From this share on, idle workers are not worth a change to the experiment. */
    private static final double BUSY_ENOUGH = 0.8;

    private static final int MOST_NAMED = 3;

    /** The demand of all the runs of a plan. */
    public static WorkerDemand of(Plan plan) {
        long costly = plan.problems().stream()
                .filter(problem -> problem.traits().costly())
                .count();
        return of(
                plan,
                plan.algorithms().stream()
                        .mapToLong(any -> costly * plan.runs())
                        .toArray());
    }

    /** The demand of some of its runs, such as those that a folder lacks. */
    public static WorkerDemand of(Plan plan, Iterable<Job> jobs) {
        long[] runs = new long[plan.algorithms().size()];
        for (Job job : jobs) {
            if (plan.problems().get(job.problem()).traits().costly()) {
                runs[job.algorithm()]++;
            }
        }
        return of(plan, runs);
    }

    private static WorkerDemand of(Plan plan, long[] runsByAlgorithm) {
        long wideRuns = 0;
        long sequentialRuns = 0;
        List<String> sequential = new ArrayList<>();
        for (int i = 0; i < runsByAlgorithm.length; i++) {
            if (runsByAlgorithm[i] == 0) {
                continue;
            }
            AlgorithmPlan algorithm = plan.algorithms().get(i);
            if (algorithm.create().capabilities().contains(Capability.PARALLELISM)) {
                wideRuns += runsByAlgorithm[i];
            } else {
                sequentialRuns += runsByAlgorithm[i];
                sequential.add(algorithm.label().text());
            }
        }
        int narrowest = plan.problems().stream()
                .filter(problem -> problem.traits().costly())
                .mapToInt(ProblemPlan::parallelism)
                .min()
                .orElse(1);
        return new WorkerDemand(narrowest, wideRuns, sequentialRuns, List.copyOf(sequential));
    }

    public long runs() {
        return wideRuns + sequentialRuns;
    }

    /**
     * The share of the workers that will be busy, if all runs are as long. In units of one run on one worker, the
     * experiment takes the longest of: all work spread evenly, one wide run, and the waves of sequential runs.
     */
    public double share(int workers) {
        if (runs() == 0) {
            return 1;
        }
        double evenly = (double) runs() / workers;
        double waves = Math.ceil((double) sequentialRuns / workers);
        return evenly / Math.max(evenly, Math.max(1.0 / parallelism, waves));
    }

    /** What to expect of so many workers, in a sentence or two; empty if there is one, or no costly run. */
    public Optional<String> forecast(int workers) {
        String hedge = sequentialRuns > 0 && share(workers) < BUSY_ENOUGH ? "At least" : "About";
        return sentence(hedge + " %d%% of the %,d workers will be busy.", share(workers), workers);
    }

    /** The same for what was measured. */
    public Optional<String> account(WorkerUse use) {
        return use.measured()
                .flatMap(measured -> sentence(
                        "On average, %d%% of the %,d workers were busy.", measured.share(), measured.workers()));
    }

    private Optional<String> sentence(String form, double share, int workers) {
        if (workers < 2 || runs() == 0) {
            return Optional.empty();
        }
        String fact = String.format(Locale.ROOT, form, Math.max(1, Math.round(100 * share)), workers);
        return Optional.of(share >= BUSY_ENOUGH ? fact : fact + advice(workers));
    }

    private String advice(int workers) {
        if (share(workers) >= BUSY_ENOUGH) {
            return " The others waited for the algorithm, or for the slowest calls.";
        }
        String advice = "";
        if (sequentialRuns > 0) {
            advice += " " + names() + (sequential.size() == 1 ? " does" : " do")
                    + " not follow parallelism: a run uses as many workers as it asks for observations at once, which"
                    + " may be one. More runs would use more.";
        }
        if (wideRuns > 0 && sequentialRuns + wideRuns * parallelism < BUSY_ENOUGH * workers) {
            long enough = (workers - sequentialRuns + wideRuns - 1) / wideRuns;
            advice += String.format(
                    Locale.ROOT,
                    " %s plans for %,d of them; parallelism = %d in the experiment file would use them all, and changes"
                            + " the results.",
                    runs() == 1 ? "The run" : sequentialRuns == 0 ? "Each run" : "Each other run",
                    parallelism,
                    enough);
        }
        return advice;
    }

    private String names() {
        int more = sequential.size() - MOST_NAMED;
        if (more > 0) {
            return String.join(", ", sequential.subList(0, MOST_NAMED)) + " and " + more + " more";
        }
        int last = sequential.size() - 1;
        return (last == 0 ? "" : String.join(", ", sequential.subList(0, last)) + " and ") + sequential.get(last);
    }
}
