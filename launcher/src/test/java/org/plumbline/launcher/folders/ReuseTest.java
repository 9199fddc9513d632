package org.plumbline.launcher.folders;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.launcher.Launch;

/** An observation belongs to the model: it is reused for any question, but only while the model stays the same. */
class ReuseTest {
    private static final String TOLERATE = "failures=tolerate";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void createLab() {
        lab = new Lab(folder.resolve("lab"));
    }

    private void shift(int by) {
        lab.hidden = solution -> by;
        lab.hiddenName = " " + by;
    }

    private List<Map<String, String>> observations(String name) {
        return Launch.table(lab.results().resolve(name).resolve("observations.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "requirements=[\"wait <= 12\"]",
                "objectives.wait=minimize",
                "problems.lab.goal=maximize",
                "problems.lab.most=40",
                "algorithms.only.type=compass",
                "parallelism=3"
            })
    void anotherQuestionGetsTheRowsOfAFreshRunAndPaysForNoCallAgain(String change) {
        Lab fresh = new Lab(folder.resolve("fresh"));
        fresh.run(change).succeeds();
        lab.run().succeeds();
        int first = lab.calls.size();

        lab.run(change).succeeds();

        assertThat(Launch.results(lab.results().resolve("lab-2"))).isEqualTo(Launch.results(fresh.out()));
        assertThat(lab.paid()).doesNotHaveDuplicates().hasSizeLessThan(first + fresh.calls.size());
        assertThat(lab.repeated).hasSize(2);
    }

    @Test
    void anAlgorithmThatIsAddedPaysForNothingThatAnotherHas() {
        lab.run().succeeds();

        lab.run("algorithms.more.type=compass").succeeds();

        assertThat(lab.paid())
                .doesNotHaveDuplicates()
                .hasSizeLessThan(lab.table("observations.csv").size());
    }

    @Test
    void anEditThatNoFileShowsIsAnotherExperimentAndUndoingItFindsTheFirstAgain() {
        lab.run().succeeds();
        Map<String, String> answer = lab.table("decision.csv").get(0);
        shift(5000);

        assertThat(lab.run("--out", lab.out().toString()).exitsWith(2).err())
                .contains("the model of problems.lab has changed", "objective was", "--keep");
        lab.run("budget.observations=50").succeeds();
        assertThat(observations("lab-2")).allMatch(row -> Double.parseDouble(row.get("objective")) > 4000);
        int paid = lab.calls.size();
        shift(0);

        assertThat(lab.run().succeeds().out()).contains(lab.out() + System.lineSeparator());
        assertThat(lab.calls).hasSize(paid);
        assertThat(lab.repeated).hasSize(3 * 2);
        assertThat(lab.repeated.get(0).solution().text("x")).isEqualTo(answer.get("solution.x"));
    }

    @Test
    void anEditAwayFromTheAnswerIsSeenAtTheSecondCallAndAComparisonIsRefused() {
        lab.run().succeeds();
        String x = lab.firstRun().get("solution.x");
        lab.hidden = solution -> solution.text("x").equals(x) ? 0 : 1;

        assertThat(lab.launch(lab.args("compare")).exitsWith(2).err()).contains("has changed", "--keep");
    }

    @Test
    void keepAndReportAskNothing() {
        lab.run().succeeds();
        shift(5000);

        lab.run("--keep").succeeds();
        lab.launch(List.of("report", lab.out())).succeeds();

        assertThat(lab.repeated).isEmpty();
        assertThat(lab.results().toFile().list()).containsExactly("lab");
    }

    @Test
    void observationsThatNoCallCouldVouchForAreNotReusedLater() {
        lab.algorithm = "random-search";
        lab.run("budget.observations=2").succeeds();
        shift(5000);
        lab.run("problems.lab.most=0", "problems.lab.start.x=0").succeeds();
        assertThat(lab.repeated).isEmpty();

        lab.run("problems.lab.most=31").succeeds();

        assertThat(observations("lab-3")).allMatch(row -> Double.parseDouble(row.get("objective")) > 4000);
    }

    @Test
    void aModelThatDoesNotRepeatItselfGetsANoticeAndIsAskedOnlyOnce() {
        SplittableRandom unseeded = new SplittableRandom(1);
        lab.hidden = solution -> unseeded.nextDouble();
        lab.run().succeeds();

        for (int budget : List.of(45, 50)) {
            assertThat(lab.run("budget.observations=" + budget).succeeds().err())
                    .contains("does not repeat itself", "only in its files");
        }

        assertThat(lab.repeated).hasSize(2);
        assertThat(lab.results().toFile().list()).containsExactly("lab");
        assertThat(lab.table("notices.csv")).anyMatch(row -> row.get("key").equals("unrepeatable"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aModelThatIgnoresItsSeedAndHasTwoRepliesDoesNotPassForChanged(int luck) {
        SplittableRandom unseeded = new SplittableRandom(luck);
        lab.noisy = false;
        lab.hidden = solution -> unseeded.nextInt(2);
        lab.run("evaluation.final=30").succeeds();
        for (int again = 0; again < 3; again++) {
            lab.run("evaluation.final=30").succeeds();
        }

        assertThat(lab.results().toFile().list()).containsExactly("lab");
    }

    @Test
    void theFirstRepeatedCallIsAtTheDecisionThoughAComparisonHasMovedIt() {
        lab.hidden = solution -> solution.integer("x") == 29 ? -5000 : 0;
        lab.run("budget.observations=2").succeeds();
        lab.launch(List.of("compare", lab.home.resolve("lab.conf"), "--set=budget.observations=2", "--with=x=29"))
                .succeeds();
        assertThat(lab.table("decision.csv").get(0)).containsEntry("solution.x", "29");
        assertThat(lab.firstRun()).doesNotContainEntry("solution.x", "29");
        shift(0);

        assertThat(lab.run("budget.observations=2").succeeds().err())
                .contains("has changed (at y=25, x=29", "are of the model as it was");
    }

    @Test
    void anAnswerThatALaunchLeftUntestedIsRepeatedBeforeAnythingIsReused() {
        lab.hidden = solution -> lab.calls.size() == 20 ? 1 : 0;
        lab.onCall = call -> {
            if (lab.calls.size() == 20) {
                lab.context.untested("process", call.solution(), call.seed());
            }
        };
        lab.run().succeeds();

        assertThat(lab.run().succeeds().err()).contains("a stray reply had shifted", "lab-2");
    }

    @Test
    void aModelThatCannotAnswerStopsTheLaunchAndBothSuggestionsWork() {
        lab.run().succeeds();
        lab.hidden = solution -> {
            throw new SimulationException("no licence");
        };

        Launch down = lab.run().exitsWith(1);
        lab.launch(Lab.suggestions(down).get(1)).succeeds();
        shift(0);
        lab.launch(Lab.suggestions(down).get(0)).succeeds();

        assertThat(down.err()).contains("no licence");
        assertThat(lab.results().toFile().list()).containsExactly("lab");
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 35, 42})
    void anOutageStopsTheRunWhichLaterGoesOnAsIfThereHadBeenNone(int calls) {
        Lab calm = new Lab(folder.resolve("calm"));
        calm.run(TOLERATE).succeeds();
        lab.onCall = call -> {
            if (lab.calls.size() > calls) {
                throw new SimulationException("the licence server does not answer");
            }
        };

        Launch down = lab.run(TOLERATE).exitsWith(1);
        assertThat(down.err()).contains("seems to be down", "licence server");
        assertThat(lab.calls).hasSizeLessThanOrEqualTo(calls + 8 + 4 + 3);
        assertThat(lab.table("observations.csv")).hasSize(calls);
        lab.onCall = call -> {};
        lab.calls.subList(calls, lab.calls.size()).clear();
        lab.launch(Lab.suggestions(down).get(0)).succeeds();

        assertThat(Launch.results(lab.out())).isEqualTo(Launch.results(calm.out()));
        assertThat(lab.paid()).isEqualTo(calm.paid());
    }

    @Test
    void aRowOfSettingsWithoutAResultIsNoOutage() {
        lab.onCall = call -> {
            if (lab.calls.size() > 5
                    && call.solution().integer("x") < 25
                    && lab.calls.stream().limit(5).noneMatch(call::equals)) {
                throw new SimulationException("it overflows");
            }
        };

        lab.run(TOLERATE).succeeds();

        assertThat(Integer.parseInt(lab.firstRun().get("failures"))).isGreaterThan(20);
        assertThat(lab.calls.size() - lab.table("observations.csv").size()).isBetween(1, 4);
    }

    @Test
    void answersThatAreTakenBackAsTheSimulatorEndsAreDroppedFromARunThatHadFailed() {
        lab.onCall = call -> {
            if (lab.calls.size() == 10) {
                lab.context.retract(
                        lab.calls.get(8).solution(), lab.calls.get(8).seed());
            }
        };
        lab.onClose = () -> lab.calls.forEach(call -> lab.context.retract(call.solution(), call.seed()));

        lab.run().exitsWith(1);

        assertThat(lab.calls).hasSize(10);
        assertThat(lab.table("observations.csv")).isEmpty();
    }
}
