package org.plumbline.launcher.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.launcher.spark.Study.ONE_RUN;
import static org.plumbline.launcher.spark.Study.SHELL_ONLY;
import static org.plumbline.launcher.spark.Study.THREADS;

import com.google.inject.Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;
import org.plumbline.launcher.spark.driver.Placement.Unit;

/** Whole experiments through Spark's scheduler, file server and calls, in one JVM. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LocalModeTest {
    private final List<String> told = new ArrayList<>();
    private Study study;

    @BeforeEach
    void copyTheStudy(@TempDir Path folder) throws IOException {
        study = Study.in(folder);
    }

    @Test
    @Tag("release")
    void oneThreadManyThreadsMergedShardsAndSparkAgree() {
        study.run(THREADS, "one", List.of(), "--threads", 1).succeeds();
        study.run(THREADS, "many", List.of(), "--threads", 5).succeeds();
        for (int shard = 1; shard <= 3; shard++) {
            study.run(THREADS, "split/shard-" + shard + "-of-3", List.of(), "--shard", shard + "/3")
                    .succeeds();
        }
        Launch.of(
                        "merge",
                        study.folder().resolve("split"),
                        "--out",
                        study.folder().resolve("merged"))
                .succeeds();
        study.run(spark("local[3]", 1), "spark", List.of()).succeeds();

        var expected = study.results("one");
        assertThat(expected.get("runs.csv")).hasSize(4 * 2 * 6);
        assertThat(expected).allSatisfy((name, rows) -> assertThat(rows).isNotEmpty());
        assertThat(List.of("many", "merged", "spark"))
                .allSatisfy(out -> assertThat(study.results(out)).isEqualTo(expected));
        assertThat(study.folder().resolve("spark/manifest.json"))
                .hasSameTextualContentAs(study.folder().resolve("one/manifest.json"));
    }

    @Test
    void aSimulatorIsKeptByEachTaskInACopyOfItsFolderAndItsLogComesBack() throws IOException {
        study.run(spark("local[1]", 1), "spark", SHELL_ONLY).succeeds();

        String copy = study.calls().get(0);
        assertThat(copy)
                .endsWith("my study/study")
                .doesNotStartWith(study.folder().toString());
        assertThat(Path.of(copy)).doesNotExist();
        try (Stream<Path> files = Files.walk(study.folder().resolve("spark/logs"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .singleElement()
                    // The first process ends after one answer, to show that it has no reply left.
                    .satisfies(log -> assertThat(Files.readAllLines(log))
                            .filteredOn(line -> line.startsWith("started in " + copy))
                            .hasSize(2));
        }
    }

    @Test
    void aLargerBudgetPaysOnlyForWhatIsNewOnEitherBackEnd() throws IOException {
        List<Module> backends = List.of(THREADS, spark("local[2]", 2), THREADS);
        for (int stage = 0; stage < backends.size(); stage++) {
            String budget = "problems.shell.budget.observations=" + 40 * (stage + 1);
            study.run(THREADS, "local", SHELL_ONLY, "--set", budget).succeeds();
            int needed = study.takeCalls();
            study.run(backends.get(stage), "mixed", SHELL_ONLY, "--set", budget).succeeds();

            // On threads the algorithms also share the calls that they have in common.
            assertThat(study.takeCalls()).isBetween(needed, 4 * 45);
            assertThat(study.results("mixed")).isEqualTo(study.results("local"));
        }
    }

    @Test
    void aSingleRunUsesEveryCoreAndOutlivesAKilledTask() throws Exception {
        study.run(THREADS, "local", ONE_RUN, "--threads", 1).succeeds();
        int needed = study.calls().size();

        Launch launch = disturbed(2, ONE_RUN, spark -> spark.killTaskAttempt(0, true, "a test"));

        assertThat(launch.succeeds().out()).contains("of the 2 workers were busy");
        assertThat(study.results("spark")).isEqualTo(study.results("local"));
        assertThat(study.calls().size()).isBetween(needed, needed + 1);
        assertThat(logFolders()).hasSizeGreaterThan(1);
    }

    @Test
    void compareHasTheExecutorsSimulateAndStartsNoSparkForWhatItHasPaid() throws IOException {
        Object[] options = {"--neighbors", "--observations", 10};
        for (String out : List.of("local", "spark")) {
            study.run(THREADS, out, ONE_RUN).succeeds();
        }
        study.launch("compare", THREADS, "local", ONE_RUN, options).succeeds();
        study.takeCalls();

        study.launch("compare", spark("local[2]", 1), "spark", ONE_RUN, options).succeeds();
        study.launch("compare", spark("no such master", 1), "spark", ONE_RUN, options)
                .succeeds();

        // Each launch repeats two calls on the driver, to see that the model is the same.
        assertThat(study.calls())
                .hasSizeGreaterThan(4)
                .filteredOn(folder -> folder.startsWith(study.folder() + "/"))
                .hasSizeLessThanOrEqualTo(4);
        assertThat(study.folder().resolve("spark/comparison.csv"))
                .hasSameTextualContentAs(study.folder().resolve("local/comparison.csv"));
        Launch more = study.launch("compare", spark("no such master", 1), "spark", ONE_RUN, "--observations", 11);
        assertThat(more.exitsWith(2).err()).contains("Spark did not start");
    }

    @Test
    void aKilledTaskIsTriedAgain() throws Exception {
        study.run(THREADS, "local", SHELL_ONLY).succeeds();

        disturbed(1, SHELL_ONLY, spark -> spark.killTaskAttempt(0, true, "a test"))
                .succeeds();

        assertThat(study.results("spark")).isEqualTo(study.results("local"));
    }

    @Test
    void whenSparkGivesUpTheUserHearsWhyAndCanContinue() throws Exception {
        Launch launch = disturbed(2, ONE_RUN, SparkContext::cancelAllJobs);

        assertThat(told)
                .singleElement()
                .asString()
                .startsWith("Spark gave up: ")
                .contains("cancelled");
        assertThat(launch.exitsWith(1).err()).contains("unfinished. Continue with");
    }

    @Test
    void theScriptIsShippedThoughInputsLeavesItOut() {
        Launch launch =
                study.run(spark("local[2]", 1), "spark", SHELL_ONLY, "--set", "problems.shell.inputs=\"../data\"");

        assertThat(launch.succeeds().out()).contains("Use the recommended setting");
    }

    @Test
    void aMisspeltSettingIsBadUsage() {
        System.setProperty(Unit.KEY, "call");
        try {
            Launch launch = study.run(spark("local[2]", 1), "spark", SHELL_ONLY);

            assertThat(launch.exitsWith(2).err()).contains("distribute is call, but must be auto, runs or calls");
        } finally {
            System.clearProperty(Unit.KEY);
        }
    }

    @Test
    void aMasterThatSparkDoesNotKnowIsBadUsage() {
        Launch launch = study.run(spark("locale[2]", 1), "spark", SHELL_ONLY);

        assertThat(launch.exitsWith(2).err()).contains("Spark did not start", "locale[2]");
    }

    /** Does something to Spark in the middle of the first run, which crawls until a further attempt simulates. */
    private Launch disturbed(int cores, List<String> options, Consumer<SparkContext> disturbance) throws Exception {
        study.takeCalls();
        Path slow = Files.createFile(study.folder().resolve("slow"));
        Module backend = spark("local[" + cores + "]", 1);
        FutureTask<Launch> launch = new FutureTask<>(() -> study.run(backend, "spark", options));
        new Thread(launch).start();
        while (study.calls().size() < 3 && !launch.isDone()) {
            Thread.sleep(20);
        }
        disturbance.accept(SparkContext.getOrCreate());
        while (!launch.isDone()
                && logFolders().stream().allMatch(logs -> logs.toString().matches(".*task-[0-" + (cores - 1) + "]"))) {
            Thread.sleep(20);
        }
        Files.delete(slow);
        return launch.get();
    }

    /** Each attempt at a task has one. */
    private List<Path> logFolders() throws IOException {
        Path logs = study.folder().resolve("spark/logs");
        try (Stream<Path> folders = Files.exists(logs) ? Files.list(logs) : Stream.empty()) {
            return folders.toList();
        }
    }

    /** Sets what {@code spark-submit} would. */
    private Module spark(String master, int cpus) {
        System.setProperty("spark.master", master);
        System.setProperty("spark.task.cpus", Integer.toString(cpus));
        System.setProperty("spark.driver.host", "127.0.0.1");
        System.setProperty("spark.ui.enabled", "false");
        System.setProperty("spark.log.level", "OFF");
        return SparkBackend.module(told::add);
    }
}
