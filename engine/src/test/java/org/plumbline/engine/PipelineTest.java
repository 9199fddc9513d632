package org.plumbline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.problem.Simulation;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.api.space.Point;

class PipelineTest {
    private final Shop shop = new Shop();

    private static Algorithm pick(boolean adapted) {
        return adapted ? Shop.BEST_OF_RANDOM : Shop.STREAMING;
    }

    @Property(tries = 40, seed = "1")
    void aRunStoppedAnywhereResumesToTheSameOutcomeAndPaysForNothingTwice(
            @ForAll @IntRange(min = 1, max = 150) int stop,
            @ForAll @IntRange(min = 1, max = 9) int threads,
            @ForAll boolean adapted) {
        Optimization optimization = new Shop().optimization(pick(adapted), 120);
        MemoryJournal journal = new MemoryJournal();
        try (Workers workers = Workers.of(threads)) {
            assertThat(optimization.attempt(1, journal.until(stop, workers)).failure())
                    .isEmpty();
            Outcome resumed = optimization.attempt(1, journal.until(Integer.MAX_VALUE, workers));
            assertThat(Bowl.facts(resumed)).isEqualTo(Bowl.facts(optimization.run()));
            assertThat(journal.entries).hasSize((int) (resumed.observations() + resumed.evaluations()));
        }
    }

    @Property(tries = 40, seed = "2")
    void aLargerBudgetReplaysWhatWasPaidFor(@ForAll @IntRange(min = 10, max = 90) int first, @ForAll boolean adapted) {
        Optimization optimization = new Shop().optimization(pick(adapted), first);
        MemoryJournal journal = new MemoryJournal();
        optimization.attempt(1, journal.lent());
        Outcome grown = optimization
                .growingTo(Budget.ofObservations(100))
                .evaluation(70)
                .attempt(1, journal.lent());
        assertThat(grown.failure()).isEmpty();
        assertThat(grown.observations()).isEqualTo(100);
    }

    @Property(tries = 40, seed = "4")
    void aBudgetThatWasNeverReachedCanBeTakenBack(
            @ForAll @IntRange(min = 1, max = 90) int stop, @ForAll boolean adapted) {
        Optimization large = new Shop().optimization(adapted ? Shop.BEST_OF_RANDOM : Bowl.SAMPLER, 6000);
        MemoryJournal journal = new MemoryJournal();
        large.attempt(1, journal.until(stop, Call::simulate));
        Outcome revised = large.revisedTo(Budget.ofObservations(100), stop).attempt(1, journal.lent());
        assertThat(revised.failure()).isEmpty();
        assertThat(revised.observations()).isEqualTo(100);
    }

    @Property(tries = 15, seed = "3")
    void answersInAnyOrderAndPortionsGiveTheOutcomeOfTheModel(@ForAll long seed, @ForAll boolean adapted) {
        Optimization optimization = new Shop().optimization(pick(adapted), 60);
        Random random = new Random(seed);
        try (AskAndTell run = AskAndTell.of(optimization, 1, new Supervision() {})) {
            for (List<Call> open = run.ask(); !open.isEmpty(); open = run.ask()) {
                assertThat(run.ask()).isEqualTo(open);
                Call call = open.get(random.nextInt(open.size()));
                try {
                    call.complete(optimization.simulate(1, call.request()));
                } catch (SimulationException e) {
                    call.fail(e);
                }
            }
            assertThat(Bowl.facts(run.outcome().orElseThrow())).isEqualTo(Bowl.facts(optimization.run()));
        }
    }

    @Test
    void aClosedAskAndTellEndsAsInterrupted() {
        Optimization optimization =
                Optimization.of(AskAndTell.problem(shop.space), Shop.STREAMING).budget(Budget.ofObservations(50));
        AskAndTell run = AskAndTell.of(optimization.parallelism(20), 1, new Supervision() {});
        assertThat(run.ask()).hasSize(20);
        assertThat(run.outcome()).isEmpty();
        run.close();
        assertThat(run.outcome().orElseThrow().ending()).isEqualTo(Ending.INTERRUPTED);
    }

