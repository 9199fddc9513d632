package org.plumbline.problems.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.problem.Problem;

class SharedFileTest extends OnBench {
    @ParameterizedTest
    @ValueSource(strings = {"model.inp", "in-$2.txt"})
    void callsThatWriteOverAFileAtOnceGetANoticeThatNamesItAndTheRemedy(String name) throws InterruptedException {
        overlap("echo $$ > " + name);

        assertThat(bench.notices().get("shared-file"))
                .contains(name.replace("$2", "" + Bench.SEED), "folder = private");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo $1 >> calls.log",
                "echo $1 > in-$$.txt",
                "touch alive",
                "[ -s calls.log ] || echo begun >> calls.log; touch calls.log",
                "echo the same > constants.txt"
            })
    void aLogAFileOfOneCallOrOneThatStaysTheSameGetsNone(String writing) throws InterruptedException {
        overlap(writing);

        assertThat(bench.notices()).isEmpty();
    }

    @Test
    void callsThatTakeTurnsGetNone() {
        Problem problem = bench.once("echo $$ > model.inp; sleep 0.02; echo 1");
        for (int call = 0; call < 8; call++) {
            Bench.observe(problem);
        }

        assertThat(bench.notices()).isEmpty();
    }

    /** The first call lasts until eight others have ended. Their pause lets the files' dates differ. */
    private void overlap(String writing) throws InterruptedException {
        Problem problem = bench.once(
                "if mkdir first; then until [ -e over ]; do sleep 0.02; done; fi\n" + writing + "; sleep 0.02; echo 1");
        CompletableFuture<Double> first = CompletableFuture.supplyAsync(() -> Bench.observe(problem));
        while (!bench.file("first").toFile().exists()) {
            Thread.sleep(10);
        }
        for (int call = 0; call < 8; call++) {
            Bench.observe(problem);
        }
        bench.write("over", "");
        assertThat(first.join()).isEqualTo(1);
    }
}
