package org.plumbline.launcher.runs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import org.plumbline.launcher.config.ExperimentReader;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.plugins.Catalogue;

/** What a command takes from the environment is stored by its name, and its {@code environment} not at all. */
class SecretsTest {
    private static final String MODEL = """
            import json, os, sys
            print("started with", sys.argv, os.environ["TOKEN"], file=sys.stderr)
            for line in sys.stdin:
                n = json.loads(line)["solution"]["n"]
                reply = {"objective": n + int(os.environ.get("SHIFT", 0))}
                print(json.dumps({"error": "refused " + sys.argv[1]} if n == 1 else reply), flush=True)
            """;
    private static final String EXPERIMENT = """
            definitions.key = "--key="${%s}
            definitions.shop {
              type = command
              environment.TOKEN = dummy-token-111
              variables.n { min = 1, max = 3 }
              failures = tolerate
            }
            problems.plain = ${definitions.shop} { command = [python3, "-S", sim.py, ${definitions.key}] }
            problems.stepped = ${definitions.shop} { steps = [[sh, -c, "echo $0 $TOKEN", ${definitions.key}], [python3, "-S", sim.py, ${definitions.key}]] }
            problems.stepped.environment.OTHER = "x"${definitions.key}
            problems.swept = ${definitions.shop} { sweep.command = [[python3, "-S", sim.py, ${definitions.key}]] }
            algorithms.random-search {}
            budget.observations = 12
            evaluation.final = 2
            """;

    @TempDir
    Path home;

    private Path study(String variable) throws IOException {
        Files.writeString(home.resolve("sim.py"), MODEL);
        return Files.writeString(home.resolve("study.conf"), EXPERIMENT.formatted(variable));
    }

    private Plan read(Path file, String key) {
        return new ExperimentReader(Catalogue.builtIn())
                .read(file, home.resolve("study.conf"), List.of(), Map.of("KEY", key));
    }

    /** A test cannot set a variable of its own process, so the PATH stands in for a key. */
    @Test
    void noFileOfTheResultsHoldsAValueThoughTheSimulatorPrintsIt() throws IOException {
        Path out = home.resolve("out");

        Launch launch = Launch.of(
                        "run",
                        study("PATH"),
                        "--out",
                        out,
                        "--set",
                        "problems.plain.environment.TOKEN=dummy-token-222",
                        "--set",
                        "problems.plain.start.n=1")
                .succeeds();

        StringBuilder written = new StringBuilder(launch.out() + launch.err());
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                written.append(Files.readString(file, ISO_8859_1));
            }
        }
        assertThat(written)
                .contains("\"--key=\"${PATH}", "started with", "refused --key=***")
                .doesNotContain(System.getenv("PATH"), "dummy-token");
    }

    @Test
    void aNewKeyIsTheSameExperimentAndTheTextForAClusterReadsBack() throws IOException {
        Plan first = read(study("KEY"), "dummy-key-111");
        Plan second = read(study("KEY"), "dummy-key-222");
        Plan shipped = read(
                Files.writeString(home.resolve("shipped.conf"), first.unstored().text()), "dummy-key-111");

        assertThat(second.text()).isEqualTo(first.text());
        assertThat(second.problems().get(0).identity())
                .isEqualTo(first.problems().get(0).identity());
        assertThat(first.unstored().text()).doesNotContain("dummy-key");
        assertThat(Manifests.of(shipped, null)).isEqualTo(Manifests.of(first, null));
    }

    @Test
    void problemsThatDifferOnlyInTheirEnvironmentShareNoCall() throws IOException {
        Path out = home.resolve("out");
        String other = "problems.other=${problems.plain} { environment.SHIFT = 100 }";
        Launch.of("run", study("PATH"), "--out", out).succeeds();

        Launch.of("run", study("PATH"), "--out", out, "--set", other).succeeds();

        assertThat(Launch.table(out.resolve("runs.csv")))
                .map(row -> row.get("estimate"))
                .containsExactlyInAnyOrder("2", "2", "2", "102");
    }
}
