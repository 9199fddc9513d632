package org.plumbline.problems.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.problems.command.Bench.failure;
import static org.plumbline.problems.command.Bench.observe;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.problems.Trial;

class OutOfStepTest extends OnBench {
    private static final String STRAY = "echo '{\"objective\": 400}'\n";
    private static final String ANSWER = "echo '{\"objective\": 1}'";

    @ParameterizedTest
    @ValueSource(
            strings = {
                STRAY + "while read -r request; do " + ANSWER + "; done",
                STRAY + "cat | while read -r request; do sleep 0.1; " + ANSWER + "; done",
                "while read -r request; do " + STRAY + "sleep 0.1; " + ANSWER + "; done",
                "echo '{\"error\": \"no licence yet\"}'; while read -r request; do " + ANSWER + "; done",
                STRAY + "while read -r request; do sleep 600; " + ANSWER + "; done"
            })
    void aStrayReplyAtTheStartIsFoundBeforeAnyAnswerIsUsed(String script) {
        Problem problem = bench.running(script);
        SimulationException failure = failure(problem);
        assertThat(failure).hasMessageContaining("exactly one reply for each request");
        assertThat(failure.endsTheRun()).isTrue();
        assertThat(failure(problem)).hasMessageContaining("exactly one reply for each request");
    }

    @Test
    void aLateStrayReplyTakesBackAllThatItsProcessAnswered() {
        Problem problem = bench.serving("n=$((n + 1)); [ $n = 4 ] && { " + STRAY + "sleep 0.1; }; " + ANSWER);
        for (int i = 0; i < 4; i++) {
            assertThat(observe(problem)).isEqualTo(1);
        }
        assertThat(observe(problem)).isEqualTo(400);
        bench.close();
        assertThat(bench.retracted()).hasSize(5);
        assertThat(bench.notices().get("out-of-step")).contains("dropped", "replied twice");
    }

    /** The reply is the value of n. The process that gets n = 4 after others prints a stray one, if asked to. */
    private Problem breakingOffAtSeven(String stray, String end) {
        return bench.with("timeout", "2s").with("retries", 0).serving("""
                n=${request#*n\\": }; n=${n#*n\\": }; n=${n%%%%\\}*}
                [ $n = 4 ] && { %s sleep 0.1; }
                [ $n = 7 ] && %s
                sleep 0.05; echo "{\\"objective\\": $n}"
                """.formatted(stray, end));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit 3", "sleep 600"})
    void shiftedAnswersAreTakenBackThoughTheirProcessCrashesOrIsKilled(String end) {
        Problem problem = breakingOffAtSeven(STRAY, end);

        assertThatThrownBy(() -> problem.space().points().forEach(point -> problem.observe(point, new Trial(1))))
                .hasMessageContaining("had replied once too often");
        assertThat(bench.retracted()).contains("n=5 with seed 1", "n=6 with seed 1", "n=7 with seed 1");
    }

    @Test
    void theAnswersOfASoundProcessThatCrashesStandAfterOneRepeatedCall() {
        Problem problem = breakingOffAtSeven("", "exit 3");

        assertThatThrownBy(() -> problem.space().points().forEach(point -> problem.observe(point, new Trial(1))))
                .hasMessageContaining("exited with status 3");
        bench.close();
        assertThat(bench.retracted()).isEmpty();
        assertThat(bench.lines("requests")).hasSize(7 + 1);
    }

    @Test
    void aProgramThatDropsItsWorkWhenItsInputEndsIsFoundOutToo() {
        bench.write("model.py", """
                import queue, sys, threading, time
                requests = queue.Queue()
                def work():
                    while requests.get():
                        time.sleep(0.2)
                        print('{"objective": 1}', flush=True)
                threading.Thread(target=work, daemon=True).start()
                print('{"objective": 400}', flush=True)
                [*map(requests.put, sys.stdin)]
                """);
        Problem problem = bench.running("exec python3 -S model.py");
        assertThat(List.of(observe(problem), observe(problem), observe(problem)))
                .containsExactly(400.0, 400.0, 1.0);
        assertThat(failure(problem)).hasMessageContaining("replied twice");
        assertThat(bench.retracted()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cat | while read -r request; do sleep 0.05; " + ANSWER + "; done",
                "while read -r request; do " + ANSWER + "; sleep 0.05; echo tidied up; done; echo goodbye"
            })
    void aSoundSimulatorIsStartedAnewOnceAndGetsNoNotice(String script) {
        Problem problem = bench.running(script);
        for (int i = 0; i < 5; i++) {
            assertThat(observe(problem)).isEqualTo(1);
        }
        bench.close();
        assertThat(bench.lines("pids")).hasSize(2);
        assertThat(bench.notices()).isEmpty();
        assertThat(bench.retracted()).isEmpty();
    }
}
