package org.plumbline.algorithms.adaptive.auto;

import java.util.List;
import java.util.Optional;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.api.space.Point;

/** A search that goes in rounds, and leaves the observing to its caller. It plans a round while earlier ones are out. */
interface Contest {
    /**
     * Plans a round. It is empty only while no noise has shown, once no solution is left that has not been tried.
     *
     * @param left the observations that remain, at least 1
     * @param taken the places in the round that the caller has filled
     */
    List<Order> plan(long left, int taken);

    /** Takes the result of an order, or of a repeat that the caller made. They come in the order of submission. */
    void add(BlockMeasurement measurement);

    /** Revises the answer in the light of the results so far. */
    void update();

    /** Empty until there is one that rests on more than raw means. */
    Optional<Proposal> answer();

    /** Solutions whose repeat is most likely to show noise that has not shown yet. */
    List<Point> suspects();

    /** Whether further rounds are unlikely to change the best. */
    boolean isSettled();

    /** Whether no solution is likely to beat the answer by more than the user's tolerance. */
    boolean isGoodEnough();

    /** Leaves the rest of the budget to the verdict, if it would gain more there. */
    default void yieldToVerdictIfDue() {}
}
