package org.plumbline.algorithms.adaptive.auto;

import org.plumbline.algorithms.adaptive.evidence.FormulaColumns;
import org.plumbline.algorithms.adaptive.tuning.Tuning;

/**
 * Sizes the rounds of a search. They grow with the observations so far, so that fitting takes an ever smaller share of
 * the time. While noise matters little a round is many solutions seen once; as it takes over, a few seen often.
 */
final class RoundSizer {
    // Limits of size, whatever the budget.
    private static final double LARGEST_ROUND = 1e7;
    private static final int MOST_OPENING_SCENARIOS = 1000;
    private static final int MOST_MEMORY = 320;

    private final RunContext run;
    private final Tuning tuning;
    private final int opening;
    private final int openingScenarios;

    /** From 1 to 2. Many variables take more rounds, and sooner under limits, so the opening and each round get less. */
    private final double breadth;

    private int memory;
    private int width;
    private int scenarios = 1;
    private long used;
    private long usedAtLearning;
    private int revisionsSinceLearning;

    /** @param budget the observations that the search can expect */
    RoundSizer(RunContext run, long budget) {
        this.run = run;
        tuning = run.tuning();
        int usual = run.outputs().hasLimits() ? tuning.narrowestRound() : leastOpening();
        breadth = Math.max(1, Math.min(2, (double) run.cube().axes() / usual));
        long wanted = tuning.memory();
        if (run.horizon().isThorough() || run.isTradeOff()) {
            wanted = Math.max(tuning.memory() * 3 / 2, run.search().history().size());
        }
        memory = (int) Math.min(MOST_MEMORY, wanted);
        double share = tuning.openingShare() * (double) budget;
        int round = tuning.narrowestRound();
        opening = Math.max(leastOpening(), (int) Math.min((1 - tuning.eliteShare()) * memory, share) / round * round);
        openingScenarios = (int) Math.max(1, Math.min(MOST_OPENING_SCENARIOS, share / breadth / opening));
    }

    /** The solutions to spread over the space before the models have a say. */
    int opening() {
        return opening;
    }

    int leastOpening() {
        return tuning.narrowestRound() * 3 / 2;
    }

    /** The measurements that the models keep. */
    int memory() {
        return memory;
    }

    /** The solutions in the coming round. */
    int width() {
        return width;
    }

    /** The scenarios of the coming round. */
    int scenarios() {
        return scenarios;
    }

    /** The solutions to weigh for the coming round. */
    int candidates() {
        return tuning.candidates() + 2 * Math.min(width, tuning.widestRound());
    }

    /**
     * Whether the kernels are to learn now, which takes most of the time. They always do while the memory is not full. Costly
     * observations must then have grown by a round's usual share, and others wait for every third round.
     */
    boolean learns() {
        revisionsSinceLearning++;
        boolean due = used < tuning.memory()
                || (run.horizon().isThorough()
                        ? (double) used >= (1 + tuning.roundGrowth()) * (double) usedAtLearning
                        : revisionsSinceLearning >= 3 * breadth);
        if (due) {
            usedAtLearning = used;
            revisionsSinceLearning = 0;
        }
        return due;
    }

    void spend(long observations) {
        used += observations;
    }

    /** Sizes a round that spreads some more solutions over the space. */
    void sizeOpening(int solutions, long left, int taken) {
        int least = run.horizon().leastRound();
        scenarios = run.isNoisy() ? Math.max(openingScenarios, leastScenarios()) : 1;
        width = Math.max(
                (least + scenarios - 1) / scenarios, Math.min(solutions, Math.min(opening / 2, tuning.widestRound())));
        limit(left, taken);
    }

    /** @param useful the scenarios that a measurement needs if it is to tell the models something */
    void size(double useful, long left, int taken) {
        int least = run.horizon().leastRound();
        int widest = tuning.widestRound();
        double growth = tuning.roundGrowth() / breadth;
        // A challenger takes larger rounds from the first, or fitting would take most of a long run's time.
        double inherited = run.horizon().isThorough()
                ? 0
                : Math.min(
                        tuning.memory() / 2.0,
                        growth / 2 * (double) run.horizon().used());
        double grown = Math.max(Math.max(least, inherited), Math.min(LARGEST_ROUND, growth * (double) used));
        // What remains is split evenly, since small rounds at the end would push large ones out of the memory.
        double due =
                Math.max(Math.max(least, grown / 2), (double) left / Math.max(1, Math.rint((double) left / grown)));
        if (run.isNoisy()) {
            // However slight the noise, a round keeps its size, or the memory would hold little of what was paid for.
            double wanted = Math.min(Math.max(due / widest, Math.ceil(useful)), 2.0 * scenarios);
            scenarios =
                    (int) Math.max(Math.ceil((double) least / widest), Math.min(wanted, due / tuning.narrowestRound()));
            scenarios = Math.max(scenarios, leastScenarios());
            due = Math.max(due, Math.min((double) left, tuning.narrowestRound() * (double) leastScenarios()));
            width = (int)
                    Math.min(widest, due >= (double) left ? Math.ceil(due / scenarios) : Math.rint(due / scenarios));
        } else {
            scenarios = 1;
            width = (int) Math.max(least, Math.min(tuning.memory() / 2.0, Math.rint(due)));
        }
        // A fit costs the cube of the memory, so a round of a quarter of the least memory or more pays for a larger
        // one.
        double affordable = tuning.memory() * StrictMath.cbrt(4.0 * width * scenarios / tuning.memory());
        memory = (int) Math.max(memory, Math.min(MOST_MEMORY, affordable));
        limit(left, taken);
    }

    /** A block must reach into the tail that a statistic is about, as far as the budget leaves enough blocks. */
    private int leastScenarios() {
        double perTail =
                run.outputs().formulas().map(FormulaColumns::scenariosPerTail).orElse(0.0);
        double affordable = (double) (run.horizon().used() + run.horizon().left()) / (tuning.memory() / 2.0);
        return perTail == 0 ? 1 : (int) Math.max(2, Math.min(affordable, tuning.tailValues() * perTail));
    }

    /** Makes the coming round end with the observations that remain. Its last solution may get only some scenarios. */
    private void limit(long left, int taken) {
        scenarios = (int) Math.min(scenarios, left);
        width = (int) Math.max(1, Math.min(scenarios == 1 ? width - taken : width, (left + scenarios - 1) / scenarios));
    }
}
