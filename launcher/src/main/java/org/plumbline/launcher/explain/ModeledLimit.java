package org.plumbline.launcher.explain;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;

/**
 * A requirement and the model of what it limits.
 *
 * @param poor whether that predicts too little to be believed, so that only its wide uncertainty can vouch for a setting
 */
record ModeledLimit(Requirement requirement, Modeled model, boolean poor) {
    private static final double SURE = 0.95;

    double excess(Point setting) {
        return requirement.excess(model.mean(setting));
    }

    /** A poor model leaves no doubt only where nearly all of its draws keep the limit. */
    boolean leavesNoDoubtAt(Point setting) {
        if (!poor) {
            return true;
        }
        double[][] draws = model.draws(List.of(setting), new SplittableRandom(0));
        return Stream.of(draws).filter(draw -> requirement.excess(draw[0]) <= 0).count() >= SURE * draws.length;
    }
}
