package org.plumbline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;

class BudgetLeftToVerdictTest {
    /** A mean wait of 10 at x = 10, so close to this limit that the verdict takes all it can get. */
    private static final List<Requirement> CLOSE = List.of(Requirement.parse("wait <= 10.001"));

    private final List<Integer> sizes = new ArrayList<>();

    /** From 120 observations on, it offers the rest after each, while one is pending. */
    private final Algorithm modest = Shop.with(
            search -> {
                Point ten = search.space().point(Map.of("x", "10"));
                while (search.next(ten) && search.submit(ten)) {
                    if (search.observations() >= 119 && search.leaveRestToVerdict()) {
                        assertThat(search.observationsLeft()).hasValue(0);
                        assertThat(search.submit(ten)).isFalse();
                        assertThat(search.leaveRestToVerdict()).isFalse();
                        sizes.add(search.evaluationSize());
                    }
                    search.await();
                }
            },
            Capability.values());

    private Optimization of(int budget) {
        return new Shop().optimization(modest, budget).requirements(CLOSE);
    }

    @Test
    void theVerdictGetsWhatTheSearchLeavesAndNoMore() {
        List<Outcome> runs = IntStream.rangeClosed(1, 20).mapToObj(of(200)::run).toList();

        assertThat(sizes).containsOnly(100 + 80);
        assertThat(runs).allMatch(run -> run.observations() == 120 && run.ending() == Ending.OBSERVATIONS);
        assertThat(runs.stream().mapToLong(Outcome::evaluations).max()).hasValue(100 + 80);
    }

    @Test
    void theSearchGoesOnWhereTheVerdictCouldNotUseTheRest() {
        Budget timed = Budget.ofObservations(200).and(Budget.ofTime(Duration.ofHours(1)));

        assertThat(List.of(of(200).evaluation(50), of(200).requirements(List.of()), of(200).budget(timed)))
                .allMatch(optimization -> optimization.run().observations() == 200);
        assertThat(sizes).isEmpty();
    }

    @Test
    void aBudgetThatWasRaisedIsUsedUpFirst() {
        Outcome outcome = of(200).growingTo(Budget.ofObservations(400)).run();

        assertThat(outcome.observations()).isEqualTo(200);
        assertThat(sizes).containsExactly(200 + 200);
    }
}
