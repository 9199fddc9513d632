package org.plumbline.launcher.cli;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.engine.RunFailedException;
import org.plumbline.launcher.cli.terminal.Console;
import org.plumbline.launcher.cli.terminal.ProgressDisplay;
import org.plumbline.launcher.cli.terminal.Signals;
import org.plumbline.launcher.cli.terminal.WayForward;
import org.plumbline.launcher.config.ExperimentReader;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.explain.Explainer;
import org.plumbline.launcher.manual.ManualProblems;
import org.plumbline.launcher.runs.Experiment;
import org.plumbline.launcher.runs.ModelCheck;
import org.plumbline.results.manifest.Shard;
import org.plumbline.results.resume.Destination;
import org.plumbline.results.resume.ResultsFolder;
import org.plumbline.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code run}. */
@Command(name = "run", description = "Runs an experiment, or resumes or extends it.")
final class RunCommand implements Callable<Integer> {
    private final Console console;
    private final Provider<ExperimentReader> reader;
    private final Provider<Experiment> experiment;

    @Mixin
    ExperimentArguments file = new ExperimentArguments();

    @Mixin
    Threads threads = new Threads();

    @Mixin
    FolderOptions results = new FolderOptions();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Makes only share I of N of the runs, for merge to join.")
    @Nullable
    String shard;

    @Option(names = "--quiet", description = "Shows no progress.")
    boolean quiet;

    @Inject
    RunCommand(Console console, Provider<ExperimentReader> reader, Provider<Experiment> experiment) {
        this.console = console;
        this.reader = reader;
        this.experiment = experiment;
    }

    @Override
    public Integer call() throws IOException {
        int workers = threads.count();
        Shard share = shard == null ? null : shard(shard);
        Plan plan = file.read(reader.get());
        ManualProblems.requireOneToRun(plan);
        try (Signals signals = new Signals(console)) {
            Destination destination = ModelCheck.locally(
                    results.find(plan, share), plan, workers, console.err()::println, signals.stop());
            ResultsFolder opened = FolderOptions.open(destination, plan, file, console, false);
            Experiment.Standing standing;
            try (ResultsFolder folder = opened) {
                if (!quiet) {
                    console.err()
                            .println("Live report: " + folder.layout().folder().resolve("report.html"));
                }
                try (ProgressDisplay display = new ProgressDisplay(console, quiet)) {
                    standing = experiment.get().run(plan, folder, workers, display, signals.stop());
                }
                if (!signals.stop().isRequested()) {
                    Explainer.renew(plan, folder.layout().folder());
                }
                FolderClosing.print(folder.layout().folder(), standing.workers(), console);
            } catch (IOException e) {
                console.err().println("The results cannot be written: " + Failures.describe(e));
                console.err().println(WayForward.afterFailedWrite(e, workers, console));
                return ExitCode.SOFTWARE;
            }
            console.out().flush();
            WayForward.after(standing, plan, workers, console).ifPresent(console.err()::println);
            return standing.failed() + standing.unfinished() > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
        } catch (RunFailedException unanswered) {
            console.err().println(WayForward.afterUnansweredCheck(unanswered, console));
            return ExitCode.SOFTWARE;
        }
    }

    private static Shard shard(String text) {
        Matcher match = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*").matcher(text);
        if (!match.matches()) {
            throw new BadInputException("--shard is " + text + ", but must be like 3/8");
        }
        Shard share = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
        if (share.index() < 1 || share.index() > share.count()) {
            throw new BadInputException("--shard is " + text + ", but in I/N the I counts from 1 to N");
        }
        return share;
    }
}
