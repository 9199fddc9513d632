package org.plumbline.launcher.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.launcher.Launch;

/** One real run, of a model whose effects and prices are plain. */
class ExplanationTest {
    /** The limits on lost and late are met, but each is broken by itself in one scenario of two. */
    private static final String MODEL = """
            import json, random, sys
            for line in sys.stdin:
                request = json.loads(line)
                x, dice = request["solution"], random.Random(request["seed"])
                own = random.Random(line)
                print(json.dumps({
                    "overtime": 2 * x["crew"][1] + dice.gauss(0, 1),
                    "wait": 100.5 - x["agents"] + dice.gauss(0, 0.2),
                    "lost": 0.02 + 0.1 * x["crew"][1] + 0.06 * (dice.random() < 0.5),
                    "late": 0.02 + 0.1 * x["crew"][1] + 0.06 * (dice.random() < 0.5),
                    "jam": 8 * x["crew"][1] * random.Random(json.dumps(x)).random() ** 4,
                    "luck": own.gauss(0, 1)}), flush=True)
            """;

    @TempDir
    static Path temp;

    private static Path results;

    @BeforeAll
    static void run() throws IOException {
        Path model = Files.writeString(temp.resolve("model.py"), MODEL);
        results = Launch.run(temp, """
                problems.desk {
                  type = command, command = [python3, "%s"]
                  variables { agents { min = 40, max = 70 }, crew { size = 2, min = 0, max = 4 } }
                  formulas.cost = "100 * agents + 40 * overtime"
                  objectives.cost = minimize
                  requirements = ["wait <= 50", "lost <= 7%%", "late <= 7%%", "luck <= 5", "jam <= 1.5"]
                  units { cost = "€ a day", wait = min }
                  start { agents = 60, crew = [2, 2] }
                }
                evaluation.final = 200
                budget.observations = 300
                """.formatted(model.toString().replace('\\', '/')));
    }

    @Test
    void ranksTheVariablesAndLeavesOutWhatIsOnlyNoise() throws IOException {
        Map<String, Double> effects = Launch.table(results.resolve("effects.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.get("response") + " " + row.get("variable"),
                        row -> Double.valueOf(row.get("importance"))));

        assertThat(effects.get("cost agents")).isGreaterThan(0.9);
        assertThat(effects.get("overtime crew[1]")).isGreaterThan(0.9);
        assertThat(effects.get("cost crew[0]")).isLessThan(0.01);
        assertThat(effects).doesNotContainKey("luck agents");
        assertThat(Folder.closing(results)).containsPattern("Left out, since[^.]*luck");
    }

    /** Five more minutes of waiting save five agents. Luck and jam have poor models, but keep their limits there. */
    @Test
    void pricesTheLimitThatBinds() {
        List<Map<String, String>> limits = Launch.table(results.resolve("limits.csv"));

        assertThat(limits)
                .extracting(row -> row.get("binding"))
                .containsExactly("true", "false", "false", "false", "false");
        assertThat(Double.valueOf(limits.get(0).get("price"))).isCloseTo(500, within(25.0));
        assertThat(limits.get(1).get("price")).isEqualTo("0");
    }

    /** A quarter of 200 has a standard error of 6. */
    @Test
    void saysHowOftenLimitsThatAreAllMetHoldTogether() throws IOException {
        String closing = Folder.closing(results).replaceAll("\\s+", " ");

        assertThat(closing).contains("it meets the requirements", "In return, wait rises from 40.5");
        assertThat(Integer.valueOf(closing.replaceFirst(".*of single scenarios \\((\\d+) of 200\\).*", "$1")))
                .isBetween(30, 70);
    }

    @Test
    void drawsTheProfileTheRiskAndCurvesThroughTheStatedFigure() throws IOException {
        String page = Files.readString(results.resolve("report.html"));
        Map<String, String> decision =
                Launch.table(results.resolve("decision.csv")).get(0);
        Charts.Drawn curve = Charts.titled(page, "cost against agents");

        assertThat(curve.series().get(0).y().get(curve.x().indexOf(decision.get("solution.agents"))))
                .isCloseTo(Double.valueOf(decision.get("estimate")), within(0.1));
        assertThat(Charts.titled(page, "crew").series().get(0).y()).containsExactly(2.0, 2.0);
        assertThat(page).contains("wait in single scenarios").doesNotContain("class=\"running\"");
    }
}
