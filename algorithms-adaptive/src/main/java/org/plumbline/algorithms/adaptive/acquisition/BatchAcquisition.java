package org.plumbline.algorithms.adaptive.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.plumbline.algorithms.adaptive.models.Belief;
import org.plumbline.api.space.Point;

/**
 * Fills a round greedily, in the spirit of the knowledge gradient (Frazier, Powell and Dayanik, 2009). Observing c lowers
 * the variance of candidate i by cov(i, c)² / var(c), and the gain is the weighted sum of that over the candidates and
 * the questions. Each choice allows for what pending and earlier ones will reveal, of the signal and of shared noise.
 */
public final class BatchAcquisition {
    /**
     * The round to be filled.
     *
     * @param count the most candidates, each to be observed under the given number of scenarios
     * @param first the candidates that are taken in any case, if allowed
     * @param pending for each solution that is being observed, under how many scenarios
     */
    public record Slots(
            int count, int scenarios, List<Point> first, Map<Point, Integer> pending, Predicate<Point> allowed) {}

    /**
     * Candidates to observe.
     *
     * @param common whether they are to have the same scenarios. If not, one may be chosen several times
     * @param gain how much the weighted variances will fall
     */
    public record Choice(List<Point> points, boolean common, double gain) {}

    private final List<Point> points;
    private final List<OpenQuestion> questions;
    private final boolean asksForLevels;

    /** @param asksForLevels whether the level of a noisy output matters, and not only differences between solutions */
    BatchAcquisition(List<Point> points, List<OpenQuestion> questions, boolean asksForLevels) {
        this.points = points;
        this.questions = questions;
        this.asksForLevels = asksForLevels;
    }

    /** The scenarios that it takes for one measurement to tell as much of what matters as the models know. */
    public double usefulScenarios() {
        double total = 0;
        double weighted = 0;
        for (OpenQuestion question : questions) {
            double variances = 0;
            double noises = 0;
            double value = 0;
            for (int i = 0; i < points.size(); i++) {
                double variance = question.variance(i);
                double weight = question.weight(i, variance) * variance;
                value += weight;
                variances += weight * variance;
                noises += weight * question.belief().noiseVariance(i, question.reference());
            }
            total += value;
            weighted += variances > 0 ? value * noises / variances : 0;
        }
        return total > 0 ? weighted / total : 1;
    }

    /**
     * The loss from the error of a verdict of so many observations, beside that from the doubt of the models. Each adds
     * to the margin from a limit, so a candidate's loss counts in the ratio of the two deviations.
     */
    public double verdictShare(double observations) {
        double ofModels = 0;
        double ofVerdict = 0;
        for (OpenQuestion question : questions) {
            for (int i = 0; i < points.size(); i++) {
                double variance = question.variance(i);
                double weight = question.weight(i, variance);
                ofModels += weight * variance;
                ofVerdict += weight * Math.sqrt(variance / observations) * question.verdictDeviation();
            }
        }
        return ofModels > 0 ? ofVerdict / ofModels : 0;
    }

    /**
     * Common scenarios cancel noise from differences, but tell a level, such as that of a limited response, no better than
     * one solution would. So where levels matter the round is planned both ways.
     */
    public Choice choose(Slots slots, double commonGain) {
        Choice common = choose(slots, true);
        Choice separate = asksForLevels ? choose(slots, false) : common;
        return commonGain * separate.gain() > common.gain() ? separate : common;
    }

