package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.formula.Statistic;
import org.plumbline.api.space.FormulaInputs;
import org.plumbline.api.space.Point;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.api.surrogate.Surrogates;
import org.plumbline.engine.formulas.BoundFormulas;

/** Makes the model of each number. A formula of means is worked out from a model of each, so no known part is learned. */
final class ModelFitter {
    /** Fewer settings leave cross-validation nothing to go by. */
    static final int LEAST_SETTINGS = 10;

    private static final int MOST_SETTINGS = 192;

    /** A formula of more means than this is modeled as a whole. */
    private static final int MOST_PARTS = 32;

    private final Simulated simulated;
    private final BoundFormulas formulas;
    private final Vicinity vicinity;
    private final List<Point> settings;
    private final Surrogates surrogates = Surrogates.load();
    private final Map<Object, Optional<CheckedModel>> made = new HashMap<>();

    ModelFitter(Simulated simulated, BoundFormulas formulas, Vicinity vicinity) {
        this.simulated = simulated;
        this.formulas = formulas;
        this.vicinity = vicinity;
        settings = vicinity.informative(simulated.counts, MOST_SETTINGS);
    }

    int count() {
        return made.size();
    }

    /**
     * It is absent if too few settings have a finite value.
     *
     * @param sign 1 if low values are good, and −1 if high ones are
     */
    Optional<Modeled> of(String name, Formula formula, double sign) {
        Formula separated = formula.separated();
        List<Statistic> statistics = separated.statistics();
        boolean composed = statistics.isEmpty()
                || (simulated instanceof Replies
                        && statistics.size() <= MOST_PARTS
                        && statistics.stream().allMatch(one -> one.kind() == Statistic.Kind.MEAN));
        if (!composed) {
            return part(name, formula, sign).map(whole -> new Modeled(name, List.of(whole), (at, means) -> means[0]));
        }
        List<CheckedModel> parts = new ArrayList<>();
        for (Statistic statistic : statistics) {
            boolean alone = statistic.argument().equals(formula);
            part(name, statistic.argument(), alone ? sign : 1).ifPresent(parts::add);
        }
        return Optional.of(new Modeled(name, parts, (at, means) -> separated.value(FormulaInputs.at(at), means)))
                .filter(any -> parts.size() == statistics.size());
    }

    private Optional<CheckedModel> part(String name, Formula formula, double sign) {
        return made.computeIfAbsent(formula, absent -> {
            List<Replicates> data = simulated.of(name, formula, formulas, settings);
            return data.size() < LEAST_SETTINGS
                    ? Optional.empty()
                    : Optional.of(new CheckedModel(surrogates.ofResponse(vicinity.space), data, sign));
        });
    }
}
