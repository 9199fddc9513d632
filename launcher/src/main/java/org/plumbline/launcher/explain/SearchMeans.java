package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.decision.Candidate;
import org.plumbline.engine.formulas.BoundFormulas;

/** The means of a search, which are all that a cheap problem keeps. Their noise is taken to be that of the answer. */
final class SearchMeans extends Simulated {
    private final Candidate answer;
    private final Map<Point, Map<String, Double>> means = new LinkedHashMap<>();

    SearchMeans(Candidate answer) {
        this.answer = answer;
    }

    /** Of several searches that came to a setting, the one that observed it most counts. */
    void add(Point setting, long observations, Map<String, Double> mean) {
        if (observations > counts.getOrDefault(setting, 0L)) {
            counts.put(setting, observations);
            means.put(setting, mean);
            responses.addAll(mean.keySet());
        }
    }

    @Override
    List<Replicates> of(String name, Formula formula, BoundFormulas formulas, List<Point> settings) {
        double error = answer.mean(name).standardError();
        double variance = error * error * (double) answer.observations();
        List<Replicates> data = new ArrayList<>();
        for (Point setting : settings) {
            double mean = Objects.requireNonNull(means.get(setting)).getOrDefault(name, Double.NaN);
            if (Double.isFinite(mean)) {
                long count = Double.isFinite(variance) ? counts.getOrDefault(setting, 1L) : 1;
                data.add(Replicates.summary(setting, count, mean, variance, mean, mean));
            }
        }
        return data;
    }

    @Override
    Optional<Site> fresh(Point setting) {
        return Optional.empty();
    }
}
