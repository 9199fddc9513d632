package org.plumbline.algorithms.adaptive.auto;

/**
 * Sizes the rounds of a search. They grow with the observations so far, so that fitting takes an ever smaller share of
 * the time. While noise matters little a round is many solutions seen once; as it takes over, a few seen often.
 */
final class RoundSizer {
    /** A round adds this share of the observations so far. */
    private static final double GROWTH = 0.1;

    private static final double LARGEST_ROUND = 1e7;

    // The solutions in a round under noise. More would push earlier rounds out of the memory too soon.
    private static final int NARROWEST = 8;
    static final int WIDEST = 24;

    /** Without noise each observation is a new solution, so a round can grow only as far as the memory allows. */
    private static final int WIDEST_WITHOUT_NOISE = 64;

    // The opening's share of the budget, and its least solutions.
    private static final double OPENING_SHARE = 0.1;
    private static final int LEAST_OPENING = 12;
    private static final int MOST_OPENING_SCENARIOS = 1000;

    // The measurements that the models keep: more for many variables, and more as larger rounds pay for the fitting.
    private static final int LEAST_MEMORY = 128;
    static final int MOST_MEMORY = 320;
    private static final int MEMORY_PER_VARIABLE = 6;
    private static final double ROUND_OF_LEAST_MEMORY = 32;

    /** The memory of a search that has time to spare, or a whole front to cover. */
    private static final int WIDE_MEMORY = 200;

    private final RunContext run;
    private final int opening;
    private final int openingScenarios;
    private int memory;
    private int width;
    private int scenarios = 1;
    private long used;

    /** @param budget the observations that the search can expect */
    RoundSizer(RunContext run, long budget) {
        this.run = run;
        int least = run.horizon().isThorough() || run.isTradeOff() ? WIDE_MEMORY : LEAST_MEMORY;
        int wanted = MEMORY_PER_VARIABLE * run.axes().count();
        if (run.horizon().isThorough() && !run.search().history().isEmpty()) {
            wanted = (int) Math.max(
                    wanted, Math.min(MOST_MEMORY, run.search().history().size() + budget));
        }
        memory = Math.max(least, Math.min(MOST_MEMORY, wanted));
        double share = OPENING_SHARE * (double) budget;
        opening = Math.max(LEAST_OPENING, (int) Math.min(0.75 * memory, share) / NARROWEST * NARROWEST);
        openingScenarios = (int) Math.max(1, Math.min(MOST_OPENING_SCENARIOS, share / opening));
    }

    /** The solutions to spread over the space before the models have a say. */
    int opening() {
        return opening;
    }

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

    void spend(long observations) {
        used += observations;
    }

    /** Sizes a round that spreads some more solutions over the space. */
    void sizeOpening(int solutions, long left, int taken) {
        int least = run.horizon().leastRound();
        scenarios = run.isNoisy() ? openingScenarios : 1;
        width = Math.max((least + scenarios - 1) / scenarios, Math.min(solutions, Math.min(opening / 2, WIDEST)));
        limit(left, taken);
    }

    /** @param useful the scenarios that a measurement needs if it is to tell the models something */
    void size(double useful, long left, int taken) {
        int least = run.horizon().leastRound();
        // A challenger takes larger rounds from the first, or fitting would take most of a long run's time.
        double inherited = run.horizon().isThorough()
                ? 0
                : Math.min(
                        WIDEST_WITHOUT_NOISE,
                        GROWTH / 2 * (double) run.horizon().used());
        double grown = Math.max(Math.max(least, inherited), Math.min(LARGEST_ROUND, GROWTH * (double) used));
        // What remains is split evenly, since small rounds at the end would push large ones out of the memory.
        double due =
                Math.max(Math.max(least, grown / 2), (double) left / Math.max(1, Math.rint((double) left / grown)));
        if (run.isNoisy()) {
            // However slight the noise, a round keeps its size, or the memory would hold little of what was paid for.
            double wanted = Math.min(Math.max(due / WIDEST, Math.ceil(useful)), 2.0 * scenarios);
            scenarios = (int) Math.max(Math.ceil((double) least / WIDEST), Math.min(wanted, due / NARROWEST));
            width = (int)
                    Math.min(WIDEST, due >= (double) left ? Math.ceil(due / scenarios) : Math.rint(due / scenarios));
        } else {
            scenarios = 1;
            width = (int) Math.max(least, Math.min(WIDEST_WITHOUT_NOISE, Math.rint(due)));
        }
        double affordable = LEAST_MEMORY * StrictMath.cbrt(width * scenarios / ROUND_OF_LEAST_MEMORY);
        memory = (int) Math.max(memory, Math.min(MOST_MEMORY, affordable));
        limit(left, taken);
    }

    /** Makes the coming round end with the observations that remain. Its last solution may get only some scenarios. */
    private void limit(long left, int taken) {
        scenarios = (int) Math.min(scenarios, left);
        width = (int) Math.max(1, Math.min(scenarios == 1 ? width - taken : width, (left + scenarios - 1) / scenarios));
    }
}
