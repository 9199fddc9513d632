package org.plumbline.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Range;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Verdict;
import org.plumbline.engine.bounds.Ranges;

/** Sifts the evaluated settings of a trade-off. No result depends on the order in which they were given. */
public final class Fronts {
    private Fronts() {}

    /**
     * The settings that are not shown to be dominated, in rising order of the first objective. A mean that merely looks
     * worse stays, since dropping it would keep the lucky ones.
     */
    public static List<Evaluation> sift(List<Evaluation> evaluated, List<Objective> objectives) {
        List<Evaluation> sorted = evaluated.stream()
                .sorted(Comparator.<Evaluation>comparingDouble(point -> mean(point, objectives.get(0)))
                        .thenComparing(point -> point.solution().levels(), Arrays::compare))
                .toList();
        List<Evaluation> kept = new ArrayList<>(
                sorted.stream().filter(point -> point.objective().isPresent()).toList());
        for (int i = kept.size() - 1; i >= 0; i--) {
            Evaluation point = kept.get(i);
            if (kept.stream()
                    .anyMatch(
                            other -> !other.solution().equals(point.solution()) && covers(other, point, objectives))) {
                kept.remove(i);
            }
        }
        return kept.isEmpty() ? sorted : List.copyOf(kept);
    }

    /**
     * Of the settings with the best verdict, that which is nearest to the best of every objective, with each objective
     * scaled to its spread over them.
     */
    public static Evaluation balanced(List<Evaluation> front, List<Objective> objectives) {
        Verdict best = front.stream()
                .map(Fronts::verdict)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<Evaluation> eligible =
                front.stream().filter(point -> verdict(point) == best).toList();
        if (eligible.get(0).objective().isEmpty()) {
            return eligible.get(eligible.size() / 2);
        }
        double[] distances = new double[eligible.size()];
        for (Objective objective : objectives) {
            double[] means = eligible.stream()
                    .mapToDouble(point -> objective.goal().orient(mean(point, objective)))
                    .toArray();
            Range spread = Ranges.seen(means);
            for (int i = 0; i < means.length && spread.width() > 0; i++) {
                double distance = (means[i] - spread.low()) / spread.width();
                distances[i] += distance * distance;
            }
        }
        return eligible.get(IntStream.range(0, distances.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> distances[i]))
                .orElseThrow());
    }

    /** Whether one setting is shown to be at least as good as another in every objective, and as sure of its limits. */
    private static boolean covers(Evaluation one, Evaluation other, List<Objective> objectives) {
        return verdict(one).compareTo(verdict(other)) <= 0
                && objectives.stream()
                        .allMatch(objective -> Evaluator.improvement(other, one, objective)
                                .flatMap(Estimate::interval)
                                .filter(interval -> interval.low() >= 0)
                                .isPresent());
    }

    private static Verdict verdict(Evaluation point) {
        return point.verdict().orElse(Verdict.MET);
    }

    private static double mean(Evaluation point, Objective objective) {
        return Estimates.mean(point.values(objective.name()));
    }
}
