package org.plumbline.launcher.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.launcher.Launch;

/** Edits a command's model in many ways. Only {@code sim.py} is a file that Plumbline watches. */
class ModelEditsTest {
    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("study/study.conf", """
                    problems.shop {
                      type = command
                      command = [python3, "-SB", sim.py, "--days=40", run.log]
                      environment { RENT = 41, PYTHONPATH = "../old" }
                      variables.n { min = 1, max = 5 }
                      start.n = 5
                      requirements = ["wait <= 100", "lost <= 100"]
                    }
                    algorithms.compass {}
                    budget.observations = 20
                    evaluation.final = 5
                    """),
            Map.entry("study/sim.py", """
                    import json, sys, shop
                    for line in sys.stdin:
                        request = json.loads(line)
                        print(line, end="", file=open(sys.argv[2], "a"))
                        print(json.dumps(shop.reply(request["solution"]["n"], request["seed"] + 0)), flush=True)
                    """),
            Map.entry("study/shop.py", """
                    import json, os, random, sys
                    import library, wages
                    from parts import rules
                    OFFSET = 10
                    TABLE = {"fee": 11}
                    class Policy:
                        def __init__(self, size): self.size = size
                        def cost(self): return self.size * 14
                    LEVELS = [Policy(1), Policy(9)]
                    def spread(low, high, extra=18): return high - low + extra
                    def make(k): return lambda: k
                    def reply(n, seed):
                        import late
                        noise = random.Random(seed).gauss(0, 0.1)
                        cost = (n - 3) ** 2 * 100 + OFFSET + TABLE["fee"] + LEVELS[0].cost() + spread(low=1, high=5)
                        cost += make(19)() + sum([1, 2, 4][1:]) + wages.rate() + rules.BASE + late.FEE + library.TAX
                        cost += float(open("../data/demand.txt").read()) + json.load(open(".settings.json"))["tariff"]
                        cost += float(os.environ["RENT"]) + int(sys.argv[1][7:]) + __import__("by" + "name").BONUS
                        clock = os.path.getsize(sys.argv[2])  # ticks with every call, on any machine
                        return {"objective": cost + noise, "wait": 60 / n, "lost": [n, 2], "clock": clock, "day": 1}
                    """),
            Map.entry("study/wages.py", "import deep\ndef rate(): return 22 + deep.extra()\n"),
            Map.entry("study/deep.py", "def extra(): return 24\n"),
            Map.entry("study/parts/__init__.py", "SHIFT = 25\n"),
            Map.entry("study/parts/rules.py", "from . import SHIFT\nBASE = 26 + SHIFT\n"),
            Map.entry("study/late.py", "FEE = 27\n"),
            Map.entry("study/byname.py", "BONUS = 28\n"),
            Map.entry("study/.settings.json", "{\"tariff\": 33}"),
            Map.entry("data/demand.txt", "777"),
            Map.entry("old/library.py", "TAX = 31\n"),
            Map.entry("new/library.py", "TAX = 32\n"));

    @TempDir
    static Path home;

    @BeforeAll
    static void runOnce() throws IOException {
        run("", "").succeeds();
    }

    /** Writes the files anew, with one text replaced. */
    private static Launch run(String before, String after) throws IOException {
        assertThat(FILES.values())
                .filteredOn(text -> text.contains(before))
                .hasSize(before.isEmpty() ? FILES.size() : 1);
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.createDirectories(home.resolve(file.getKey()).getParent());
            Files.writeString(home.resolve(file.getKey()), file.getValue().replace(before, after));
        }
        return Launch.of("run", home.resolve("study/study.conf"), "--out", home.resolve("out"), "--threads", 1);
    }

    private static int calls() throws IOException {
        return Files.readAllLines(home.resolve("study/run.log")).size();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            the script itself            | "seed"] + 0             | "seed"] + 1
            an argument                  | --days=40               | --days=41
            the environment              | RENT = 41               | RENT = 42
            another copy of a library    | ../old                  | ../new
            a library elsewhere          | TAX = 31                | TAX = 0
            an imported formula          | (n - 3)                 | (n - 4)
            the answer alone             | OFFSET + TABLE          | OFFSET + (n == 3) + TABLE
            a constant                   | OFFSET = 10             | OFFSET = 0
            an entry of a dict           | "fee": 11               | "fee": 0
            a method                     | * 14                    | * 41
            a level that is an object    | Policy(1)               | Policy(2)
            such levels, swapped         | Policy(1), Policy(9)    | Policy(9), Policy(1)
            a default                    | extra=18                | extra=0
            a keyword                    | low=1, high=5           | high=1, low=5
            a closure's value            | make(19)                | make(91)
            a slice                      | [1:]                    | [2:]
            an imported function         | return 22               | return 0
            an import of an import       | return 24               | return 0
            a module of a package        | BASE = 26               | BASE = 0
            the package itself           | SHIFT = 25              | SHIFT = 0
            an import inside a function  | FEE = 27                | FEE = 0
            a module imported by name    | BONUS = 28              | BONUS = 0
            a data file elsewhere        | 777                     | 0
            its seventh decimal          | 777                     | 777.0000001
            a hidden file of settings    | "tariff": 33            | "tariff": 0
            the size of the noise        | gauss(0, 0.1)           | gauss(0, 0.2)
            the law of the noise         | gauss(0, 0.1)           | uniform(0, 0.1)
            the use of the seed          | Random(seed)            | Random(seed + 1)
            a response alone             | 60 / n                  | 61 / n
            an element of a list         | [n, 2]                  | [n, 3]
            a renamed response           | "wait":                 | "delay":
            a response that is infinite  | 60 / n                  | float("inf")
            no result at the answer      | import late             | import late; assert n != 3
            """)
    void anEditIsNoticedWithinTwoCalls(String edit, String before, String after) throws IOException {
        int calls = calls();

        assertThat(run(before, after).exitsWith(2).err()).contains("holds the results of another experiment");

        // The failed call is also tried again.
        assertThat(calls() - calls).isLessThanOrEqualTo(edit.startsWith("no result") ? 3 : 2);
    }

    @Test
    void aNewPricePaysForNoCallAgainAndItsSearchStartsFromAllThatIsKnown(@TempDir Path other) throws IOException {
        Files.writeString(other.resolve("sim.py"), """
                import json, sys
                for line in sys.stdin:
                    print(line, end="", file=open("calls.txt", "a"))
                    print(json.dumps({"wait": 64 / json.loads(line)["solution"]["n"]}), flush=True)
                """);
        Path file = Files.writeString(other.resolve("price.conf"), """
                problems.shop { type = command, command = [python3, "-S", sim.py], variables.n { min = 1, max = 10 }, start.n = 10
                  data.price = 1, formulas.cost = "price * n + wait", objectives.cost = minimize }
                budget.observations = 40
                evaluation.final = 2
                """);
        System.setProperty("plumbline.results", other.toString());
        try {
            Launch.of("run", file).succeeds();
            Launch.of("run", file, "--set", "problems.shop.data.price=4", "--set", "budget.observations=1")
                    .succeeds();
        } finally {
            System.clearProperty("plumbline.results");
        }

        assertThat(Launch.table(other.resolve("price-2/runs.csv")).get(0)).containsEntry("solution.n", "4");
        List<String> calls = Files.readAllLines(other.resolve("calls.txt"));
        assertThat(calls.size() - Set.copyOf(calls).size()).isEqualTo(2);
    }

    @Test
    void aCommentTheLogThatTheModelWritesAndTheTimeThatItReportsAreNoEdit() throws IOException {
        String said =
                run("OFFSET = 10", "OFFSET = 5 + 5  # as before").succeeds().err();

        assertThat(said).contains("already holds every run", "does not repeat clock");
        assertThat(run("\"day\": 1", "\"day\": 2").succeeds().err())
                .contains("already holds every run", "does not repeat clock, day");
    }
}
