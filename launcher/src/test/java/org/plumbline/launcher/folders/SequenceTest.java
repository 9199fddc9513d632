package org.plumbline.launcher.folders;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;

/**
 * Drives results folders through seeded random sequences of what users do. After each step nothing has been paid for
 * twice, no finished result has gone from view, and every command that was suggested works. A launch repeats at
 * most two calls, and the last answer rests on today's model alone. {@code -Dsequences=2000}
 * makes more of them, and {@code -Dfirst-sequence=N} starts at another.
 */
class SequenceTest {
    private static final int SEQUENCES = Integer.getInteger("sequences", Boolean.getBoolean("release") ? 20 : 8);
    private static final int FIRST = Integer.getInteger("first-sequence", 1);
    private static final int STEPS = 8;
    private static final List<Integer> BUDGETS = List.of(8, 14, 20, 32, 50);

    private enum Change {
        NONE,
        EXTEND,
        TAKE_BACK,
        MORE_RUNS,
        OTHER_EVALUATION,
        EDIT_OR_UNDO,
        HIDDEN_EDIT,
        OTHER_LIMIT,
        OTHER_BOUND,
        OTHER_ALGORITHM,
        NEW_REVISION
    }

    private enum Command {
        RUN,
        STOP,
        KILL,
        FAIL,
        REPORT,
        MERGE
    }

