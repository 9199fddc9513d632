package org.plumbline.launcher.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;

class CompareTest {
    @TempDir
    Path folder;

    private Path file;

    /** The cost is least at a = 3, b makes no difference, and a below 3 breaks the limit. */
    @BeforeEach
    void run() throws IOException {
        Files.writeString(folder.resolve("model.sh"), """
                while read -r line; do
                  echo >> calls
                  a=${line#*\\"a\\":}; a=${a%%,*}; seed=${line##*:}; seed=${seed%?}
                  echo "{\\"objective\\": $((10 * a + seed % 7)), \\"wait\\": $((12 - a))}"
                done
                """);
        file = Files.writeString(folder.resolve("shop.conf"), """
                problems.shop {
                  type = command, command = [sh, model.sh], requirements = ["wait <= 9"]
                  variables { a { min = 1, max = 6 }, b { min = 0, max = 1, step = 0.5 }, mode { values = [fifo, "=lifo"] } }
                  constraints = ["a + 2 * b <= 6"]
                  start { a = 5, b = 0.5, mode = fifo }
                }
                algorithms.random-search {}
                budget.observations = 300
                """);
        Launch.of("run", file, "--out", folder.resolve("out")).succeeds();
        Files.writeString(folder.resolve("calls"), "");
    }

    private Launch compare(Object... options) {
        return Launch.of(Stream.concat(Stream.of("compare", file, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private List<Map<String, String>> rows() {
        return Launch.table(folder.resolve("out/comparison.csv"));
    }

    private long calls() throws IOException {
        return Files.size(folder.resolve("calls"));
    }

    @Test
    void aRepeatedComparisonOnlyAsksWhetherTheModelChangedAndALargerOnePaysForWhatIsNew() throws IOException {
        compare("--observations", 10).succeeds();
        assertThat(calls()).isEqualTo(20 + 2);
        List<Map<String, String>> first = rows();
        assertThat(first)
                .map(row -> row.get("source") + " " + row.get("difference") + " " + row.get("verdict"))
                .containsExactly("recommendation 0 best", "start 20 worse");
        compare("--observations", 10, "--threads", 3).succeeds();
        assertThat(calls()).isEqualTo(20 + 2 * 2);
        assertThat(rows()).isEqualTo(first);
        compare("--observations", 15, "--with", "a=2").succeeds();
        assertThat(calls()).isEqualTo(45 + 3 * 2);
        assertThat(rows().get(2))
                .containsEntry("difference", "-10")
                .containsEntry("requirements", "not-met")
                .containsEntry("verdict", "worse");
    }

    @Test
    void neighborsShowWhatAStepCostsAndATableIsReadAsItWasSaved() throws IOException {
        Path table = Files.writeString(folder.resolve("mine.csv"), "\ufeffa;b;mode\r\n4;0,5;=lifo\r\n6;0;\r\n");
        compare("--neighbors", "--with-file", table, "--observations", 5).succeeds();
        assertThat(rows())
                .filteredOn(row -> row.get("source").contains("given"))
                .map(row -> row.get("change"))
                .containsExactly("10", "30");
        assertThat(rows())
                .filteredOn(row -> row.get("source").contains("neighbor")
                        && row.get("solution.a").equals("3"))
                .hasSizeGreaterThan(1)
                .allMatch(row ->
                        row.get("change").equals("0") && row.get("verdict").equals("as-good"));
        assertThat(rows())
                .map(row -> row.get("solution.mode"))
                .contains("'=lifo")
                .doesNotContain("=lifo");
    }

    @Test
    void aColumnOfRemarksIsLeftOutButAMisnamedVariableIsRefused() throws IOException {
        Path table = Files.writeString(folder.resolve("mine.csv"), "a,Remarks\n4,from the pilot\n");
        assertThat(compare("--with-file", table, "--observations", 5).succeeds().err())
                .contains("mine.csv:1", "left out: Remarks");
        assertThat(rows().get(2)).containsEntry("source", "given").containsEntry("solution.a", "4");

        for (String misnamed : List.of("a,mdoe\n4,fifo\n", "a,speed\n4,0.5\n", "discipline\nfifo\n")) {
            Files.writeString(table, misnamed);
            assertThat(compare("--with-file", table).exitsWith(2).err()).contains("mine.csv:2", "is not a variable");
        }
    }

    @Test
    void aSettingThatCannotBeIsRefusedBeforeAnyCallWithTheNearestThatCan() throws IOException {
        Map.of(
                        "mdoe=fifo",
                        "did you mean mode?",
                        "a=4 b=0.7",
                        "b cannot be 0.7; the nearest valid value is 0.5",
                        "a=99",
                        "breaks the constraint",
                        "a=6, b=1",
                        "breaks the constraint a + 2 * b <= 6",
                        "mode=fiffo",
                        "did you mean fifo?",
                        "b=0,5",
                        "takes a plain number",
                        "4",
                        "as in")
                .forEach((setting, cause) -> assertThat(
                                compare("--with", setting).exitsWith(2).err())
                        .contains(setting, cause));
        assertThat(compare("--set", "seed=9").exitsWith(2).err()).contains("seed was 1");
        assertThat(calls()).isZero();
    }
}
