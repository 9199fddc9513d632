package org.plumbline.problems.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.problems.command.Bench.failure;
import static org.plumbline.problems.command.Bench.observe;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.SimulationException;

class SilenceTest extends OnBench {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            echo '{"cost": 3}'                       | `{"cost": 3}`           | its numbers are named cost
            echo 41.5                                | `41.5`                  | does not start with {
            echo '...{"objective": 3}'               | `...{"objective": 3}`   | does not start with {
            echo '{'; echo '"objective": 3'; echo '}' | `{\\n"objective": 3\\n}` | does not end on its first line
            printf '{"objective": 3}'                | `{"objective": 3}`      | no line break
            echo '{"objective": 3}' >&2              | `{"objective": 3}`      | on standard error
            """)
    void whatOnlyResemblesAReplyIsQuotedWithWhatAReplyIs(String body, String quoted, String cause) {
        failure(bench.with("timeout", "400ms").with("retries", 0).serving(body));
        assertThat(bench.notices().get("no-reply"))
                .contains(quoted, cause, "A reply is one whole line of JSON")
                .doesNotContain("flush");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessThatStallsAfterASlowStartIsSeenToWaitForInput() {
        bench.patient(Duration.ofMillis(50)).with("timeout", "2s").with("retries", 0);
        failure(bench.serving("sleep 0.4; echo 41.5"));
        assertThat(bench.notices().get("no-reply")).contains("may just be slow");
        assertThat(bench.notices().get("stalled")).contains("no reply will come", "`41.5`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "threading.Event().wait(0.5)",
                "near, far = socket.socketpair(); subprocess.run('sleep 0.5 && echo &', shell=True, stdout=far); near.recv(1)"
            })
    void aModelThatWaitsBesideAThreadThatReadsRequestsIsOnlySlow(String wait) {
        Problem problem = besideAReader(wait + "; print('{\"objective\": 3}', flush=True)");

        assertThat(observe(problem)).isEqualTo(3);
        assertThat(bench.notices()).doesNotContainKey("stalled");
        assertThat(bench.notices().get("no-reply")).contains("may just be slow");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void suchAModelIsStalledOnceItHasTriedToReply() {
        bench.with("timeout", "3s").with("retries", 0);
        failure(besideAReader("print(41.5, flush=True); threading.Event().wait(600)"));

        assertThat(bench.notices().get("stalled")).contains("no reply will come");
    }

    private Problem besideAReader(String answer) {
        bench.write("model.py", """
                import queue, socket, subprocess, sys, threading
                requests = queue.Queue()
                threading.Thread(target=lambda: [*map(requests.put, sys.stdin), requests.put("")]).start()
                while requests.get():
                    %s
                """.formatted(answer));
        return bench.patient(Duration.ofMillis(50)).running("exec python3 model.py");
    }

    @Test
    void anObjectiveThatNoReplyNamesEndsTheRunWithTheNamesThatExist() {
        bench.patient(Duration.ofMillis(400)).optimizing("kost");
        SimulationException failure = failure(bench.serving("echo '{\"cost\": 3, \"wait\": 1}'"));
        assertThat(failure).hasMessageContainingAll("kost", "named cost, wait");
        assertThat(failure.endsTheRun()).isTrue();
    }

    @Test
    void aSlowModelMayLogNumbersAsJsonBeforeItsReply() {
        bench.patient(Duration.ofMillis(50)).optimizing("cost");
        Problem problem = bench.serving("echo '{\"progress\": 0.5}'; sleep 0.2; echo '{\"cost\": 3}'");
        assertThat(observe(problem)).isEqualTo(3);
        assertThat(bench.notices()).doesNotContainKey("stalled");
    }
}
