package org.plumbline.problems.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.problems.command.Bench.failure;
import static org.plumbline.problems.command.Bench.observe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.problem.Problem;
import org.plumbline.problems.Trial;

class VendorProgramTest extends OnBench {
    private static final String WRITE = "printf 'objective,wait\\n%s,2\\n' $n > summary.csv";

    private Problem vendor(String script) {
        bench.write("model.inp", "n={n}\nseed={seed}\n");
        return bench.with("templates", List.of("model.inp"))
                .with("output", "summary.csv")
                .running(". ./model.inp\n" + script);
    }

    private static void assertEachCallSideBySideGetsItsOwnValue(Problem problem) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<Double>> values = threads.invokeAll(problem.space().points().stream()
                    .<Callable<Double>>map(point -> () -> problem.observe(point, new Trial(1)))
                    .toList());
            for (int n = 1; n <= values.size(); n++) {
                assertThat(values.get(n - 1).get()).isEqualTo(n);
            }
        } finally {
            threads.shutdown();
        }
    }

    private String[] logs() {
        return bench.file("logs").toFile().list();
    }

    @Test
    void fixedFileNamesDoNotCollideAndNothingIsLeft() throws Exception {
        assertEachCallSideBySideGetsItsOwnValue(vendor("echo $n > scratch; sleep 0.02; n=$(cat scratch); " + WRITE));
        assertThat(bench.file("logs/.private")).isEmptyDirectory();
        bench.close();
        assertThat(logs()).allMatch(name -> name.endsWith(".log"));
        assertThat(bench.file("").toFile().list()).containsExactlyInAnyOrder("logs", "model.sh", "model.inp");
        assertThat(bench.notices()).isEmpty();
    }

    @Test
    void inTheSharedFolderCallsTakeTurnsAtOneOutputFile() throws Exception {
        bench.write("summary.csv", "objective,wait\n0,2\n");
        Problem problem = bench.with("output", "summary.csv").once("n=$1; " + WRITE + "; sleep 0.02");
        assertEachCallSideBySideGetsItsOwnValue(problem);
        assertThat(bench.notices().get("shared-output")).contains("folder = private");
    }

    @Test
    void anIdIsTheSameWithinACallAndNewForEach() {
        bench.with("output", "out-{id}.txt")
                .with("command", List.of("sh", "-c", "echo {id} >> ids; echo 'objective = {n}' > out-{id}.txt"));
        assertThat(List.of(observe(bench.open()), observe(bench.open()))).containsOnly(1.0);
        assertThat(bench.lines("ids")).hasSize(2).doesNotHaveDuplicates();
        assertThat(bench.file("").toFile().list()).noneMatch(name -> name.startsWith("out-"));
    }

    @Test
    void aVariableNamedIdIsMeantFirst() {
        bench.with("variables", Map.of("id", Map.of("min", 7, "max", 8))).with("command", List.of("echo", "{id}"));
        assertThat(observe(bench.open())).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            true                                          | summary.csv is missing
            printf 'objective,wait\\n41' > summary.csv     | half written
            echo 'objective = 1' > summary.csv; exit 4    | status 4
            """)
    void theFolderOfAFailedObservationIsKeptAndNamed(String script, String cause) {
        String message = failure(vendor(script)).getMessage();
        bench.close();
        assertThat(message.lines().findFirst().orElseThrow()).contains(cause).doesNotContain("failed-");
        assertThat(logs())
                .filteredOn(name -> !name.endsWith(".log"))
                .singleElement()
                .satisfies(name -> {
                    assertThat(message).contains(name);
                    assertThat(bench.lines("logs/" + name + "/model.inp")).containsExactly("n=1", "seed=8151");
                    assertThat(bench.notices().get("kept-folder"))
                            .contains(bench.file("logs/" + name).toString());
                });
    }

    @Test
    void aFailureReadsTheSameInWhicheverFolderItHappened() {
        Problem problem = vendor("pwd; exit 1");
        assertThat(failure(problem)).hasMessage(failure(problem).getMessage());
    }

    @Test
    void aFileThatTheCallDidNotWriteIsStale() {
        bench.write("summary.csv", "objective\n3\n");
        assertThat(failure(bench.with("output", "summary.csv").once("true"))).hasMessageContaining("is stale");
        bench.with("inputs", List.of(".")).with("folder", "private");
        assertThat(failure(bench.once("true"))).hasMessageContaining("is stale");
        assertThat(bench.lines("summary.csv")).containsExactly("objective", "3");
    }

    @Test
    void aPrivateFolderHoldsCopiesAtThePathsOfTheOriginals() throws IOException {
        bench.write("../common/rate", "3");
        bench.write("data/load", "4");
        Files.createDirectory(bench.file("out"));
        Path script = bench.write("run.sh", """
                #!/bin/sh
                cd "$(dirname "$0")"
                echo $(($(cat ../common/rate) * $(cat data/load))) > out/x
                echo 0 > data/load
                cat out/x
                """);
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Problem problem = bench.with("command", List.of("./run.sh", "{n}"))
                .with("inputs", List.of("../common/rate", "data", "out"))
                .with("folder", "private")
                .open();
        assertThat(List.of(observe(problem), observe(problem))).containsOnly(12.0);
        assertThat(problem.inputs()).contains(script);
        assertThat(bench.file("out")).isEmptyDirectory();
    }

    @Test
    void resultsAndVersionControlAreNotCopied() {
        List.of("lib/core.py", ".git/index", "results/study/manifest.json", "results/study/journal/lock")
                .forEach(name -> bench.write(name, ""));
        bench.with("inputs", ".").with("folder", "private");
        assertThat(observe(bench.once("find . -type f ! -name pids | wc -l"))).isEqualTo(2);
    }

    @Test
    void aLongLivedProcessKeepsOnePrivateFolder() {
        Problem problem = bench.with("folder", "private").serving("echo \"{\\\"objective\\\": $(wc -l < requests)}\"");
        assertThat(List.of(observe(problem), observe(problem), observe(problem)))
                .endsWith(1.0, 2.0);
        bench.close();
        assertThat(bench.file("requests")).doesNotExist();
        assertThat(logs()).containsExactly("worker-1.log");
    }

    @Test
    void withoutPlaceholdersAProgramThatWritesAFileReadsTheRequest() {
        Problem problem = bench.with("output", "out.json").running("sed 's/\"seed\"/\"objective\"/' > out.json");
        assertThat(observe(problem)).isEqualTo(Bench.SEED);
    }

    @Test
    void theFoldersOfAKilledLaunchAreRemoved() {
        bench.write("logs/.private/999999999-1/model.inp", "");
        observe(vendor(WRITE));
        assertThat(bench.file("logs/.private")).isEmptyDirectory();
    }

    @Test
    void aTemplateIsAnInputAndAMisspeltPlaceholderIsNamedWithItsLine() {
        assertThat(vendor(WRITE).inputs()).contains(bench.file("model.inp"));
        bench.with("variables", Map.of("servers", Map.of("min", 1, "max", 2)));
        bench.write("model.inp", "{title}\r\n{sevrers}\r\n");
        assertThatThrownBy(bench::open).hasMessage("model.inp:2: {sevrers} is not a variable; did you mean servers?");
        bench.write("model.inp", "${servers} {sead}");
        bench.open();
        assertThat(bench.notices().get("template-braces")).contains("model.inp:1", "did you mean seed?");
        assertThat(bench.notices().get("unused-variable")).contains("{servers}");
        assertThatThrownBy(bench.with("folder", "shared")::open).hasMessageContaining("private folder");
    }
}
