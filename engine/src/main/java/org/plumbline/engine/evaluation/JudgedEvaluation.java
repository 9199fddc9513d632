package org.plumbline.engine.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.plumbline.engine.Estimate;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Verdict;
import org.plumbline.engine.bounds.LimitSample;
import org.plumbline.engine.observe.Targets;

/** An evaluation whose verdicts follow from one sample for each requirement. */
abstract class JudgedEvaluation implements Evaluation, LimitSample.Source {
    final Targets targets;
    private final List<LimitSample> limits;
    private final List<Verdict> verdicts;

    /** The chance is that of a wrong "met" which this evaluation may take. */
    JudgedEvaluation(Targets targets, List<LimitSample> limits, double chance) {
        this.targets = targets;
        this.limits = limits;
        verdicts = LimitSample.verdicts(limits, chance, 1 - targets.confidence());
    }

    @Override
    public List<LimitSample> limits() {
        return limits;
    }

    @Override
    public Optional<Estimate> gainOn(Evaluation other) {
        return Evaluator.improvement(other, this, targets.first());
    }

    @Override
    public Optional<Verdict> verdict() {
        return verdicts.stream().max(Comparator.naturalOrder());
    }

    @Override
    public List<Verdict> verdicts() {
        return verdicts;
    }

    @Override
    public OptionalLong moreToSettle() {
        return LimitSample.moreToSettle(limits, verdicts, 1 - targets.confidence());
    }
}
