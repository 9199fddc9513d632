package org.plumbline.api.problem;

import java.nio.file.Path;
import java.util.List;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.space.Point;

/** The experiment around a problem. Plumbline implements this, and may add methods. It is safe for any thread. */
public interface ProblemContext {
    /** {@return the folder of the experiment file, where relative paths start} */
    Path folder();

    /** {@return a folder for this problem's logs alone; create it before writing there} */
    Path logs();

    /** {@return the most observations that are ever in flight at once} */
    int workers();

    /**
     * Tells the user something. Only the first notice of each key is kept.
     *
     * @param key a short, stable name, such as {@code no-reply}
     * @param text the message
     */
    void notice(String key, String text);

    /**
     * {@return the names that the experiment optimizes} Where they are not just {@value Objective#NAME}, a model records
     * them as responses, and may return any one of them. In a run, a formula is replaced here by the responses that it
     * uses; where all objectives are known formulas, by those of the requirements, if any.
     */
    default List<String> objectives() {
        return List.of(Objective.NAME);
    }

    /** {@return every response that the objectives, the requirements and the formulas use; a list by its bare name} */
    default List<String> responses() {
        return objectives();
    }

    /**
     * Says that the observations depend on a formula, as they do when its value is passed to the simulator. A change to
     * the data or formulas in it then counts as a change of the model. Call this while the problem is made.
     *
     * @param formula its text
     */
    default void dependsOn(String formula) {}

    /** {@return the data and the named formulas that the experiment gives this problem} */
    default Definitions definitions() {
        return Definitions.NONE;
    }

    /** {@return whether the calls are those of {@code check}, in which a problem may spend time on finding a fault} */
    default boolean isExamined() {
        return false;
    }

    /**
     * Says where a response was read, for {@code check} to show beside its value.
     *
     * @param solution what was simulated
     * @param response the name
     * @param source such as a file, a line's number and its text
     */
    default void explain(Point solution, String response, String source) {}

    /**
     * Takes back an observation that this problem returned, since it has turned out to be untrustworthy. A journal drops
     * it before anything is replayed. Call this before failing with {@link SimulationException#endingTheRun}, or from
     * {@link Problem#close}.
     *
     * @param solution what was simulated
     * @param seed the {@linkplain Simulation#seed seed} of that observation
     */
    default void retract(Point solution, int seed) {}

    /**
     * Names the observation that would show a fault in a series which may yet be {@linkplain #retract retracted}, such as
     * the answers of one process. If the launch is cut short, the next one repeats it before it reuses anything.
     *
     * @param series any object that stands for the series; a later observation of it replaces this one
     * @param solution what was simulated
     * @param seed the {@linkplain Simulation#seed seed} of that observation
     */
    default void untested(Object series, Point solution, int seed) {}

    /**
     * Says that a series which was {@linkplain #untested untested} has been found sound, or retracted.
     *
     * @param series the object that stands for it
     */
    default void tested(Object series) {}
}
