package org.plumbline.launcher.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;

class DisturbanceTest {
    private static final int THREADS = 3;
    /** Each process loses its call in flight and is tested by another, and one call is repeated at the answer. */
    private static final int CUT_SHORT = 2 * THREADS + 1;

    private static final String[] OPTIONS = {"runs=4", "budget.observations=250", "--threads", "" + THREADS};

    @TempDir
    Path folder;

    private Study study;

    @BeforeEach
    void createStudy() throws IOException {
        study = Study.in(folder.resolve("study"));
    }

    /** Finishes the study, and returns how many calls it cost beyond those of one that nothing disturbed. */
    private int finishAndCompare() throws IOException {
        Study undisturbed = Study.in(folder.resolve("undisturbed"));
        undisturbed.run(OPTIONS).succeeds();

        study.run(OPTIONS).succeeds();

        assertThat(study.results()).isEqualTo(undisturbed.results());
        return study.calls() - undisturbed.calls();
    }

    @Test
    void killsAtRandomMomentsCostOnlyTheObservationsInFlight() throws Exception {
        Random random = new Random(20);
        int kills = Boolean.getBoolean("release") ? 8 : 4;

        for (int kill = 1; kill <= kills; kill++) {
            // The first kill comes as the folder is made, and the last as the tables and the report are written.
            int calls = kill == kills ? 1040 : study.calls() + 1 + random.nextInt(200);
            boolean first = kill == 1;
            try (Child child = new Child(study, "export PAUSE=0.004", study.args(OPTIONS))) {
                child.runUntil(() -> first ? Files.exists(study.out()) : study.calls() >= calls);
                Thread.sleep(random.nextInt(10));
            }
        }

        assertThat(finishAndCompare()).isBetween(0, kills * CUT_SHORT);
    }

    @Test
    void aFullDiskStopsTheExperimentAndLosesNothing() throws Exception {
        // The limits are in blocks of 512 bytes: too few for the manifest, then a journal, then the report.
        for (int blocks : new int[] {1, 12, 80}) {
            try (Child child = new Child(study, "ulimit -f " + blocks, study.args(OPTIONS))) {
                Launch launch = child.ended();

                assertThat(launch.status()).as(launch.err()).isIn(1, 2);
                assertThat(launch.err())
                        .contains("cannot be written", "File too large")
                        .doesNotContain("\tat ");
            }
        }

        // The last of the three launches finds observations too, and repeats two of them.
        assertThat(finishAndCompare()).isBetween(0, 2 * THREADS + 2);
    }

    @Test
    void sigtermWritesTheBestSoFarAndSaysHowToContinueWhileASecondLaunchIsRefused() throws Exception {
        try (Child child = new Child(study, "export PAUSE=0.05", study.args(OPTIONS))) {
            child.runUntil(() -> study.calls() >= 30);
            List<ProcessHandle> simulators = child.descendants();

            assertThat(study.run(OPTIONS).exitsWith(2).err()).contains("in use by another launch");
            Launch.of("report", study.out()).succeeds();
            child.terminate();

            assertThat(child.ended().exitsWith(143).err())
                    .contains("Continue with: plumbline run " + study.home().resolve("study.conf"));
            assertThat(simulators)
                    .isNotEmpty()
                    .allSatisfy(simulator -> assertThat(isGone(simulator)).isTrue());
        }

        assertThat(study.runs()).isNotEmpty().allSatisfy(row -> {
            assertThat(row).containsEntry("status", "interrupted").containsEntry("estimate", "");
            assertThat(row.get("solution.x")).isNotEmpty();
        });
        assertThat(finishAndCompare()).isBetween(0, CUT_SHORT);
    }

    /** An orphan that has ended stays listed, without a command, until the system reaps it. */
    private static boolean isGone(ProcessHandle process) throws InterruptedException {
        for (int wait = 0; wait < 3000 && process.info().command().isPresent(); wait++) {
            Thread.sleep(10);
        }
        return process.info().command().isEmpty();
    }
}
