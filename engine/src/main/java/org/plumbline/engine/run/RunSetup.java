package org.plumbline.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.algorithm.Landscape;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Range;
import org.plumbline.api.space.Neighborhood;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Evaluation;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.Supervision;
import org.plumbline.engine.evaluation.Evaluator;
import org.plumbline.engine.formulas.BoundFormulas;
import org.plumbline.engine.formulas.StatedFormulas;
import org.plumbline.engine.observe.Pipeline;
import org.plumbline.engine.observe.RunClock;
import org.plumbline.engine.observe.RunOver;
import org.plumbline.engine.observe.RunReading;
import org.plumbline.engine.observe.Stage;
import org.plumbline.engine.observe.Targets;
import org.plumbline.engine.random.Seeds;

/** What follows from the options, worked out once for all runs. */
public final class RunSetup implements Landscape {
    /** By default a verdict may cost half as many observations as the search, but no more than this. */
    private static final int LARGEST_VERDICT = 2000;

    /** The same limit, where the budget does not count observations. */
    private static final int UNCOUNTED_VERDICT = 120;

    /** What a search may add to that. All values of a verdict are kept. */
    private static final int MOST_LEFT_TO_VERDICT = 10_000;

    public final boolean costly;
    public final Truth truth;
    final RunOptions options;
    final Targets targets;
    final Set<Capability> capabilities;
    final List<RunReading> history;

    private final Space space;
    private final Optional<String> refusal;
    private @Nullable Neighborhood neighborhood;

    public RunSetup(RunOptions options) {
        this.options = options;
        space = options.start
                .filter(point -> !isBaseline(point))
                .map(options.problem.space()::knowing)
                .orElse(options.problem.space());
        if (!space.canSample()) {
            throw new IllegalArgumentException("No solution was found that satisfies the constraints; give a start");
        }
        if (leastEvaluation() < 0 || options.checkpointEvaluation < 0) {
            throw new IllegalArgumentException("An evaluation cannot have a negative number of observations");
        }
        if (!options.history.stream().allMatch(earlier -> space.contains(earlier.solution()))) {
            throw new IllegalArgumentException("The history has a solution of another space");
        }
        StatedFormulas formulas = new StatedFormulas(
                options.problem.definitions().and(options.definitions),
                space,
                options.objectives,
                options.requirements,
                options.missing,
                options.origins);
        targets = new Targets(
                options.objectives, options.requirements, options.confidence, options.toleratesFailures, formulas);
        costly = options.problem.isCostly();
        truth = new Truth(options.problem, space, targets);
        capabilities = options.algorithm.capabilities();
        history = RunReading.of(options.history, targets);
        refusal = options.algorithm.refusal(space);
    }

    public void requireRunnable() {
        if (refusal.isPresent()) {
            throw new IllegalArgumentException("The algorithm refuses this space: " + refusal.get());
        }
        requireSeedsFor(1);
        requireSuited(targets.formulas().early(), targets.formulas()::defines);
        if (targets.isTradeOff() && !capabilities.contains(Capability.TRADE_OFFS)) {
            throw new IllegalArgumentException(
                    "The algorithm takes one objective, so it cannot search for a trade-off");
        }
        if (targets.isTradeOff()
                && !targets.requirements().isEmpty()
                && !capabilities.contains(Capability.REQUIREMENTS)) {
            throw new IllegalArgumentException(
                    "The algorithm does not handle requirements, and no penalty can steer a trade-off");
        }
        if (targets.isTradeOff() && targets.hasFailedReadings() && !capabilities.contains(Capability.FAILURES)) {
            throw new IllegalArgumentException(
                    "The algorithm does not handle failures, and no penalty can steer a trade-off");
        }
        if (targets.isTradeOff()
                && (options.stop.stopsAtOptimum()
                        || stopNeedsMeans()
                        || options.stop.tolerance(0).isPresent())) {
            throw new IllegalArgumentException("A stop rule needs one objective, so it cannot end a trade-off");
        }
        if (options.budget().equals(Budget.UNLIMITED) && !options.algorithm.stopsByItself()) {
            throw new IllegalArgumentException("The algorithm does not stop by itself, so it needs a budget");
        }
        if (options.stop.stopsAtOptimum() && truth.optimum().isEmpty()) {
            throw new IllegalArgumentException("A run cannot stop at the optimum, since the problem does not know it");
        }
        if (options.stop.improvement().isPresent() && !truth.isKnown() && leastEvaluation() == 0) {
            throw new IllegalArgumentException("Stopping at an improvement needs an evaluation of the start");
        }
    }

