package org.plumbline.benchmarks.speed;

import static org.plumbline.benchmarks.speed.LauncherSpeed.print;
import static org.plumbline.benchmarks.speed.LauncherSpeed.sized;

import java.io.IOException;
import org.plumbline.benchmarks.speed.Forks.Finished;

/** How the launcher's processor time grows with ten times the budget, the runs or the journal, in a fixed, small heap. */
public final class Scaling {
    private static final String CHEAP = """
            problems.ten-states {}
            algorithms.modified-ruler {}
            """;
    private static final String COSTLY = """
            problems.echo {
              type = command
              command = [python3, "-u", "-c", "import sys\\nfor line in sys.stdin: sys.stdout.write('{\\"objective\\": %d}\\\\n' % (sum(line.encode()) % 97))"]
              variables { x { min = 1, max = 1000 }, y { min = 1, max = 1000 } }
            }
            algorithms.random-search {}
            """;

    private Scaling() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Forks forks = new Forks()) {
            double startUp = forks.run(sized(CHEAP, 1, 100), 1, 64).processorSeconds();
            print("Start-up, which the times below leave out: %.1f s", startUp);
            compare(
                    "One run of 10^8 and 10^9 observations, in 64 MB",
                    forks.run(sized(CHEAP, 1, 100_000_000), 1, 64).processorSeconds() - startUp,
                    forks.run(sized(CHEAP, 1, 1_000_000_000), 1, 64).processorSeconds() - startUp);
            compare(
                    "10,000 and 100,000 runs of 1,000 observations, in 256 MB",
                    forks.run(sized(CHEAP, 10_000, 1000), 2, 256).processorSeconds() - startUp,
                    forks.run(sized(CHEAP, 100_000, 1000), 2, 256).processorSeconds() - startUp);
            compare(
                    "Resuming a journal of 10^5 and 10^6 observations, in 256 MB",
                    resume(forks, 100_000) - startUp,
                    resume(forks, 1_000_000) - startUp);
        }
    }

    /** One more observation makes the run replay all that it has. */
    private static double resume(Forks forks, int observations) throws IOException, InterruptedException {
        Finished paid = forks.run(sized(COSTLY, 1, observations), 1, 256);
        return forks.run(sized(COSTLY, 1, observations + 1), 1, 256, paid.results())
                .processorSeconds();
    }

    private static void compare(String what, double small, double large) {
        print("%s: %.1f s and %.1f s, %.1f times as long", what, small, large, large / small);
    }
}
