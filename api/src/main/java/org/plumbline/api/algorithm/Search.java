package org.plumbline.api.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Surrogates;

/**
 * One run, as its algorithm sees it. Plumbline implements this, and may add methods. It is not thread-safe.
 *
 * <p>Observations are oriented, so that lower is always better, and each is charged to the budget. One past the budget
 * is never simulated: the call does not return, the run ends, and the last recommendation stands. A batch that crosses
 * the budget is simulated up to it.
 *
 * <p>{@link #submit} and {@link #await} give whole {@linkplain Reading readings}, and let an algorithm choose while
 * earlier observations are still being made. The methods that return plain numbers wait for their own, and throw
 * {@link IllegalStateException} while any is {@linkplain #pending pending}.
 */
public interface Search extends Landscape {
    /** {@return the first solution, which is the recommendation until {@link #next} is called} */
    Point start();

    /** {@return the generator for the algorithm's own choices, which gives the same values on every JDK} */
    RandomGenerator random();

    /**
     * Recommends a solution, and begins an iteration. The first call records iteration 0, so a budget of N iterations
     * allows N passes of the loop. A million iterations in a row without an observation end the run.
     *
     * @param recommendation the answer if the run were to end now
     * @return whether to go on; after false the algorithm must return
     */
    boolean next(Point recommendation);

    /**
     * {@return one observation, independent of all others}
     *
     * @param solution what to simulate
     */
    double observe(Point solution);

    /**
     * Observes with common random numbers: within a run, equal scenarios get equal streams. So the same solution under
     * the same scenario gives the same value again, and is charged again.
     *
     * @param solution what to simulate
     * @param scenario the name of the scenario; count from 0
     * @return the observation
     */
    double observe(Point solution, int scenario);

    /**
     * Makes independent observations as a batch, which a slow simulator runs side by side.
     *
     * @param solutions what to simulate; a solution may repeat
     * @return the observations in the same order, whatever the number of threads
     */
    double[] observeAll(List<Point> solutions);

    /**
     * Makes observations with common random numbers as a batch.
     *
     * @param solutions what to simulate; a solution may repeat
     * @param scenarios the scenario of each, as for {@link #observe(Point, int)}
     * @return the observations in the same order, whatever the number of threads
     */
    double[] observeAll(List<Point> solutions, int[] scenarios);

    /**
     * {@return the mean of a batch of independent observations of one solution}
     *
     * @param solution what to simulate
     * @param count how many times, at least 1
     */
    double mean(Point solution, int count);

    /**
     * Compares two solutions by the problem's own rule, at the cost of two observations.
     *
     * @param first one solution
     * @param second the other solution
     * @return −1 if the first looks better, 1 if it looks worse, and 0 for a tie
     */
    int compare(Point first, Point second);

    /**
     * Charges an independent observation to the budget, and has it made while the algorithm goes on.
     *
     * @param solution what to simulate
     * @return false, and nothing is simulated, if the budget is used up or the run is ending; then await what is pending
     */
    boolean submit(Point solution);

    /**
     * Submits an observation with common random numbers.
     *
     * @param solution what to simulate
     * @param scenario as for {@link #observe(Point, int)}
     * @return as for {@link #submit(Point)}
     */
    boolean submit(Point solution, int scenario);

    /**
     * Waits for the oldest pending observation. Readings come in the order of submission, so what an algorithm has seen
     * never depends on timing. If the run ends before this one is made, the call does not return.
     *
     * @return its reading
     * @throws IllegalStateException if none is pending, and the run is not ending
     */
    Reading await();

    /** {@return the observations that have been submitted and not yet awaited} */
    int pending();

    /**
     * Recommends a solution without beginning an iteration, so that a run which ends within one keeps what it learned.
     *
     * @param recommendation the answer if the run were to end now
     */
    void recommend(Point recommendation);

    /**
     * Names the solutions that fresh observations may confirm under {@linkplain #requirements requirements}. The engine
     * tests the recommendation first. If that is not confirmed it goes to safer solutions, as far as the start, and if it
     * is, to bolder ones. The last list stands. Without one, the engine makes a list from the search's observations.
     *
     * @param solutions a few, from the safest to the boldest; the recommendation counts as the boldest if it is not
     *     among them
     */
    void shortlist(List<Point> solutions);

    /**
     * Recommends the settings of a trade-off. The last list stands, and each of its points is evaluated afresh.
     *
     * @param front from 1 to {@link #frontSize} distinct solutions, in any order
     */
    void recommendFront(List<Point> front);

    /** {@return the most solutions in a front} */
    int frontSize();

    /** {@return the objectives: one, or two or three for an algorithm that takes {@link Capability#TRADE_OFFS}} */
    List<Objective> objectives();

    /** {@return the limits that the answer must meet; none unless the algorithm takes {@link Capability#REQUIREMENTS}} */
    List<Requirement> requirements();

    /** {@return how sure the verdict on all requirements together must be, such as 0.95} */
    double confidence();

    /**
     * {@return the most fresh observations on which that verdict will rest} An answer is shown to meet a requirement only
     * if it lies inside by a few standard errors of so many.
     */
    int evaluationSize();

    /**
     * Ends the observing, and adds what is left of the budget to the {@link #evaluationSize}. That narrows the margin
     * that a verdict needs, which can gain more than further search. The algorithm may still await what is pending, and
     * recommend.
     *
     * @return false, and nothing changes, unless the run ends in a verdict of the default size and only observations
     *     limit it; so it is false, too, under a budget that a user has since raised
     */
    boolean leaveRestToVerdict();

    /**
     * {@return earlier observations of solutions in this space, which are free} They may come from a model that has since
     * changed, so the run's own must overrule them. The list is empty unless the algorithm takes
     * {@link Capability#HISTORY}.
     */
    List<Reading> history();

    /**
     * {@return the formulas behind the objectives and requirements} It is empty if each is on the mean of one response, and
     * until the readings or the history have shown every response that they use, since only those show the length of a list.
     */
    Optional<FormulaStructure> structure();

    /**
     * {@return by how much another solution may beat an answer that is good enough; empty unless the user has said so}
     *
     * @param objective the answer's estimated objective, oriented or not
     */
    OptionalDouble tolerance(double objective);

    /**
     * Ends the run, since no solution is likely to beat the recommendation by more than the {@link #tolerance}. The
     * algorithm must then return.
     *
     * @throws IllegalStateException if the user gave no tolerance, or an observation is pending
     */
    void finishWithin();

    /** {@return the maker of statistical models, which cost no observations} */
    default Surrogates surrogates() {
        return Surrogates.load();
    }

    /** {@return the workers to plan for; it is part of the experiment, whatever the number of threads} */
    int parallelism();

    /** {@return the observations made so far, without those that are pending} */
    long observations();

    /**
     * Says how many more observations can be made or submitted. The number may grow, when a user continues the run with a larger budget, so go
     * on until {@link #next} says to stop.
     *
     * @return the number; empty if the budget does not count observations
     */
    OptionalLong observationsLeft();

    /** {@return the iterations that remain, the current one included; empty if the budget does not count them} */
    OptionalLong iterationsLeft();

    /**
     * Tells the user of a warning, or of a setting that the algorithm chose. Only the first notice of each key is kept.
     *
     * @param key a short, stable name, such as {@code ruler}
     * @param text the message, with values in the user's units
     */
    void notice(String key, String text);

    /**
     * Reports on the method's statistical guarantee. The last report stands, so say false first, and true once the
     * guarantee is earned.
     *
     * @param met whether the guarantee covers the latest recommendation
     */
    void guarantee(boolean met);
}
