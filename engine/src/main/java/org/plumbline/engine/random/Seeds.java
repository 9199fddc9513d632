package org.plumbline.engine.random;

import org.plumbline.engine.Purpose;

/** The seeds that the model of an experiment gets, from the experiment's seed and the problem's range. */
public record Seeds(long root, int maxSeed) {
    /** The run is 0 for a comparison. */
    public int of(int run, Purpose purpose, long number) {
        return new Streams(root, run, maxSeed).seed(purpose, number);
    }

    /** Refuses a range in which the evaluations of so many runs, each of so many scenarios, would repeat a seed. */
    public void requireRoom(Purpose purpose, long scenarios, int runs) {
        long room = new SeedRange(root, maxSeed).room(purpose, runs);
        if (maxSeed < Integer.MAX_VALUE && scenarios > room) {
            String what = purpose == Purpose.FINAL
                    ? "the final evaluation"
                    : purpose == Purpose.CHECKPOINT ? "a checkpoint" : "a comparison";
            throw new IllegalArgumentException("max-seed is " + maxSeed + ", which leaves " + room + " fresh seeds for "
                    + what + (runs > 1 ? " of each of " + runs + " runs" : "") + ", but that may take " + scenarios
                    + ". Raise max-seed if the simulator allows it, or lower "
                    + (purpose == Purpose.FINAL
                            ? "evaluation.final"
                            : purpose == Purpose.CHECKPOINT ? "evaluation.checkpoints" : "--observations"));
        }
    }
}
