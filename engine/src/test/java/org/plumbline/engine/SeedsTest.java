package org.plumbline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.plumbline.engine.random.SeedRange;
import org.plumbline.engine.random.Seeds;

class SeedsTest {
    @Property(seed = "1", tries = 100)
    void inASmallRangeNoEvaluationHasASeedOfAnySearchOrOfAnotherEvaluation(
            @ForAll long root,
            @ForAll @IntRange(min = 8, max = 600) int maxSeed,
            @ForAll @IntRange(min = 1, max = 12) int runs) {
        Seeds seeds = new Seeds(root, maxSeed);
        SeedRange range = new SeedRange(root, maxSeed);
        Set<Integer> searched = new HashSet<>();
        List<Integer> all = new ArrayList<>();
        for (int run = 1; run <= runs; run++) {
            for (int number = 0; number < maxSeed; number++) {
                searched.add(seeds.of(run, Purpose.SEARCH, number));
                searched.add(seeds.of(run, Purpose.SCENARIO, number));
            }
            for (Purpose purpose : List.of(Purpose.FINAL, Purpose.CHECKPOINT)) {
                for (int number = 0; number < range.room(purpose, runs); number++) {
                    all.add(seeds.of(run, purpose, number));
                }
            }
        }
        for (int number = 0; number < range.room(Purpose.COMPARISON, 1); number++) {
            all.add(seeds.of(0, Purpose.COMPARISON, number));
        }
        all.addAll(searched);
        assertThat(all).doesNotHaveDuplicates().allMatch(seed -> seed >= 1 && seed <= maxSeed);
        assertThat(range.room(Purpose.FINAL, runs)).isGreaterThanOrEqualTo(maxSeed / (8L * runs) - 1);
    }

    @Example
    void aRangeThatIsTooSmallIsRefusedWithItsRemedies() {
        new Seeds(1, 80).requireRoom(Purpose.FINAL, 30, 1);
        assertThatThrownBy(() -> new Seeds(1, 80).requireRoom(Purpose.FINAL, 30, 2))
                .hasMessageContainingAll("max-seed is 80", "11 fresh seeds", "evaluation.final");
    }
}
