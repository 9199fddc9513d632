package org.plumbline.engine.observe;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.PointMap;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Visit;
import org.plumbline.engine.random.SimulationContext;

/** The search's observations, pooled by solution, in the user's units. */
public final class VisitStatistics {
    private final class Pooled {
        final Sample objective = new Sample();
        final Map<String, Sample> responses = new TreeMap<>();
        long failures;

        /** The sum of each response's infinite values, which its sample leaves out. */
        Map<String, Double> infinities = Map.of();

        void add(String name, double value) {
            names.add(name);
            Sample sample = responses.computeIfAbsent(name, absent -> new Sample());
            if (Double.isInfinite(value)) {
                infinities = new HashMap<>(infinities);
                infinities.merge(name, value, Double::sum);
            } else if (!Double.isNaN(value)) {
                sample.add(value);
            }
        }
    }

    private final PointMap<Pooled> pools;
    private final String objective;
    private long room;
    private final Set<String> names = new HashSet<>();

    /** Pools the observations of the first {@code room} solutions. */
    public VisitStatistics(Space space, Targets targets, long room) {
        this.room = room;
        objective = targets.first().name();
        pools = PointMap.of(space, point -> {
            this.room--;
            return new Pooled();
        });
    }

    /** Adds what a context has just observed. */
    public void add(Point solution, double value, SimulationContext context) {
        Pooled pooled = pool(solution);
        if (pooled != null) {
            pooled.objective.add(value);
            for (int i = 0; i < context.recorded(); i++) {
                pooled.add(context.name(i), context.value(i));
            }
        }
    }

    public void add(RunReading reading) {
        Pooled pooled = pool(reading.solution());
        if (pooled != null && reading.failed()) {
            pooled.failures++;
        } else if (pooled != null) {
            pooled.objective.add(reading.value(objective));
            reading.responses().forEach(pooled::add);
            if (!objective.equals(Objective.NAME)
                    && !reading.responses().containsKey(Objective.NAME)
                    && reading.targets().namesTheModelsValue()) {
                pooled.add(Objective.NAME, reading.value(Objective.NAME));
            }
        }
    }

    public boolean isFull() {
        return room == 0;
    }

    /** The mean of the first objective or of a response; NaN if none was observed. */
    public double mean(Point solution, String name) {
        return pools.find(solution)
                .map(pooled -> pooled.infinities.getOrDefault(
                        name, sample(solution, name).mean()))
                .orElse(Double.NaN);
    }

    /** The finite values of the first objective or of a response. */
    public Sample sample(Point solution, String name) {
        return pools.find(solution).map(pooled -> sample(pooled, name)).orElseGet(Sample::new);
    }

    /** The name under which the value that a requirement limits is pooled. */
    public String nameOf(Requirement requirement) {
        return names.contains(requirement.worstElement()) ? requirement.worstElement() : requirement.response();
    }

    public List<Point> solutions() {
        return pools.points();
    }

    /** What was observed of a response, at each solution that has it. */
    public List<Sample> samples(String name) {
        return pools.points().stream()
                .flatMap(point -> Stream.ofNullable(sample(pools.get(point), name)))
                .toList();
    }

    public long failuresAt(Point solution) {
        return pools.find(solution).map(pooled -> pooled.failures).orElse(0L);
    }

    public Map<String, Double> responsesAt(Point solution) {
        if (names.isEmpty()) {
            return Map.of();
        }
        Map<String, Double> means = new TreeMap<>();
        pools.find(solution)
                .ifPresent(pooled -> pooled.responses.forEach(
                        (name, sample) -> means.put(name, pooled.infinities.getOrDefault(name, sample.mean()))));
        return means;
    }

    public List<Visit> visits() {
        return pools.points().stream().map(this::visit).toList();
    }

    private @Nullable Pooled pool(Point solution) {
        return room > 0 ? pools.get(solution) : pools.find(solution).orElse(null);
    }

    private @Nullable Sample sample(Pooled pooled, String name) {
        Sample sample = name.equals(objective) ? pooled.objective : pooled.responses.get(name);
        return sample == null || sample.count() == 0 ? null : sample;
    }

    private Visit visit(Point solution) {
        Sample sample = pools.get(solution).objective;
        OptionalDouble deviation =
                sample.count() < 2 ? OptionalDouble.empty() : OptionalDouble.of(sample.standardDeviation());
        return new Visit(solution, sample.count(), sample.mean(), deviation);
    }
}
