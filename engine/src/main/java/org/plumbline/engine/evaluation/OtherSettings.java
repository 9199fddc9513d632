package org.plumbline.engine.evaluation;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Range;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Variable;
import org.plumbline.engine.observe.Targets;
import org.plumbline.engine.observe.VisitStatistics;

/**
 * What the search and the fresh observations have shown at all settings. It tells what one setting's own sample cannot:
 * how large an event is that it has not had, and whether its failures are its own.
 */
final class OtherSettings {
    /**
     * The size of an event is taken from the nearest settings, until they hold so many, counted as (Σ d)² / Σ d². Those
     * with the least would understate it, and those that are overloaded would overstate it by far.
     */
    private static final int NEAREST = 4;

    private final Optional<VisitStatistics> searched;
    private final Collection<Scores> fresh;
    private final Targets targets;

    /** The collection is a view, which grows with the evaluation. */
    OtherSettings(Optional<VisitStatistics> searched, Collection<Scores> fresh, Targets targets) {
        this.searched = searched;
        this.fresh = fresh;
        this.targets = targets;
    }

    /**
     * Where a further value might lie, when all were equal. They come from a response without noise, or from one whose
     * events are too rare to have shown. It counts as noisy if it varied at some setting. A value of 0 or 1 counts so too,
     * unless some other value repeated exactly, and under a limit between those it may be a share.
     */
    Range aroundConstant(Point solution, String response, double value, double limit) {
        List<Sample> samples = samples(response);
        boolean varies = samples.stream().anyMatch(sample -> sample.variance() > 0);
        boolean steady = !varies && samples.stream().anyMatch(sample -> sample.count() > 1 && sample.mean() != value);
        boolean resting = (value == 0 || value == 1) && value != limit && !steady;
        if (!varies && !resting) {
            return new Range(value, value);
        }
        List<Sample> nearestFirst = sampled(response)
                .sorted(Comparator.comparingDouble(other -> distance(solution, other.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        double low = value - eventSize(nearestFirst, value, -1);
        double high = value + eventSize(nearestFirst, value, 1);
        boolean share = resting && limit > 0 && limit < 1;
        return share ? new Range(Math.min(low, 0), Math.max(high, 1)) : new Range(low, high);
    }

    /** Whether a value that never varied at any setting may yet be an event that has not happened. */
    boolean mayHideEvents(String response, double value) {
        List<Sample> samples = samples(response);
        return (value == 0 || value == 1)
                && samples.stream().noneMatch(sample -> sample.variance() > 0)
                && (samples.stream().allMatch(sample -> sample.mean() == value) || isNoisy());
    }

    /** The failures at each setting. */
    FailureRates failures() {
        FailureRates rates = new FailureRates();
        String objective = targets.first().name();
        searched.ifPresent(visits -> visits.solutions()
                .forEach(solution -> rates.add(
                        solution,
                        oriented(visits.sample(solution, objective)),
                        visits.sample(solution, objective).count(),
                        visits.failuresAt(solution))));
        fresh.forEach(scores -> rates.add(
                scores.solution,
                oriented(Estimates.sampleOf(scores.values(objective))),
                scores.count() - scores.failures(),
                scores.failures()));
        return rates;
    }

    private double oriented(Sample objective) {
        return targets.first().goal().orient(objective.mean());
    }

    private boolean isNoisy() {
        return fresh.stream()
                .anyMatch(scores -> Stream.concat(Stream.of(Objective.NAME), scores.responses().stream())
                        .anyMatch(
                                name -> Estimates.sampleOf(scores.values(name)).variance() > 0));
    }

    private List<Sample> samples(String response) {
        return sampled(response).map(Map.Entry::getValue).toList();
    }

    private Stream<Map.Entry<Point, Sample>> sampled(String response) {
        return Stream.concat(
                        fresh.stream()
                                .map(scores -> Map.entry(scores.solution, Estimates.sampleOf(scores.values(response)))),
                        searched.stream()
                                .flatMap(visits -> visits.solutions().stream()
                                        .map(point -> Map.entry(point, visits.sample(point, response)))))
                .filter(entry -> entry.getValue().count() > 0);
    }

    /** The sum over the variables of the share of each one's range that lies between two settings. */
    private static double distance(Point one, Point other) {
        List<Variable> variables = one.space().variables();
        double sum = 0;
        for (int i = 0; i < variables.size(); i++) {
            int steps = Math.abs(one.level(i) - other.level(i));
            sum += variables.get(i).isOrdered()
                    ? steps / (double) variables.get(i).size()
                    : Math.min(1, steps);
        }
        return sum;
    }

    /** The mean size of the departures d from a value to one side, weighted by their size: Σ d² / Σ d. */
    private static double eventSize(List<Sample> samples, double value, int side) {
        double sum = 0;
        double squares = 0;
        double events = 0;
        for (Sample sample : samples) {
            double count = (double) sample.count();
            double own = count * side * (sample.mean() - value);
            if (own > 0 && events < NEAREST) {
                double ownSquares = own * own / count + (count > 1 ? (count - 1) * sample.variance() : 0);
                sum += own;
                squares += ownSquares;
                events += own * own / ownSquares;
            }
        }
        return sum > 0 ? Math.min(squares / sum, Math.sqrt(squares)) : 0;
    }
}
