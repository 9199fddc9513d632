package org.plumbline.launcher.runs;

import org.plumbline.api.space.Point;
import org.plumbline.results.manifest.Pair;

/** Follows an experiment for its user. Many threads call it at once. */
public interface Watcher {
    /** Hears how many runs are to be made, and how many the folder has already. */
    default void begin(long missing, long stored) {}

    /** Hears by what share of a run the work has advanced. */
    default void advance(double share) {}

    /** Hears of a costly run's new recommendation, after so many observations. */
    default void recommended(Pair pair, int run, Point solution, long observations) {}

    default void runEnded() {}

    /** Hears something that the user should know now. */
    void tell(String message);
}
