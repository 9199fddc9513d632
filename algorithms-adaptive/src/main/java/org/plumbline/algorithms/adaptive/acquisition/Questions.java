package org.plumbline.algorithms.adaptive.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.algorithms.adaptive.answer.HypervolumeGain;
import org.plumbline.algorithms.adaptive.answer.Normal;
import org.plumbline.algorithms.adaptive.answer.SafetyRule;
import org.plumbline.algorithms.adaptive.models.Belief;
import org.plumbline.algorithms.adaptive.models.Forecast;
import org.plumbline.algorithms.adaptive.models.OutputModel;

/**
 * What is worth finding out about some candidates: whether one that may be within the limits is better than the answer,
 * and whether one that may be better is within them.
 */
public final class Questions {
    private final Forecast forecast;

    /**
     * For each limit and candidate, how far its mean lies inside of where a verdict could confirm it. That is 0 until it
     * is also known well enough to be recommended.
     */
    private final double[][] slacks;

    /** The same, as the logarithm of a chance. */
    private final double[][] logChances;

    /** For each candidate, the sum of those over the limits. */
    private final double[] logChance;

    public Questions(Forecast forecast, SafetyRule rule) {
        this.forecast = forecast;

        slacks = new double[forecast.limits().size()][forecast.size()];
        logChances = new double[slacks.length][forecast.size()];
        logChance = new double[forecast.size()];
        for (int k = 0; k < slacks.length; k++) {
            OutputModel model = forecast.models().limits().get(k);
            Belief belief = forecast.limits().get(k);
            double end = model.limit() - rule.margin(0, model.verdictDeviation());
            for (int i = 0; i < logChance.length; i++) {
                double slack = end - belief.mean(i);
                double spare =
                        model.limit() - rule.margin(belief.deviation(i), model.verdictDeviation()) - belief.mean(i);
                slacks[k][i] = Math.min(slack, Math.max(0, spare));
                logChances[k][i] = Normal.logCdf(slack / belief.deviation(i));
                logChance[i] += logChances[k][i];
            }
        }
    }

    /** The chance that a verdict could confirm a candidate. */
    public double chance(int candidate) {
        return StrictMath.exp(logChance[candidate]);
    }

    /**
     * Those of one objective, whose leader is one of the candidates.
     *
     * @param atRisk how much worse than its mean the leader counts, since a verdict may not confirm it. So a candidate
     *     that is worse even than that has no stake in the limits, and the leader has this
     */
    public BatchAcquisition against(int leader, double atRisk) {
        Belief objective = forecast.objectives().get(0);
        double[] leads = new double[forecast.size()];
        double[] chances = new double[leads.length];
        double[] gains = new double[leads.length];
        Arrays.setAll(leads, i -> objective.mean(i) - objective.mean(leader));
        Arrays.setAll(chances, this::chance);
        Arrays.setAll(gains, i -> Normal.expectedGain(atRisk - leads[i], Math.sqrt(objective.variance(i, leader))));
        return withLimits(List.of(new OpenQuestion(objective, leader, leads, chances, 0)), gains);
    }

    /** Those of a trade-off, given the objectives of each candidate in their own units. */
    public BatchAcquisition against(HypervolumeGain front, double[][] values) {
        int objectives = forecast.objectives().size();
        double[][] distances = new double[objectives][forecast.size()];
        double[][] stakes = new double[objectives][forecast.size()];
        double[] gains = new double[forecast.size()];
        for (int i = 0; i < gains.length; i++) {
            double shortfall = front.shortfall(front.scaled(values[i]));
            double variance = Belief.LEAST_VARIANCE;
            for (int k = 0; k < objectives; k++) {
                Belief belief = forecast.objectives().get(k);
                double slope = forecast.models().objectives().get(k).slope(belief.mean(i)) / front.span(k);
                // An objective must first come down to the reference, and then the candidate to the front.
                distances[k][i] = Math.max(0, shortfall) / slope;
                stakes[k][i] = Math.min(slope, 1 / belief.deviation(i)) * chance(i);
                variance += slope * slope * belief.variance(i, -1);
            }
            gains[i] = Normal.expectedGain(-shortfall, Math.min(1, Math.sqrt(variance)));
        }
        List<OpenQuestion> questions = IntStream.range(0, objectives)
                .mapToObj(k -> new OpenQuestion(forecast.objectives().get(k), -1, distances[k], stakes[k], 0))
                .toList();
        // While no candidate may be within the limits, any gains by up to a standard deviation.
        double doubt = 1
                - IntStream.range(0, gains.length)
                        .mapToDouble(this::chance)
                        .max()
                        .orElseThrow();
        Arrays.setAll(gains, i -> gains[i] + doubt * doubt);
        return withLimits(questions, gains);
    }

    /** @param gains what each candidate would gain over the answer if it were within the limits */
    private BatchAcquisition withLimits(List<OpenQuestion> ofObjectives, double[] gains) {
        List<OpenQuestion> questions = new ArrayList<>(ofObjectives);
        for (int k = 0; k < slacks.length; k++) {
            Belief belief = forecast.limits().get(k);
            double[] stakes = new double[gains.length];
            for (int i = 0; i < stakes.length; i++) {
                stakes[i] = gains[i] * StrictMath.exp(logChance[i] - logChances[k][i]) / belief.deviation(i);
            }
            questions.add(new OpenQuestion(
                    belief,
                    -1,
                    slacks[k],
                    stakes,
                    forecast.models().limits().get(k).verdictDeviation()));
        }
        return new BatchAcquisition(
                forecast.points(), questions, forecast.models().hasNoisyLimits());
    }
}