    @Test
    void whatWasMadeBeforeAStopStillReachesTheAlgorithm() {
        Algorithm oneRound = Shop.with(
                search -> {
                    IntStream.of(20, 19, 12, 11, 10).forEach(x -> search.submit(shop.at(x)));
                    while (search.next(search.await().solution())) {}
                },
                Capability.values());
        Outcome outcome = shop.optimization(oneRound, 50).attempt(1, new MemoryJournal().until(3, Call::simulate));
        assertThat(outcome.ending()).isEqualTo(Ending.INTERRUPTED);
        assertThat(outcome.solution()).isEqualTo(shop.at(12));
    }

    @Test
    void toleratingFailuresGoesOnFromWhereTheFirstOneEndedTheRun() {
        Optimization strict =
                Optimization.of(shop, Shop.BEST_OF_RANDOM).start(shop.at(20)).budget(Budget.ofObservations(300));
        MemoryJournal journal = new MemoryJournal();
        assertThat(strict.attempt(1, journal.lent()).failure().orElseThrow())
                .hasMessageContaining("the queue overflows");
        Outcome tolerant = strict.toleratingFailures().attempt(1, journal.lent());
        assertThat(tolerant.solution()).isEqualTo(shop.at(4));
        assertThat(tolerant.notices().get("failures")).contains(tolerant.failures() + " said \"the queue overflows\"");
    }

    @Test
    void aStartWithoutAResultIsSaidToHaveNone() {
        Outcome outcome =
                shop.optimization(Shop.BEST_OF_RANDOM, 200).start(shop.at(0)).run();
        assertThat(outcome.startEstimate()).isEmpty();
        assertThat(outcome.improvement()).isEmpty();
        assertThat(outcome.notices().get("start")).contains("no result in 30 of its 30");
        assertThat(outcome.failuresAt(shop.at(0))).isGreaterThanOrEqualTo(5);
        assertThat(outcome.estimate()).isPresent();
    }

    @Test
    void aModelThatNeverSucceedsFailsTheRunEarly() {
        Algorithm stuck = search -> search.mean(shop.at(0), 100_000);
        Optimization optimization = shop.optimization(stuck, 100_000);
        assertThatThrownBy(optimization::run)
                .hasMessageContaining("None of 100")
                .hasMessageContaining("overflows");
        assertThat(shop.calls).hasValueLessThan(400);
    }

    @Test
    void aFailureOfTheSimulatorItselfIsNeverTolerated() {
        Optimization optimization = Optimization.of(AskAndTell.problem(shop.space), Shop.STREAMING)
                .budget(Budget.ofObservations(50))
                .toleratingFailures();
        MemoryJournal journal = new MemoryJournal();
        assertThat(optimization.attempt(1, journal.lent()).ending()).isEqualTo(Ending.FAILED);
        assertThat(journal.entries).isEmpty();
    }

    @Test
    void aRequirementOnAnUnknownNameFailsOnTheFirstRepliesAndNamesTheOthers() {
        Optimization optimization = shop.optimization(Shop.STREAMING, 1000)
                .start(shop.at(15))
                .requirements(List.of(Requirement.parse("wiat <= 10")));
        assertThatThrownBy(optimization::run).hasMessageContaining("has wiat; its responses are wait");
        assertThat(shop.calls).hasValueLessThan(40);
    }

    @Test
    void aResponseThatIsSometimesMissingIsCounted() {
        Model model = (x, simulation) -> {
            simulation.record("wait", simulation.random().nextBoolean() ? Double.NaN : 1);
            return 1;
        };
        Outcome outcome = Optimization.of(shop.space, model, Shop.BEST_OF_RANDOM)
                .budget(Budget.ofObservations(50))
                .requirements(Shop.WAIT)
                .run();
        assertThat(outcome.notices().get("responses")).containsPattern("wait is missing from [1-9]");
        assertThat(outcome.responses()).containsEntry("wait", 1.0);
    }