    @Test
    void noSequenceOfCommandsStrandsPaidWork(@TempDir Path folder) throws IOException {
        for (int seed = FIRST; seed < FIRST + SEQUENCES; seed++) {
            Sequence sequence = new Sequence(new Lab(folder.resolve("home")), new SplittableRandom(seed));
            try {
                sequence.play();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Sequence " + seed + " failed after\n" + String.join("\n", sequence.steps), e);
            }
            MoreFiles.deleteRecursively(folder.resolve("home"), RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static final class Sequence {
        final List<String> steps = new ArrayList<>();
        private final Lab lab;
        private final SplittableRandom random;

        /** The last finished row of each run, by its folder and number. */
        private final Map<String, Map<String, String>> finished = new HashMap<>();

        private int budget;
        private int runs = 1;
        private int evaluation = 2;
        private String model = "first";
        private boolean keep;
        private int edits;
        private int limit;
        private int most = 30;
        private String algorithm = "planner";

        /** Whether --keep has let observations of two models into one folder. */
        private boolean mixed;

        Sequence(Lab lab, SplittableRandom random) {
            this.lab = lab;
            this.random = random;
            budget = random.nextInt(BUDGETS.size());
        }

        void play() throws IOException {
            for (int step = 0; step < STEPS; step++) {
                Change change = pick(Change.values());
                Command command = pick(Command.values());
                int calls = random.nextInt(25);
                apply(change);
                // Without --keep, a new revision is a new experiment, which rightly pays anew.
                keep = random.nextInt(4) == 0 || lab.revision > 1;
                steps.add(change + ", " + command + " " + calls + " " + List.of(options()));
                int repeated = lab.repeated.size();
                give(command, calls);
                assertThat(lab.repeated.size() - repeated)
                        .isLessThanOrEqualTo(keep ? 0 : command == Command.MERGE ? 4 : 2);
                check();
            }
            Launch last = lab.run(options()).succeeds();
            check();
            Path folder = Path.of(last.out().replaceFirst("(?s).*Results: (\\S+).*", "$1"));
            assertThat(Launch.table(folder.resolve("runs.csv")))
                    .hasSize(runs)
                    .allSatisfy(row -> assertThat(row)
                            .containsEntry("status", "ok")
                            .containsEntry("message", "")
                            .containsEntry("observations", BUDGETS.get(budget).toString())
                            .containsEntry("scenarios", Integer.toString(evaluation)));
            if (!mixed) {
                // The bowl lies between -50 and 1,500, and each hidden edit lifts it.
                assertThat(Launch.table(folder.resolve("observations.csv")))
                        .allSatisfy(row -> assertThat(Double.parseDouble(row.get("objective")) - 10_000 * edits)
                                .isBetween(-50.0, 1_500.0));
            }
        }

        private void apply(Change change) {
            switch (change) {
                case NONE -> {}
                case EXTEND -> budget = random.nextInt(budget, BUDGETS.size());
                case TAKE_BACK -> budget = random.nextInt(budget + 1);
                case MORE_RUNS -> runs = Math.min(3, runs + 1);
                case OTHER_EVALUATION -> evaluation = random.nextInt(1, 4);
                case EDIT_OR_UNDO -> {
                    model = model.equals("first") ? "second" : "first";
                    lab.write("model/model.txt", model);
                }
                case HIDDEN_EDIT -> {
                    int shift = 10_000 * ++edits;
                    lab.hidden = solution -> shift;
                    lab.hiddenName = " " + edits;
                }
                case OTHER_LIMIT -> limit = random.nextInt(3);
                case OTHER_BOUND -> most = 30 + random.nextInt(3);
                case OTHER_ALGORITHM -> algorithm = algorithm.equals("planner") ? "random-search" : "planner";
                case NEW_REVISION -> lab.revision++;
            }
        }

        private void give(Command command, int calls) throws IOException {
            if (keep) {
                // A folder that goes on under --keep becomes that of today's model, and is lost to the other.
                mixed |= lab.calls.removeIf(call -> !call.model().equals(lab.model()));
            }
            switch (command) {
                case RUN -> lab.run(options()).succeeds();
                case STOP -> follow(lab.stopAfter(calls, options()));
                case KILL -> lab.killAfter(calls, options());
                case FAIL -> follow(failAfter(calls));
                case REPORT -> report();
                case MERGE -> merge(calls);
            }
        }

        private Launch failAfter(int calls) {
            int last = lab.calls.size() + calls;
            lab.onCall = call -> {
                if (lab.calls.size() > last) {
                    lab.calls.remove(last);
                    throw new IllegalStateException("no licence");
                }
            };
            Launch launch = lab.run(options());
            lab.onCall = call -> {};
            return launch;
        }

        private void report() throws IOException {
            for (Path table : tables()) {
                if (random.nextBoolean()) {
                    Files.writeString(table, "edited");
                }
                lab.launch(List.of("report", table.getParent())).succeeds();
            }
        }

        private void merge(int calls) {
            lab.run(options("--shard", "1/2")).succeeds();
            boolean whole = lab.stopAfter(2 * calls, options("--shard", "2/2")).status() == 0;
            Launch merge = lab.launch(lab.args("merge", options()));
            if (merge.err().contains("Name another folder with --out")) {
                merge = lab.launch(lab.args(
                        "merge",
                        options(
                                "--out",
                                lab.home.resolve("merged-" + steps.size()).toString())));
            }
            if (whole) {
                merge.succeeds();
            } else {
                assertThat(merge.status()).as(merge.err()).isIn(0, 1);
            }
        }

        /** Tries each suggestion, and then puts everything back, so that the sequence goes on from unfinished work. */
        private void follow(Launch launch) throws IOException {
            assertThat(Lab.suggestions(launch).isEmpty()).as(launch.err()).isEqualTo(launch.status() == 0);
            for (List<String> suggestion : Lab.suggestions(launch)) {
                int paid = lab.calls.size();
                int repeated = lab.repeated.size();
                Lab.copy(lab.results(), lab.home.resolve("before"));
                lab.launch(suggestion).succeeds();
                assertThat(lab.paid()).doesNotHaveDuplicates();
                lab.restore(lab.home.resolve("before"));
                lab.calls.subList(paid, lab.calls.size()).clear();
                lab.repeated.subList(repeated, lab.repeated.size()).clear();
            }
        }

        private void check() throws IOException {
            assertThat(lab.paid()).doesNotHaveDuplicates();
            Map<String, Map<String, String>> now = new HashMap<>();
            for (Path table : tables()) {
                Launch.table(table).stream()
                        .filter(row -> row.get("status").equals("ok"))
                        .forEach(row -> now.put(table + " " + row.get("run"), row));
            }
            finished.forEach((run, row) -> {
                assertThat(now).containsKey(run);
                assertThat(Integer.parseInt(now.get(run).get("observations")))
                        .as(run)
                        .isGreaterThanOrEqualTo(Integer.parseInt(row.get("observations")));
            });
            finished.putAll(now);
        }

        private List<Path> tables() throws IOException {
            try (Stream<Path> files = Files.walk(lab.home)) {
                return files.filter(file -> file.endsWith("runs.csv")).sorted().toList();
            }
        }

        private String[] options(String... more) {
            List<String> options = new ArrayList<>(List.of(
                    "budget.observations=" + BUDGETS.get(budget),
                    "runs=" + runs,
                    "evaluation.final=" + evaluation,
                    "problems.lab.most=" + most,
                    "algorithms.only.type=" + algorithm));
            options.addAll(limit == 0 ? List.of() : List.of("requirements=[\"wait<=" + 10 * limit + "\"]"));
            options.addAll(keep ? List.of("--keep") : List.of());
            options.addAll(List.of(more));
            return options.toArray(String[]::new);
        }

        private <T> T pick(T[] values) {
            return values[random.nextInt(values.length)];
        }
    }
}
