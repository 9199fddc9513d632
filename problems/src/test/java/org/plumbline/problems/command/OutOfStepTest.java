package org.plumbline.problems.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.problems.command.Bench.failure;
import static org.plumbline.problems.command.Bench.observe;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.SimulationException;

class OutOfStepTest extends OnBench {
    private static final String STRAY = "echo '{\"objective\": 400}'\n";
    private static final String ANSWER = "echo '{\"objective\": 1}'";

    /** The reader in front always awaits input, so the system cannot show that the model behind it is at work. */
    private static final String BEHIND_A_RELAY =
            "cat | while read -r request; do sleep ${time:-0.6}; time=0.2; " + ANSWER + "; done";

    private static final String SLOW_BEHIND_A_RELAY = "cat | while read -r request; do sleep 0.5; " + ANSWER + "; done";

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(
            strings = {
                STRAY + "while read -r request; do " + ANSWER + "; done",
                STRAY + "while read -r request; do sleep 0.3; " + ANSWER + "; done",
                STRAY + "sleep 0.3; while read -r request; do " + ANSWER + "; done",
                "while read -r request; do " + STRAY + "sleep 0.1; " + ANSWER + "; done",
                "echo '{\"error\": \"no licence yet\"}'; while read -r request; do sleep 0.1; " + ANSWER + "; done"
            })
    void aStrayReplyIsFoundBeforeAnyAnswerIsUsed(String script) {
        SimulationException failure = failure(bench.running(script));
        assertThat(failure).hasMessageContainingAll("replied twice", "{\"objective\": 1}");
        assertThat(failure.endsTheRun()).isTrue();
        assertThat(bench.retracted()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReplyBeforeALongStartUpIsFoundWithoutWaitingForIt() {
        assertThat(failure(bench.running(STRAY + "sleep 600"))).hasMessageContaining("before it had read its request");
    }

    @Test
    void whereTheWorkCannotBeSeenTheSecondRequestShowsItAndTheFirstAnswerIsTakenBack() {
        Problem problem = bench.running(STRAY + BEHIND_A_RELAY);
        assertThat(observe(problem)).isEqualTo(400);
        assertThat(failure(problem)).hasMessageContaining("replied twice");
        assertThat(bench.retracted()).containsExactly("n=1 with seed " + Bench.SEED);
        assertThat(bench.notices().get("dropped-replies")).contains("dropped", "exactly one reply");
    }

    @Test
    void aModelTooSlowToBeWaitedForShowsItWhenItsInputEnds() {
        Problem problem = bench.patient(Duration.ofMillis(10)).running(STRAY + SLOW_BEHIND_A_RELAY);
        assertThat(observe(problem)).isEqualTo(400);
        assertThat(failure(problem)).hasMessageContaining("replied twice");
        assertThat(bench.retracted()).containsExactly("n=1 with seed " + Bench.SEED);
    }

    @Test
    void aSoundModelOfThatKindIsStartedAnewOnlyOnce() {
        Problem problem = bench.patient(Duration.ofMillis(10)).running(SLOW_BEHIND_A_RELAY);
        for (int i = 0; i < 5; i++) {
            assertThat(observe(problem)).isEqualTo(1);
        }
        bench.close();
        assertThat(bench.lines("pids")).hasSizeLessThanOrEqualTo(2);
        assertThat(bench.retracted()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BEHIND_A_RELAY,
                "while read -r request; do " + ANSWER + "; sleep 0.05; echo tidied up; done",
                "while read -r request; do " + ANSWER + "; done; echo '{\"objective\": 3, \"note\": \"in all\"}'"
            })
    void aSoundSimulatorKeepsItsProcessAndGetsNoNotice(String script) {
        Problem problem = bench.running(script);
        for (int i = 0; i < 3; i++) {
            assertThat(observe(problem)).isEqualTo(1);
        }
        bench.close();
        assertThat(bench.lines("pids")).hasSize(1);
        assertThat(bench.notices()).isEmpty();
        assertThat(bench.retracted()).isEmpty();
    }
}
