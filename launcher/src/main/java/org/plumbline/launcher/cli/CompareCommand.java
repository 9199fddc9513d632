package org.plumbline.launcher.cli;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.api.space.Group;
import org.plumbline.engine.RunFailedException;
import org.plumbline.launcher.cli.terminal.Console;
import org.plumbline.launcher.cli.terminal.ProgressDisplay;
import org.plumbline.launcher.cli.terminal.Signals;
import org.plumbline.launcher.cli.terminal.TerminalWords;
import org.plumbline.launcher.cli.terminal.WayForward;
import org.plumbline.launcher.compare.CompareRequest;
import org.plumbline.launcher.compare.GivenSetting;
import org.plumbline.launcher.compare.RemoteWorkers;
import org.plumbline.launcher.compare.SettingComparison;
import org.plumbline.launcher.config.ExperimentReader;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.explain.Explainer;
import org.plumbline.launcher.manual.ManualComparison;
import org.plumbline.launcher.runs.ModelCheck;
import org.plumbline.launcher.runs.Stop;
import org.plumbline.results.resume.Destination;
import org.plumbline.results.resume.ResultsFolder;
import org.plumbline.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code compare}. */
@Command(
        name = "compare",
        description = "Compares the recommendations, the start and your own settings under common scenarios.")
final class CompareCommand implements Callable<Integer> {
    private final Console console;
    private final Provider<ExperimentReader> reader;
    private final RemoteWorkers.Source remote;

    @Mixin
    ExperimentArguments file = new ExperimentArguments();

    @Mixin
    Threads threads = new Threads();

    @Mixin
    FolderOptions results = new FolderOptions();

    @Option(
            names = "--with",
            paramLabel = "SETTING",
            description = "Adds the recommendation with some values changed, such as \"a=1, b=2\". May repeat.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--with-file",
            paramLabel = "CSV",
            description = "Adds a setting for each row of a table. May repeat.")
    List<Path> tables = new ArrayList<>();

    @Option(
            names = {"--neighbors", "--neighbours"},
            description = "Adds a step each way in each variable.")
    boolean neighbors;

    @Option(names = "--observations", paramLabel = "N", description = "The scenarios of each setting; by default 100.")
    int observations = CompareRequest.USUAL_OBSERVATIONS;

    @Option(names = "--quiet", description = "Shows no progress.")
    boolean quiet;

    @Inject
    CompareCommand(Console console, Provider<ExperimentReader> reader, RemoteWorkers.Source remote) {
        this.remote = remote;
        this.console = console;
        this.reader = reader;
    }

    @Override
    public Integer call() throws IOException {
        int workers = threads.count();
        Plan plan = file.read(reader.get());
        List<GivenSetting> given =
                new ArrayList<>(settings.stream().map(GivenSetting::parse).toList());
        Set<String> variables = plan.problems().stream()
                .flatMap(problem -> problem.traits().columns().stream())
                .flatMap(column -> Stream.concat(Stream.of(column.name()), column.group().map(Group::name).stream()))
                .collect(Collectors.toCollection(TreeSet::new));
        tables.forEach(table -> given.addAll(GivenSetting.read(table, variables, console.err()::println)));
        CompareRequest request = new CompareRequest(given, neighbors, observations);
        try (Signals signals = new Signals(console);
                ResultsFolder folder =
                        FolderOptions.open(existing(plan, request, signals.stop()), plan, file, console, false)) {
            ManualComparison manual = new ManualComparison(folder);
            boolean finished;
            try (ProgressDisplay display = new ProgressDisplay(console, quiet)) {
                finished = new SettingComparison(plan, folder, workers, display, signals.stop())
                        .run(request, manual::execution, remote);
            } catch (RunFailedException e) {
                console.err().println("The comparison failed. " + e.getMessage());
                console.err()
                        .println(
                                "What it paid for is kept. If that setting has no result, leave it out, or add --set failures=tolerate.");
                return ExitCode.SOFTWARE;
            }
            int open = manual.handOut();
            if (open > 0) {
                console.err()
                        .println("The comparison waits for " + TerminalWords.count(open, "answer")
                                + ". Get the requests with ask, hand in the answers with tell, and then repeat: "
                                + console.command());
                return ExitCode.SOFTWARE;
            }
            if (!finished) {
                console.err().println("The comparison is unfinished. Continue with: " + console.command());
                return ExitCode.SOFTWARE;
            }
            Explainer.renew(plan, folder.layout().folder());
            FolderClosing.print(folder.layout().folder(), console);
            return ExitCode.OK;
        } catch (RunFailedException unanswered) {
            console.err().println(WayForward.afterUnansweredCheck(unanswered, console));
            return ExitCode.SOFTWARE;
        }
    }

    private Destination existing(Plan plan, CompareRequest request, Stop stop) throws IOException {
        Destination assumed = results.find(plan, null);
        if (assumed.holdsTheExperiment()) {
            try (ResultsFolder folder = assumed.open(plan.text())) {
                SettingComparison.validate(plan, folder, request);
            }
        }
        Destination destination = ModelCheck.locally(assumed, plan, threads.count(), console.err()::println, stop);
        if (!destination.exists()) {
            throw new BadInputException("There are no results to compare. "
                    + destination.difference().map(why -> why + " ").orElse("")
                    + "Run the experiment first, or name its folder with --out.");
        }
        return destination;
    }
}
