package org.plumbline.algorithms.adaptive.acquisition;

import java.util.List;
import org.plumbline.api.space.Point;

/** What a search is after: one best setting, or a front. It holds the answer so far, and revises it after each fit. */
public interface Aim {
    /**
     * What one revision has to go by, apart from the models.
     *
     * @param candidates about how many solutions to weigh
     * @param included solutions to weigh in any case, such as the pending ones
     */
    record Scope(SafetyRule rule, int candidates, List<Point> included) {}

    /** Revises the answer from freshly fitted models, and says what would improve it. */
    BatchAcquisition revise(Scope scope);

    /** The recommendation; of a front, any one setting. */
    Point best();

    /** The settings to recommend as a front. */
    List<Point> front();

    /** The solutions that the next round is to include. */
    List<Point> favorites();

    /** The simulated solutions that are most worth remembering, the best first. */
    List<Point> elite();

    /** A random solution near the good ones. */
    Point variation();

    /** Whether, at the last revision, no candidate had a fair chance to be better. */
    boolean isClear();
}