    /** Choices alternate between what tells most about all candidates, and the candidate that tells most about itself. */
    private Choice choose(Slots slots, boolean common) {
        List<Outlook> outlooks = questions.stream().map(Outlook::new).toList();
        boolean[] open = new boolean[points.size()];
        for (int i = 0; i < open.length; i++) {
            open[i] = slots.allowed().test(points.get(i));
            int awaited = slots.pending().getOrDefault(points.get(i), 0);
            for (int k = 0; awaited > 0 && k < outlooks.size(); k++) {
                outlooks.get(k).await(i, awaited);
            }
        }
        outlooks.forEach(outlook -> outlook.addNoise(slots.scenarios(), common));
        List<Point> first = new ArrayList<>(slots.first());
        List<Point> chosen = new ArrayList<>();
        while (chosen.size() < slots.count()) {
            int next = first.stream()
                    .mapToInt(points::indexOf)
                    .filter(i -> i >= 0 && open[i])
                    .findFirst()
                    .orElseGet(() -> best(outlooks, open, chosen.size() % 2 == 0));
            if (next < 0) {
                break;
            }
            open[next] = !common;
            first.remove(points.get(next));
            chosen.add(points.get(next));
            outlooks.forEach(outlook -> outlook.reveal(next, outlook.ownNoises[next]));
        }
        return new Choice(
                chosen, common, outlooks.stream().mapToDouble(Outlook::gain).sum());
    }

    private static int best(List<Outlook> outlooks, boolean[] open, boolean own) {
        double[] gains = new double[open.length];
        outlooks.forEach(outlook -> outlook.addGains(gains, own));
        int best = -1;
        for (int i = 0; i < open.length; i++) {
            best = open[i] && (best < 0 || gains[i] > gains[best]) ? i : best;
        }
        return best;
    }

    /** The covariances of one question, as they will be once some outcomes are known. */
    private static final class Outlook {
        private final OpenQuestion question;

        /** Between what is asked of each candidate and each candidate's outcome. */
        private final double[][] cross;

        private final double[][] outcomes;
        private final double[] variances;

        /** The variance of the noise that each observation of a candidate has anew. */
        private final double[] ownNoises;

        Outlook(OpenQuestion question) {
            this.question = question;
            int size = question.stakes().length;
            cross = new double[size][];
            outcomes = new double[size][];
            variances = new double[size];
            ownNoises = new double[size];
            Arrays.setAll(cross, question.belief()::signal);
            Arrays.setAll(outcomes, question.belief()::signal);
            Arrays.setAll(variances, question::variance);
            for (int i = 0; i < size && question.reference() >= 0; i++) {
                add(cross[i], -1, outcomes[question.reference()]);
            }
        }

        void await(int candidate, int scenarios) {
            reveal(candidate, question.belief().noiseVariance(candidate, -1) / scenarios);
        }

        void addNoise(int scenarios, boolean common) {
            for (int i = 0; i < outcomes.length; i++) {
                if (common) {
                    add(outcomes[i], 1.0 / scenarios, question.belief().noise(i));
                } else {
                    ownNoises[i] = question.belief().noiseVariance(i, -1) / scenarios;
                }
            }
        }

        double gain() {
            double gain = 0;
            for (int i = 0; i < variances.length; i++) {
                gain += question.weight(i, question.variance(i)) * (question.variance(i) - variances[i]);
            }
            return gain;
        }

        void reveal(int candidate, double furtherNoise) {
            double[] outcome = outcomes[candidate].clone();
            double variance = variance(candidate) + furtherNoise;
            for (int i = 0; i < variances.length; i++) {
                double covariance = cross[i][candidate];
                variances[i] = Math.max(Belief.LEAST_VARIANCE, variances[i] - covariance * covariance / variance);
                add(cross[i], -covariance / variance, outcome);
                add(outcomes[i], -outcome[i] / variance, outcome);
            }
        }

        void addGains(double[] gains, boolean own) {
            double[] sums = new double[gains.length];
            for (int i = 0; i < sums.length; i++) {
                double weight = question.weight(i, variances[i]);
                double[] row = cross[i];
                for (int c = own ? i : 0; c < (own ? i + 1 : sums.length); c++) {
                    sums[c] += weight * row[c] * row[c];
                }
            }
            Arrays.setAll(gains, c -> gains[c] + sums[c] / (variance(c) + ownNoises[c]));
        }

        private static void add(double[] target, double factor, double[] source) {
            for (int i = 0; i < target.length; i++) {
                target[i] += factor * source[i];
            }
        }

        private double variance(int candidate) {
            return Math.max(Belief.LEAST_VARIANCE, outcomes[candidate][candidate]);
        }
    }
}
