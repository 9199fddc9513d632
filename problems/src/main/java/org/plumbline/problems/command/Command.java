package org.plumbline.problems.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Parameter;
import org.plumbline.api.settings.Settings;
import org.plumbline.problems.outside.Decisions;
import org.plumbline.problems.outside.InputKeys;
import org.plumbline.problems.outside.Inputs;
import org.plumbline.problems.outside.OutsideProblem;
import org.plumbline.problems.outside.SettingFaults;
import org.plumbline.problems.process.Secrets;
import org.plumbline.problems.reply.ReplyReader;
import org.plumbline.problems.workers.Invocation;
import org.plumbline.problems.workers.Patience;
import org.plumbline.problems.workers.Pool;
import org.plumbline.problems.workers.Requests;
import org.plumbline.problems.workers.Simulator;

/** The {@code command} problem: a simulator in any language, run as child processes. */
public final class Command implements ProblemProvider {
    private static final Parameter<Duration> TIMEOUT = Parameter.duration(
                    "timeout", "The longest that one observation may take; by default there is no limit.")
            .optional()
            .withoutEffectOnResults();
    private static final Parameter<Integer> RETRIES = Parameter.integer(
                    "retries", "How often a failed observation is tried again, with the same seed.")
            .atLeast(0)
            .orElse(1)
            .withoutEffectOnResults();

    private final Duration patience;

    /** Makes the provider. */
    public Command() {
        this(Duration.ofSeconds(5));
    }

    /** The patience is the shortest silence that earns a notice. */
    Command(Duration patience) {
        this.patience = patience;
    }

    @Override
    public Description description() {
        return Description.of(
                "command",
                "Your own simulator, in any language, run as child processes.",
                ProgramSettings.COMMAND,
                ProgramSettings.STEPS,
                Decisions.VARIABLES,
                Decisions.CONSTRAINTS,
                Decisions.ALTERNATIVES,
                InputKeys.GIVEN,
                InputKeys.CASES,
                Inputs.PARAMETER,
                ProgramSettings.FOLDER,
                ProgramSettings.TEMPLATES,
                ProgramSettings.OUTPUT,
                ProgramSettings.READ,
                ProgramSettings.ENVIRONMENT,
                OutsideProblem.MAX_SEED,
                TIMEOUT,
                RETRIES,
                Decisions.COMPARISON);
    }

    @Override
    public Problem create(Settings settings, ProblemContext context) {
        SettingFaults faults = new SettingFaults();
        Optional<ProgramSettings> program = faults.attempt(() -> new ProgramSettings(settings, context));
        Optional<Decisions> read = faults.attempt(() -> Decisions.read(settings, context));
        faults.throwIfAny();

        Decisions decisions = read.orElseThrow();
        ReplyReader replies = new ReplyReader(context.objectives());
        Invocation invocation = program.orElseThrow().invocation(decisions.space(), replies);
        decisions.warnOfSlips(invocation.placeholders().areUsed(), context);
        List<String> values = new ArrayList<>(invocation.environment().values());
        Stream.of(ProgramSettings.COMMAND, ProgramSettings.STEPS)
                .flatMap(parameter -> settings.source().find(parameter.name()).stream())
                .forEach(given -> values.addAll(given.environment().values()));
        Secrets secrets = Secrets.of(values);
        Simulator simulator = new Simulator(
                invocation,
                new Requests(decisions.space()),
                replies,
                new Patience(patience, settings.find(TIMEOUT), secrets, context),
                secrets,
                context);
        Pool pool = new Pool(simulator, settings.get(RETRIES));
        return new OutsideProblem(
                decisions, program.orElseThrow().inputs(), OutsideProblem.maxSeedIn(settings), pool, pool::close);
    }
}