    @Test
    void anInheritanceCountsTowardTheBudgetAndNoScenarioIsPaidForAgain() {
        EarlierObservation earlier = new EarlierObservation(
                shop.at(11), OptionalLong.of(7), Optional.of(new Observation(11, Map.of("wait", 9.0))));
        List<Request> made = new ArrayList<>();
        Supervision inheriting = new Supervision() {
            @Override
            public Inheritance inheritance() {
                return new Inheritance(Collections.nCopies(8, earlier), 5, Optional.of(shop.at(11)));
            }

            @Override
            public Execution execution() {
                return call -> {
                    made.add(call.request());
                    call.simulate();
                };
            }
        };
        Algorithm algorithm = Shop.with(
                search -> {
                    assertThat(search.history()).hasSize(8).allMatch(reading -> reading.excess(0) == -1.5);
                    search.submit(shop.at(12), 0);
                    assertThat(search.await().scenario()).hasValue(0);
                    search.recommend(shop.at(12));
                },
                Capability.values());
        assertThat(shop.optimization(algorithm, 8)
                        .evaluation(0)
                        .attempt(1, inheriting)
                        .solution())
                .isEqualTo(shop.at(11));
        assertThat(shop.optimization(algorithm, 9)
                        .evaluation(0)
                        .attempt(1, inheriting)
                        .solution())
                .isEqualTo(shop.at(12));
        assertThat(made).containsExactly(new Request(shop.at(12), Purpose.SCENARIO, 5, 8));
    }

    @Test
    void anAlgorithmThatIgnoresTheHistoryLeavesANotice() {
        List<EarlierObservation> history =
                List.of(new EarlierObservation(shop.at(0), OptionalLong.empty(), Optional.empty()));
        assertThat(shop.optimization(Shop.BEST_OF_RANDOM, 50)
                        .history(history)
                        .run()
                        .notices())
                .containsKey("history");
    }

    @Test
    void aComparisonHasSeedsOfItsOwnAndPaysOnlyForWhatIsNew() {
        Optimization optimization = shop.optimization(Shop.STREAMING, 10);
        MemoryJournal journal = new MemoryJournal();
        optimization.evaluate(List.of(shop.at(5)), 10, journal.lent());
        List<Evaluation> both = optimization
                .evaluate(List.of(shop.at(5), shop.at(20)), 30, journal.lent())
                .orElseThrow();
        assertThat(shop.calls).hasValue(60);
        assertThat(both).map(each -> each.verdict().orElseThrow()).containsExactly(Verdict.NOT_MET, Verdict.MET);
        assertThat(Stream.of(Purpose.values())
                        .flatMap(purpose -> IntStream.range(0, 2000)
                                .mapToObj(number -> Optimization.seedOf(1, 0, purpose, number))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSeedWithoutEffectIsNoticed() {
        Optimization noisy = shop.optimization(Shop.STREAMING, 20).start(shop.at(15));
        Bowl fixed = new Bowl(true, false) {
            @Override
            public double observe(Point solution, Simulation simulation) {
                return truth(solution);
            }
        };
        assertThat(Optimization.of(fixed, Shop.STREAMING)
                        .budget(Budget.ofObservations(20))
                        .run()
                        .notices())
                .containsKey("no-noise");
        assertThat(noisy.run().notices()).doesNotContainKey("no-noise");

        Algorithm noticing = search -> search.notice("no-noise", "It ended early.");
        assertThat(Optimization.of(fixed, noticing)
                        .budget(Budget.ofObservations(20))
                        .run()
                        .notices()
                        .get("no-noise"))
                .contains("It ended early.", "The seed had no effect");
    }
}
