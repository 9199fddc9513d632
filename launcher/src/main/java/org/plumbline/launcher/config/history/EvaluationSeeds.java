package org.plumbline.launcher.config.history;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.random.Seeds;
import org.plumbline.launcher.config.plan.History;

/**
 * Finds the scenarios of a history that this experiment keeps for its estimates. A simulator's own log of an earlier run
 * with the same root seed holds them, unmarked, and a search that saw them would flatter its final estimate.
 *
 * <p>The answer must not depend on the number of runs or the size of the evaluation, since both may grow later.
 */
final class EvaluationSeeds {
    private static final int RUNS_SEARCHED = 1_000;

    /** An evaluation takes its scenarios in order, so it has ended where so many in a row are absent. */
    private static final int LONGEST_GAP = 30;

    private EvaluationSeeds() {}

    static Set<Long> among(List<History.Entry> entries, Seeds seeds) {
        Set<Long> present =
                entries.stream().flatMap(entry -> entry.seed().stream().boxed()).collect(Collectors.toSet());
        Set<Long> reserved = new HashSet<>();
        if (!present.isEmpty()) {
            reserved.addAll(taken(present, seeds, 0, Purpose.COMPARISON));
            for (int run = 1; run <= RUNS_SEARCHED; run++) {
                reserved.addAll(taken(present, seeds, run, Purpose.FINAL));
                reserved.addAll(taken(present, seeds, run, Purpose.CHECKPOINT));
            }
        }
        return reserved;
    }

    /** The seeds of one evaluation that are present. A lone one is taken for chance, unless it is the very first. */
    private static Set<Long> taken(Set<Long> present, Seeds seeds, int run, Purpose purpose) {
        LongUnaryOperator seedOf = scenario -> seeds.of(run, purpose, scenario);
        Set<Long> taken = new HashSet<>();
        long last = -1;
        for (long scenario = 0; scenario <= last + LONGEST_GAP && taken.size() < present.size(); scenario++) {
            if (present.contains(seedOf.applyAsLong(scenario)) && taken.add(seedOf.applyAsLong(scenario))) {
                last = scenario;
            }
        }
        return taken.size() > 1 || (run <= 1 && last == 0) ? taken : Set.of();
    }
}
