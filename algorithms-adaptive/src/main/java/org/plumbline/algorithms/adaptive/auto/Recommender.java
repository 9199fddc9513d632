package org.plumbline.algorithms.adaptive.auto;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.answer.Prospect;
import org.plumbline.algorithms.adaptive.answer.SafetyRule;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.evidence.Ranks;
import org.plumbline.algorithms.adaptive.models.Belief;
import org.plumbline.algorithms.adaptive.models.Forecast;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.space.Point;

/**
 * Makes the answer to one objective from a forecast. The former answer yields only to a safe solution that is better by
 * more than the doubt about it. A start that may meet the limits, by the models or by its own observations, yields only to one that beats it
 * and lies inside the limits, each by a deviation.
 */
final class Recommender {
    private final Point start;
    private final Evidence evidence;
    private final Tuning tuning;
    private Proposal answer;

    /** The start's estimated objective when it was last a candidate; infinite once it clearly breaks a limit. */
    private double startValue = Double.POSITIVE_INFINITY;

    private boolean startInPlay;

    /** The worst objective that any candidate was believed to have, which stands in for a start that breaks a limit. */
    private double worst = -Double.MAX_VALUE;

    private Map<Point, Double> cautiousValues = Map.of();

    /** @param defended whether the start is the user's, and not just any solution */
    Recommender(Point start, boolean defended, Evidence evidence, Tuning tuning) {
        this.evidence = evidence;
        this.start = start;
        this.tuning = tuning;
        startInPlay = defended;
        answer = Proposal.of(start);
    }

    Proposal answer() {
        return answer;
    }

    /** The start while the answer is not clearly better, for the models to remember and the next forecast to include. */
    List<Point> defended() {
        return startInPlay ? List.of(start) : List.of();
    }

    /** The forecast includes the former answer, and what is {@link #defended}. */
    Proposal revise(Forecast forecast, SafetyRule rule) {
        Belief objective = forecast.objectives().get(0);
        List<Prospect> prospects = forecast.prospects();
        int former = forecast.points().indexOf(answer.best());
        List<Prospect> preferred = IntStream.of(Ranks.of(IntStream.range(0, forecast.size())
                        .mapToDouble(i -> lead(objective, i, former, tuning.caution()))
                        .toArray()))
                .mapToObj(prospects::get)
                .toList();
        cautiousValues = cautiousValues(forecast, former);
        Set<Point> sites = new HashSet<>(forecast.models().sites());
        List<Prospect> eligible = preferred.stream()
                .filter(each -> !forecast.models().hasEdges() || sites.contains(each.point()))
                .toList();
        Prospect best =
                startInPlay ? againstStart(forecast, prospects, eligible, rule) : rule.best(eligible, this::gain, 1);
        if (!startInPlay && value(forecast, prospects.indexOf(best)) > startValue) {
            startInPlay = true;
            answer = new Proposal(start, List.of(best.point(), start));
        } else {
            // If a verdict does not confirm the start, even a worse setting is a gain.
            answer = rule.ladder(best, preferred, best.point().equals(start) ? each -> gain(each, worst) : this::gain);
        }
        return answer;
    }

    /** What a candidate of the last forecast would gain on the answer that remains if a verdict does not confirm it. */
    double gain(Prospect candidate) {
        return gain(candidate, Math.min(startValue, worst));
    }

    private double gain(Prospect candidate, double baseline) {
        return Math.max(0, baseline - cautiousValues.getOrDefault(candidate.point(), baseline));
    }

    private Map<Point, Double> cautiousValues(Forecast forecast, int former) {
        Belief objective = forecast.objectives().get(0);
        for (int i = 0; i < forecast.size(); i++) {
            worst = Math.min(Double.MAX_VALUE, Math.max(worst, value(forecast, i)));
        }
        Map<Point, Double> all = new HashMap<>();
        for (int i = 0; i < forecast.size() && !forecast.limits().isEmpty(); i++) {
            double cautious = objective.mean(former) + lead(objective, i, former, tuning.caution());
            all.put(
                    forecast.points().get(i),
                    forecast.models().objectives().get(0).value(cautious));
        }
        return all;
    }

    private Prospect againstStart(
            Forecast forecast, List<Prospect> prospects, List<Prospect> eligible, SafetyRule rule) {
        Belief objective = forecast.objectives().get(0);
        int position = forecast.points().indexOf(start);
        Prospect own = prospects.get(position);
        boolean plausible = own.violation() == 0 || (evidence.looksSound(start) && own.breach() < tuning.clear());
        boolean believed = plausible && forecast.models().sites().contains(start);
        Prospect best = rule.best(
                eligible.stream()
                        .filter(each -> !believed
                                || each.equals(own)
                                || (lead(objective, prospects.indexOf(each), position, tuning.startLead()) < 0
                                        && each.breach() < -tuning.startLead()))
                        .toList(),
                this::gain,
                1);
        boolean beaten = lead(objective, prospects.indexOf(best), position, tuning.clear()) < 0;
        startInPlay = best.equals(own) || (!beaten && own.breach() < tuning.clear());
        startValue = believed ? value(forecast, position) : Double.POSITIVE_INFINITY;
        return best;
    }

    /** How far a candidate may lie above a reference, at so many deviations of their difference. */
    private static double lead(Belief objective, int candidate, int reference, double deviations) {
        double doubt = Math.sqrt(objective.variance(candidate, reference) - Belief.LEAST_VARIANCE);
        return objective.mean(candidate) - objective.mean(reference) + deviations * doubt;
    }

    private static double value(Forecast forecast, int candidate) {
        return forecast.models()
                .objectives()
                .get(0)
                .value(forecast.objectives().get(0).mean(candidate));
    }
}
