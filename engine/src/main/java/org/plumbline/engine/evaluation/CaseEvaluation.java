package org.plumbline.engine.evaluation;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.bounds.LimitSample;
import org.plumbline.engine.observe.Targets;

/** The evaluation of a solution under the usual inputs and in each case. A requirement is met only if it is in all. */
final class CaseEvaluation extends JudgedEvaluation {
    private final FreshEvaluation usual;
    private final Map<String, FreshEvaluation> cases;

    CaseEvaluation(FreshEvaluation usual, Map<String, FreshEvaluation> cases, Targets targets, double chance) {
        super(
                targets,
                IntStream.range(0, usual.limits().size())
                        .mapToObj(i -> cases.values().stream()
                                .map(one -> one.limits().get(i))
                                .reduce(usual.limits().get(i), LimitSample::and))
                        .toList(),
                chance);
        this.usual = usual;
        this.cases = cases;
    }

    @Override
    public Point solution() {
        return usual.solution();
    }

    @Override
    public int scenarios() {
        return usual.scenarios();
    }

    @Override
    public int failures() {
        return usual.failures();
    }

    @Override
    public Optional<Estimate> objective() {
        return sourceOf(targets.first().name()).objective();
    }

    @Override
    public Map<String, Estimate> responses() {
        Map<String, Estimate> estimates = new TreeMap<>(usual.responses());
        for (Objective objective : targets.objectives()) {
            estimates.computeIfPresent(
                    objective.name(), (name, own) -> sourceOf(name).responses().getOrDefault(name, own));
        }
        cases.forEach((name, evaluation) -> {
            Map<String, Estimate> own = evaluation.responses();
            targets.requirements().stream()
                    .flatMap(requirement -> Stream.of(requirement.response(), requirement.worstElement()))
                    .filter(own::containsKey)
                    .forEach(response -> estimates.put(response + "@" + name, own.get(response)));
        });
        return Collections.unmodifiableMap(estimates);
    }

    @Override
    public double[] values(String name) {
        return sourceOf(name).values(name);
    }

    /** The usual case, or for an objective that asks for it the case with the worst mean. */
    private FreshEvaluation sourceOf(String name) {
        return targets.objectives().stream()
                .filter(objective ->
                        objective.name().equals(name) && targets.formulas().isWorstOverCases(name))
                .findAny()
                .flatMap(objective -> all().max(Comparator.comparingDouble(
                        one -> objective.goal().orient(Estimates.mean(one.values(name))))))
                .orElse(usual);
    }

    private Stream<FreshEvaluation> all() {
        return Stream.concat(Stream.of(usual), cases.values().stream());
    }
}
