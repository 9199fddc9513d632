package org.plumbline.launcher.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;

class OtherInputsTest {
    private static final String MODEL = """
            import json, random, sys
            for line in sys.stdin:
                asked = json.loads(line)
                x, noise = asked["solution"], random.Random(asked["seed"]).gauss(0, 0.5)
                assert x["shift"] == "day" and x["n"] + x["m"] <= 45
                print(json.dumps({"objective": x["n"] + x["m"], "wait": 100 * x["demand"] / x["n"] + noise}), flush=True)
            """;
    private static final String EXPERIMENT = """
            problems.p {
              type = command, command = [python3, model.py]
              variables { n { min = 1, max = 30 }, m { min = 1, max = 20 } }
              constraints = ["n + m <= 45"]
              requirements = ["wait <= 10.5"]
              start { n = 20, m = 2 }
            }
            given { demand = 1.0, shift = day }
            cases { busy { demand = 1.5 }, calm { demand = 0.5 } }
            budget.observations = 200
            """;

    @TempDir
    Path folder;

    private Launch launch(String experiment, String command, String... options) throws IOException {
        if (!Files.exists(folder.resolve("model.py"))) {
            Files.writeString(folder.resolve("model.py"), MODEL);
        }
        Path file = Files.writeString(folder.resolve("e.conf"), experiment);
        return Launch.of(Stream.concat(
                        Stream.of(command, file, "--out", folder.resolve("out"), "--threads", 1), Stream.of(options))
                .toArray());
    }

    private List<Map<String, String>> table(String name) {
        return Launch.table(folder.resolve("out").resolve(name));
    }

    @Test
    void theDecisionHoldsInEveryCaseAndCanBeAskedUnderOtherInputs() throws IOException {
        launch(EXPERIMENT, "run").succeeds();
        Map<String, String> decision = table("decision.csv").get(0);
        assertThat(decision).containsEntry("advice", "use").containsKey("response.wait@busy");
        assertThat(Integer.parseInt(decision.get("solution.n"))).isBetween(15, 17);
        assertThat(table("observations.csv"))
                .filteredOn(row -> row.get("purpose").equals("search"))
                .hasSizeBetween(100, 200)
                .extracting(row -> row.get("given.demand"))
                .containsOnly("1", "1.5", "0.5");

        Launch compare = launch(EXPERIMENT, "compare", "--with", "demand=2", "--with", "n=35", "--observations", "30")
                .succeeds();
        assertThat(compare.err()).contains("beyond the bounds");
        assertThat(table("comparison.csv"))
                .filteredOn(row -> row.get("given.demand").equals("2"))
                .singleElement()
                .satisfies(
                        row -> assertThat(row).containsEntry("verdict", "").containsEntry("requirements", "not-met"));
        assertThat(table("comparison.csv"))
                .anySatisfy(
                        row -> assertThat(row).containsEntry("solution.n", "35").containsEntry("verdict", "worse"));
        assertThat(table("decision.csv").get(0))
                .containsEntry("solution.n", decision.get("solution.n"))
                .containsEntry("requirements", "met");

        assertThat(launch(EXPERIMENT, "compare", "--with", "n=50").exitsWith(2).err())
                .contains("n + m <= 45");
        assertThat(launch(EXPERIMENT, "compare", "--with", "demand=much")
                        .exitsWith(2)
                        .err())
                .contains("demand");
    }

    @Test
    void aStartThatBreaksAConstraintIsNeverKept() throws IOException {
        String experiment = EXPERIMENT
                .replace("n + m <= 45", "m >= 10")
                .replace("max = 20", "max = 15")
                .replace("n = 20, m = 2", "n = 16, m = 1");

        assertThat(launch(experiment, "run").succeeds().err()).contains("only the baseline");
        assertThat(table("decision.csv").get(0)).containsEntry("advice", "use");
        assertThat(Integer.parseInt(table("decision.csv").get(0).get("solution.m")))
                .isGreaterThanOrEqualTo(10);
        assertThat(table("runs.csv").get(0)).containsEntry("start.m", "1").containsEntry("start_estimate", "17");
    }

    @Test
    void aSearchWithCasesGoesOnUnderAnEditedHistory() throws IOException {
        String experiment = EXPERIMENT + "history = h.csv\nbudget.observations = 20\nevaluation.final = 2\n";
        Files.writeString(folder.resolve("h.csv"), "n,m,objective,wait\n20,2,22,5\n");
        launch(experiment, "run").succeeds();
        Files.writeString(folder.resolve("h.csv"), "n,m,objective,wait\n25,2,27,4\n");

        launch(experiment, "run", "--keep", "--set", "budget.observations=30").succeeds();

        assertThat(table("runs.csv").get(0)).containsEntry("observations", "30");
    }

    @Test
    void aCaseOfAnUnknownInputIsRefusedWithItsLine() throws IOException {
        assertThat(launch(EXPERIMENT.replace("busy { demand", "busy { demnad"), "run")
                        .exitsWith(2)
                        .err())
                .contains("e.conf:9", "demnad", "demand");
    }
}
