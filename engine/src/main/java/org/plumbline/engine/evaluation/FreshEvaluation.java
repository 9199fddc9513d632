package org.plumbline.engine.evaluation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.plumbline.api.formula.Restatement;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Range;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.bounds.LimitSample;
import org.plumbline.engine.bounds.Ranges;
import org.plumbline.engine.bounds.Summary;
import org.plumbline.engine.observe.Targets;

/** Estimates and verdicts from the scores of one solution, which no longer grow. */
final class FreshEvaluation extends JudgedEvaluation {
    private final Scores scores;

    FreshEvaluation(Scores scores, Targets targets, List<LimitSample> limits, double chance) {
        super(targets, limits, chance);
        this.scores = scores;
    }

    @Override
    public Point solution() {
        return scores.solution;
    }

    @Override
    public int scenarios() {
        return scores.count();
    }

    @Override
    public int failures() {
        return scores.failures();
    }

    @Override
    public Optional<Estimate> objective() {
        return Estimates.student(values(targets.first().name()));
    }

    @Override
    public Map<String, Estimate> responses() {
        Set<String> names = new HashSet<>(scores.responses());
        if (targets.namesTheModelsValue() && scenarios() > failures()) {
            names.add(Objective.NAME);
        }
        Map<String, Estimate> estimates = new TreeMap<>();
        for (String name : names) {
            estimates.put(name, estimate(name));
        }
        return Collections.unmodifiableMap(estimates);
    }

    @Override
    public double[] values(String name) {
        return scores.values(name);
    }

    /** A response that is limited gets the interval of the bounds that judge it. */
    private Estimate estimate(String name) {
        double[] values = scores.present(name);
        for (int i = 0; i < limits().size() && DoubleStream.of(values).allMatch(Double::isFinite); i++) {
            Requirement requirement = targets.requirements().get(i);
            List<Restatement> restated = scores.formulas().limits(i);
            if (requirement.response().equals(name)
                    && restated.size() == 1
                    && restated.get(0).form() != Restatement.Form.SHARE
                    && restated.get(0).form() != Restatement.Form.KNOWN
                    && (restated.get(0).form() == Restatement.Form.RATIO
                            || restated.get(0).limit() == requirement.limit())) {
                Summary excess = limits().get(i).excesses().get(0);
                Range plausible = (requirement.isUpper() ? excess : excess.negated())
                        .minus(-requirement.limit())
                        .plausible();
                Range seen = Ranges.seen(values);
                return Estimates.ofSummary(
                        Summary.of(
                                values,
                                excess.plausible().width() == 0
                                        ? seen
                                        : new Range(
                                                Math.min(seen.low(), plausible.low()),
                                                Math.max(seen.high(), plausible.high()))),
                        Ranges.possible(values));
            }
        }
        return Estimates.ofResponse(values);
    }
}
