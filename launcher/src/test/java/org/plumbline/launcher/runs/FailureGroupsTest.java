package org.plumbline.launcher.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;

class FailureGroupsTest {
    @Test
    void failuresOfOneKindAreListedTogetherThoughEachHasItsFolder(@TempDir Path home) throws IOException {
        Path file = Files.writeString(home.resolve("e.conf"), """
                problems.p {
                  type = command, folder = private, retries = 0, failures = tolerate
                  command = [sh, -c, "[ $0 -gt 3 ] && { echo jammed >&2; exit 3; }; echo $0", "{n}"]
                  variables.n { min = 1, max = 6 }, start.n = 1
                }
                algorithms.random-search {}
                budget.observations = 12
                evaluation.final = 2
                """);

        Launch.of("run", file, "--out", home.resolve("out"), "--threads", 1).succeeds();

        List<String> errors = Launch.table(home.resolve("out/observations.csv")).stream()
                .map(row -> row.get("error"))
                .distinct()
                .toList();
        assertThat(errors).hasSizeGreaterThan(3);
        String page = Files.readString(home.resolve("out/report.html"));
        assertThat(errors)
                .filteredOn(error ->
                        !error.isEmpty() && page.contains(error.replaceFirst("(?s).*(failed-[-\\w]+).*", "$1")))
                .hasSizeBetween(1, 2);
    }
}
