package org.plumbline.benchmarks.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.api.space.Point;

/** Runs drawn problems through the launcher with default settings, and checks what must hold of every decision. */
class DecisionPropertiesTest {
    private static final Pattern SUGGESTION = Pattern.compile("^ {2}plumbline (.*)$", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Map<String, String> HEADLINES = Map.of(
            "use", "Use the recommended setting",
            "keep-start", "Keep the start",
            "undecided", "Undecided: no setting",
            "none-meets", "No setting that was tested meets");

    @TempDir
    Path folder;

    /** Every kind of noise, in turn under the default algorithm, one that needs the adapter, and several runs. */
    static Stream<Integer> draws() {
        return IntStream.range(
                        0,
                        Integer.getInteger(
                                "draws", (Boolean.getBoolean("release") ? 2 : 1) * NoiseKind.values().length))
                .boxed();
    }

    @ParameterizedTest
    @MethodSource("draws")
    void everyViewShowsOneSoundDecision(int draw) throws IOException {
        Sizing problem = new Sizing(draw);
        String more = List.of("", "algorithms.hyperbox {}", "algorithms.random-search {}\nruns = 3")
                .get(draw % 3);
        Launched launched = Launched.write(folder, Sizing.block(draw) + more);
        String text = launched.command("run", "--threads", "1");
        Map<String, String> first = assertCoherent(problem, launched, text);
        for (Map<String, String> run : launched.table("runs.csv")) {
            assertThat(launched.table("journal/candidates.csv").stream()
                            .filter(row -> row.get("run").equals(run.get("run")))
                            .mapToDouble(row -> number(row, "observations") + number(row, "failures"))
                            .sum())
                    .isLessThanOrEqualTo(1.5 * problem.budget + 30 - number(run, "observations"));
            assertThat(number(run, "start_estimate") - number(run, "estimate"))
                    .isCloseTo(number(run, "improvement"), within(1e-6));
        }
        if (launched.table("runs.csv").size() == 1 && first.get("advice").equals("use")) {
            assertThat(problem.settingIn(first))
                    .isEqualTo(problem.settingIn(launched.table("runs.csv").get(0)));
        }

        for (List<String> command : suggestions(text)) {
            assertCoherent(problem, launched, Launched.execute(command));
        }
        Map<String, String> proved = assertCoherent(problem, launched, launched.command("compare", "--neighbors"));
        Map<String, String> later =
                assertCoherent(problem, launched, launched.command("compare", "--observations", "5"));
        assertThat(problem.settingIn(later)).isEqualTo(problem.settingIn(proved));
        assertThat(number(later, "observations")).isGreaterThanOrEqualTo(number(proved, "observations"));
    }

    private static Map<String, String> assertCoherent(Sizing problem, Launched launched, String printed)
            throws IOException {
        String text = printed.replaceAll("\\s+", " ");
        Map<String, String> decision = launched.table("decision.csv").get(0);
        String advice = decision.get("advice");
        String verdict = decision.get("requirements");
        Point setting = problem.settingIn(decision);
        Point start = problem.start().orElseThrow();
        String page = Files.readString(launched.results().resolve("report.html"));
        HEADLINES.forEach((word, headline) -> {
            assertThat(text.contains(headline)).as("%s in %s", headline, text).isEqualTo(word.equals(advice));
            assertThat(page.contains(headline)).as("%s on the page", headline).isEqualTo(word.equals(advice));
        });
        switch (advice) {
            case "use" -> {
                assertThat(verdict).isEqualTo("met");
                assertThat(problem.cost(setting)).as(text).isLessThan(problem.cost(start));
            }
            case "keep-start" -> {
                assertThat(setting).isEqualTo(start);
                assertThat(verdict).isNotEqualTo("not-met");
                assertThat(text).doesNotContain("Improvement over");
            }
            default -> assertThat(verdict).isEqualTo(advice.equals("undecided") ? "undecided" : "not-met");
        }
        assertThat(text.contains("Met, with")).as(text).isEqualTo(verdict.equals("met"));
        decision.keySet().stream()
                .filter(column -> column.startsWith("response.") && Double.isFinite(number(decision, column)))
                .forEach(column -> assertInRange(problem, decision, column, verdict));
        if (Files.exists(launched.results().resolve("comparison.csv"))) {
            for (Map<String, String> row : launched.table("comparison.csv")) {
                if (problem.settingIn(row).equals(setting)) {
                    assertThat(row.get("requirements")).isEqualTo(verdict);
                }
                if (verdict.equals("met")) {
                    assertThat(row.get("verdict").equals("best"))
                            .isEqualTo(problem.settingIn(row).equals(setting));
                }
            }
        }
        return decision;
    }

    private static void assertInRange(Sizing problem, Map<String, String> row, String column, String verdict) {
        double low = number(row, column.replace("response.", "response_low."));
        double high = number(row, column.replace("response.", "response_high."));
        assertThat(number(row, column)).isBetween(low, high);
        if (problem.noise != NoiseKind.ADDITIVE) {
            assertThat(low).isNotNegative();
        }
        if (problem.noise == NoiseKind.EVENTS) {
            assertThat(high).isLessThanOrEqualTo(1);
        }
        if (verdict.equals("met")) {
            assertThat(number(row, column))
                    .isLessThanOrEqualTo(problem.limit(Integer.parseInt(column.substring("response.y".length()))));
        }
    }

    private static List<List<String>> suggestions(String text) {
        return SUGGESTION
                .matcher(text)
                .results()
                .map(line -> WORD.matcher(line.group(1))
                        .results()
                        .map(word -> word.group(word.group(1) == null ? 0 : 1))
                        .toList())
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }
}