    public void requireSeedsFor(int runs) {
        Seeds seeds = new Seeds(options.seed, options.problem.maxSeed());
        seeds.requireRoom(Purpose.FINAL, Math.max(1, mostEvaluation()), runs);
        seeds.requireRoom(Purpose.CHECKPOINT, options.checkpointEvaluation, 1);
    }

    /** Refuses those of some objectives that the algorithm would take for something else. */
    void requireSuited(BoundFormulas formulas, Predicate<String> among) {
        for (Objective objective : targets.objectives()) {
            if (!capabilities.contains(Capability.STATISTICS)
                    && among.test(objective.name())
                    && !formulas.subject(objective.name()).isLinearInMeans()) {
                throw new IllegalArgumentException("The algorithm optimizes a mean of single observations, which "
                        + objective.name() + " is not; auto takes such an objective");
            }
        }
    }

    public long mostEvaluations() {
        long ofAnswer = targets.isTradeOff() ? (long) options.frontSize * leastEvaluation() : mostEvaluation();
        return (ofAnswer + (evaluatesStart() ? leastEvaluation() : 0))
                * (1 + space.cases().size());
    }

    /** Evaluates solutions outside any run; empty if that is cancelled. */
    public Optional<List<Evaluation>> compare(List<Point> solutions, int scenarios, Supervision supervision) {
        if (scenarios < 0 || !solutions.stream().allMatch(point -> space.contains(point) || isBaseline(point))) {
            throw new IllegalArgumentException(
                    "An evaluation needs points of the problem's space, and 0 or more scenarios");
        }
        new Seeds(options.seed, options.problem.maxSeed()).requireRoom(Purpose.COMPARISON, scenarios, 1);
        RunClock clock = new RunClock(List.of(Stage.of(Budget.UNLIMITED)), supervision, () -> {
            throw new IllegalStateException("An evaluation has no outcome");
        });
        Pipeline pipeline = new Pipeline(options.problem, options.streams(0), targets, clock, supervision);
        Evaluator evaluator = new Evaluator(pipeline, targets, reading -> {}, Optional.empty());
        try {
            return Optional.of(evaluator.evaluate(solutions, Purpose.COMPARISON, scenarios));
        } catch (RunOver cancelled) {
            return Optional.empty();
        }
    }

    /** How many scenarios a verdict may take by default, after a search of so many observations. */
    static int verdictSize(long observations) {
        return observations == Long.MAX_VALUE
                ? UNCOUNTED_VERDICT
                : (int) Math.max(Evaluator.USUAL_SCENARIOS, Math.min(LARGEST_VERDICT, observations / 2));
    }

    /** Whether the verdict can have so many scenarios more. A limit on time or seeds was set with the usual number in mind. */
    boolean verdictTakes(long more) {
        return more <= MOST_LEFT_TO_VERDICT
                && options.finalEvaluation.isEmpty()
                && !targets.requirements().isEmpty()
                && !targets.isTradeOff()
                && options.budget().time().isEmpty()
                && options.budget().iterations().isEmpty()
                && options.problem.maxSeed() == Integer.MAX_VALUE;
    }

    int leastEvaluation() {
        return options.finalEvaluation.orElse(Evaluator.USUAL_SCENARIOS);
    }

    int mostEvaluation() {
        return options.finalEvaluation.isPresent() || targets.requirements().isEmpty()
                ? leastEvaluation()
                : verdictSize(options.budget().observations().orElse(Long.MAX_VALUE));
    }

    /** Whether a start breaks a constraint, so that answers are measured against it but it cannot be one. */
    final boolean isBaseline(Point start) {
        return start.space().equals(options.problem.space()) && !start.space().contains(start);
    }

    boolean evaluatesStart() {
        return options.start.isPresent() || (options.stop.improvement().isPresent() && !truth.isKnown());
    }

    boolean stopNeedsMeans() {
        return options.stop.objective().isPresent()
                || options.stop.improvement().isPresent();
    }

    @Override
    public Space space() {
        return space;
    }

    /** Made on demand, since checking that a neighborhood connects the space takes time and few algorithms need one. */
    @Override
    public synchronized Neighborhood neighborhood() {
        if (neighborhood == null) {
            neighborhood = options.neighborhood.orElseGet(options.problem::neighborhood);
        }
        return neighborhood;
    }

    @Override
    public Goal goal() {
        return targets.first().goal();
    }

    /** The declared range is that of the model's own value, without a penalty. */
    @Override
    public Optional<Range> range() {
        boolean applies = targets.first().name().equals(Objective.NAME)
                && !targets.formulas().defines(Objective.NAME)
                && targets.requirements().isEmpty();
        return options.problem.range().filter(any -> applies).map(goal()::orient);
    }
}
