package org.plumbline.algorithms.adaptive.auto;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.algorithms.adaptive.answer.Normal;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.answer.Prospect;
import org.plumbline.algorithms.adaptive.models.Belief;
import org.plumbline.algorithms.adaptive.models.Forecast;
import org.plumbline.algorithms.adaptive.models.OutputModel;
import org.plumbline.api.space.Point;

/**
 * The chance, under the models, that some solution within the limits beats the answer by more than a tolerance: the rule
 * of Wilson (2024). He searches draws from the posterior for their optimum. Here the chances of the round's candidates
 * are added up, and half of the tolerance is left for the solutions that were not weighed.
 */
final class RegretBound {
    private RegretBound() {}

    /** Whether it holds for the recommendation, or for a bolder setting to which the verdict will go on. */
    static boolean holds(Forecast forecast, Proposal answer, RunContext run) {
        return answer.settings().stream()
                .dropWhile(setting -> !setting.equals(answer.best()))
                .anyMatch(setting -> holds(forecast, setting, run));
    }

    /**
     * Whether that chance is below the user's risk of a wrong verdict, and a setting is nearly as likely to be confirmed as
     * the search aims for. Never without a tolerance.
     */
    private static boolean holds(Forecast forecast, Point answer, RunContext run) {
        int best = forecast.points().indexOf(answer);
        OutputModel model = forecast.models().objectives().get(0);
        Belief belief = forecast.objectives().get(0);
        double tolerance = best < 0
                ? 0
                : run.search().tolerance(model.value(belief.mean(best))).orElse(0);
        if (!(tolerance > 0)) {
            return false;
        }
        double step = tolerance / 2 / model.slope(belief.mean(best));
        List<Prospect> prospects = forecast.prospects();
        double chance = IntStream.range(0, forecast.size())
                .mapToDouble(i -> {
                    double gain = belief.mean(best) - belief.mean(i) - step;
                    double better = Normal.logCdf(gain / Math.sqrt(belief.variance(i, best)));
                    return StrictMath.exp(better) * prospects.get(i).chance();
                })
                .sum();
        return chance < 1 - run.search().confidence()
                && run.horizon().safetyRule().safety(prospects.get(best), 1)
                        >= -2 * run.tuning().risk();
    }
}
