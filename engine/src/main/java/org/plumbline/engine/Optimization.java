package org.plumbline.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.Finding;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.api.space.Neighborhood;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.engine.observe.Stage;
import org.plumbline.engine.random.Streams;
import org.plumbline.engine.run.OutsideCalls;
import org.plumbline.engine.run.Run;
import org.plumbline.engine.run.RunOptions;
import org.plumbline.engine.run.RunSetup;

/**
 * An algorithm set to work on a problem. It is immutable, and any number of threads may run it.
 *
 * <pre>{@code
 * Space space = Space.of(Variable.integer("servers", 1, 20));
 * Model cost = (x, simulation) -> x.number("servers") + 90 * simulation.random().nextExponential() / x.number("servers");
 * Outcome outcome = Optimization.of(space, cost, Providers.algorithm("auto"))
 *         .budget(Budget.ofObservations(2000))
 *         .run();
 * }</pre>
 */
public final class Optimization {
    private static final int MOST_OBJECTIVES = 3;
    private static final int MOST_PARALLELISM = 4096;

    private final RunOptions options;
    private @Nullable RunSetup setup;

    private Optimization(RunOptions options) {
        this.options = options;
    }

    /**
     * {@return an optimization with the problem's own goal, start and neighborhood, the seed 1 and no budget yet}
     *
     * @param problem the problem, which the caller closes after the last run
     * @param algorithm the algorithm
     */
    public static Optimization of(Problem problem, Algorithm algorithm) {
        return new Optimization(new RunOptions(problem, algorithm));
    }

    /**
     * {@return an optimization that minimizes a model from a random start, with the seed 1 and no budget yet}
     *
     * @param space the feasible solutions
     * @param model the simulation
     * @param algorithm the algorithm
     */
    public static Optimization of(Space space, Model model, Algorithm algorithm) {
        return of(Problem.of(space, model), algorithm);
    }

    /**
     * {@return this optimization with a budget}
     *
     * @param budget the limits of each run
     */
    public Optimization budget(Budget budget) {
        return with(changed -> changed.stages = List.of(Stage.of(budget)));
    }

    /**
     * Continues each run: the algorithm sees the earlier budget until that is used up, so it repeats what it did under
     * it, and then sees this one.
     *
     * @param budget the new limits, counted from the start of the run
     * @return this optimization with one more stage
     * @throws IllegalArgumentException unless the budget {@linkplain Budget#covers covers} the earlier one
     */
    public Optimization growingTo(Budget budget) {
        if (!budget.covers(options.budget())) {
            throw new IllegalArgumentException("A budget can only grow");
        }
        return revisedTo(budget, Long.MAX_VALUE);
    }

    /**
     * Continues each run under a budget that may be smaller than one which it never reached. The algorithm sees the
     * earlier budgets as far as it had got under them, so it repeats what it did, and then sees this one.
     *
     * @param budget the new limits, counted from the start of the run
     * @param observations how far the runs had got
     * @return this optimization with one more stage
     */
    public Optimization revisedTo(Budget budget, long observations) {
        List<Stage> stages = new ArrayList<>();
        options.stages.forEach(stage -> stages.add(new Stage(stage.budget(), Math.min(stage.until(), observations))));
        stages.add(Stage.of(budget));
        return with(changed -> changed.stages = List.copyOf(stages));
    }

    /**
     * {@return this optimization with another goal for its first objective}
     *
     * @param goal which way is better
     */
    public Optimization goal(Goal goal) {
        return with(changed -> changed.objectives = Stream.concat(
                        Stream.of(new Objective(options.objectives.get(0).name(), goal)),
                        options.objectives.stream().skip(1))
                .toList());
    }

    /**
     * {@return this optimization with other objectives, in place of the model's own value and its goal}
     *
     * @param objectives one, or two or three for a trade-off
     * @throws IllegalArgumentException if there are none or more than three, or two have one name
     */
    public Optimization objectives(List<Objective> objectives) {
        if (objectives.isEmpty() || objectives.size() > MOST_OBJECTIVES) {
            throw new IllegalArgumentException("There can be one, two or three objectives, not " + objectives.size());
        }
        if (objectives.stream().map(Objective::name).distinct().count() < objectives.size()) {
            throw new IllegalArgumentException("Two objectives have one name");
        }
        return with(changed -> changed.objectives = List.copyOf(objectives));
    }

    /**
     * {@return this optimization with another limit on the settings of a trade-off}
     *
     * @param settings at least 1; 20 by default
     * @throws IllegalArgumentException if it is below 1
     */
    public Optimization front(int settings) {
        if (settings < 1) {
            throw new IllegalArgumentException("A front needs at least one setting, not " + settings);
        }
        return with(changed -> changed.frontSize = settings);
    }

    /**
     * {@return this optimization with limits on the means of responses}
     *
     * @param requirements all of them
     */
    public Optimization requirements(List<Requirement> requirements) {
        return with(changed -> changed.requirements = List.copyOf(requirements));
    }

    /**
     * {@return this optimization with another confidence for the verdict on all requirements together}
     *
     * @param confidence 0.95 by default
     * @throws IllegalArgumentException unless it lies between 0 and 1
     */
    public Optimization confidence(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new IllegalArgumentException("The confidence is " + confidence + ", but must be above 0 and below 1");
        }
        return with(changed -> changed.confidence = confidence);
    }

    /**
     * {@return this optimization, with runs that go on when the model gives no result} Such an observation is charged. A
     * run makes the same requests with and without this, up to its first failure. A model that never succeeds still
     * fails the run.
     */
    public Optimization toleratingFailures() {
        return with(changed -> changed.toleratesFailures = true);
    }

    /**
     * {@return this optimization with a meaning for responses that an observation lacks} Any other missing response is
     * unknown, so that no requirement on it is met.
     *
     * @param standIns by the name of a response, the number to take in its place, or none to leave it out of the mean
     */
    public Optimization missing(Map<String, OptionalDouble> standIns) {
        return with(changed -> changed.missing = Map.copyOf(standIns));
    }

    /**
     * {@return this optimization with data and formulas, whose names stand wherever a response's may} A formula that is at
     * fault is refused when a run starts, or fails it once the replies show the fault.
     *
     * @param definitions beside {@linkplain Problem#definitions the problem's own}
     */
    public Optimization formulas(Definitions definitions) {
        return with(changed -> changed.definitions = definitions);
    }

    /**
     * {@return this optimization with the places that a message names when a reply shows a formula to be at fault}
     *
     * @param places such as a file and a line, by the name of a formula or an objective, or by what a requirement limits
     */
    public Optimization origins(Map<String, String> places) {
        return with(changed -> changed.origins = Map.copyOf(places));
    }

    /**
     * {@return this optimization with earlier observations, which guide the search but enter no estimate}
     *
     * @param history of points of the problem's space
     */
    public Optimization history(List<EarlierObservation> history) {
        return with(changed -> changed.history = List.copyOf(history));
    }

    /**
     * {@return this optimization, with runs that plan for another number of workers} Unlike the number of
     * {@link Workers}, this changes results.
     *
     * @param workers 8 by default
     * @throws IllegalArgumentException unless it is from 1 to 4,096
     */
    public Optimization parallelism(int workers) {
        if (workers < 1 || workers > MOST_PARALLELISM) {
            throw new IllegalArgumentException("The parallelism is " + workers + ", but must be from 1 to 4,096");
        }
        return with(changed -> changed.parallelism = workers);
    }

    /**
     * {@return this optimization with a given start, which is evaluated beside the final recommendation}
     *
     * @param start a point of the problem's space; one that breaks a constraint is only the baseline, and the search
     *     starts near it
     */
    public Optimization start(Point start) {
        return with(changed -> changed.start = Optional.of(start));
    }

    /** {@return this optimization with a start drawn for each run, the same for every algorithm} */
    public Optimization randomStart() {
        return with(changed -> changed.start = Optional.empty());
    }

    /**
     * {@return this optimization with another neighborhood}
     *
     * @param neighborhood a neighborhood on the problem's space
     */
    public Optimization neighborhood(Neighborhood neighborhood) {
        return with(changed -> changed.neighborhood = Optional.of(neighborhood));
    }

    /**
     * {@return this optimization with a stop rule}
     *
     * @param rule when a recommendation is good enough
     */
    public Optimization stop(StopRule rule) {
        return with(changed -> changed.stop = rule);
    }

    /**
     * {@return this optimization with checkpoints}
     *
     * @param checkpoints where to record the recommendation
     * @param evaluation the fresh observations of each one whose true objective is unknown; 0 for the search's own mean
     */
    public Optimization checkpoints(Checkpoints checkpoints, int evaluation) {
        return with(changed -> {
            changed.checkpoints = checkpoints;
            changed.openEndedCheckpoints = checkpoints.openEnded;
            changed.checkpointEvaluation = evaluation;
        });
    }

    /**
     * {@return this optimization with another size of the final evaluation}
     *
     * @param observations the fresh observations of the final recommendation. By default they are 30. While the
     *     verdict on requirements is undecided, that default grows, to at most half the budget's observations or 2,000
     */
    public Optimization evaluation(int observations) {
        return with(changed -> changed.finalEvaluation = OptionalInt.of(observations));
    }

    /**
     * {@return this optimization with another root seed}
     *
     * @param seed any number
     */
    public Optimization seed(long seed) {
        return with(changed -> changed.seed = seed);
    }

    /** {@return this optimization, with outcomes that list the solutions simulated; the first 100,000, if cheap} */
    public Optimization keepingVisits() {
        return with(changed -> changed.keepsVisits = true);
    }

    /** {@return the algorithm's findings on its own assumptions} */
    public List<Finding> findings() {
        return options.algorithm.findings(setup());
    }

    /** {@return the best true objective for the goal and the requirements in force, if the problem knows it} */
    public OptionalDouble optimum() {
        return setup().truth.optimum();
    }

    /** {@return the most observations that the final evaluation of one run takes, that of the start included} */
    public long mostEvaluations() {
        return setup().mostEvaluations();
    }

    /**
     * Simulates once outside any search, to try a model out.
     *
     * @param solution a point of the problem's space
     * @param scenario equal scenarios get equal streams
     * @return the observation
     * @throws RunFailedException if the model fails
     */
    public Observation observe(Point solution, int scenario) {
        return OutsideCalls.tryOut(options, solution, scenario);
    }

    /**
     * Simulates a request of a run, for an {@link Execution} in another process.
     *
     * @param run the run's number; 0 for the requests of {@link #evaluate}
     * @param request that of the call
     * @return the observation, for {@link Call#complete}
     * @throws SimulationException for {@link Call#fail}
     */
    public Observation simulate(int run, Request request) {
        return OutsideCalls.answer(options, run, request);
    }

    /**
     * {@return the seed that the model gets for a request}
     *
     * @param run the run's number; 0 for the requests of {@link #evaluate}
     * @param request that of the call
     */
    public int seedFor(int run, Request request) {
        return options.streams(run).seed(request.purpose(), request.number());
    }

    /**
     * Refuses a problem whose range of seeds is too small to keep the evaluations of some runs fresh.
     *
     * @param runs how many there are to be
     * @throws IllegalArgumentException with the cause and the remedies
     */
    public void requireSeedsFor(int runs) {
        setup().requireSeedsFor(runs);
    }

    /**
     * {@return the seed that a model with the usual range gets for an observation}
     *
     * @param seed the root seed
     * @param run the run's number; 0 for the requests of {@link #evaluate}
     * @param purpose that of the request
     * @param number that of the request
     */
    public static int seedOf(long seed, int run, Purpose purpose, long number) {
        return new Streams(seed, run).seed(purpose, number);
    }

    /**
     * Simulates solutions side by side, under common scenarios that no run sees. With a journal, further solutions or
     * scenarios cost only what is new. Failures are tolerated if those of the runs are.
     *
     * @param solutions points of the problem's space
     * @param scenarios how many
     * @param supervision workers, a journal and a way to cancel
     * @return an evaluation of each, in the same order; empty if it was cancelled
     * @throws RunFailedException if the model or the journal fails
     */
    public Optional<List<Evaluation>> evaluate(List<Point> solutions, int scenarios, Supervision supervision) {
        return setup().compare(solutions, scenarios, supervision);
    }

    /**
     * Makes run 1, as {@link #run(int)} does.
     *
     * @return its outcome
     */
    public Outcome run() {
        return run(1);
    }

    /**
     * Makes one run on the calling thread. Runs are independent, and each gives the same outcome every time.
     *
     * @param run its number, from 1
     * @return its outcome
     * @throws RunFailedException if the model or the algorithm fails
     * @throws IllegalArgumentException if the settings do not fit together, as when a needed budget is missing
     */
    public Outcome run(int run) {
        Outcome outcome = attempt(run, new Supervision() {});
        if (outcome.failure().isPresent()) {
            throw outcome.failure().get();
        }
        return outcome;
    }

    /**
     * Makes one run under supervision. A failure is reported in the outcome.
     *
     * @param run its number, from 1
     * @param supervision workers, a journal and a way to cancel
     * @return its outcome
     * @throws IllegalArgumentException if the settings do not fit together, as when a needed budget is missing
     */
    public Outcome attempt(int run, Supervision supervision) {
        if (run < 1) {
            throw new IllegalArgumentException("Runs count from 1, so there is no run " + run);
        }
        RunSetup ready = setup();
        ready.requireRunnable();
        Optional<Workers> workers = supervision.workers();
        if (workers.isPresent() && !ready.costly) {
            return workers.get().occupy(() -> Run.of(ready, run, supervision));
        }
        return Run.of(ready, run, supervision);
    }

    private synchronized RunSetup setup() {
        if (setup == null) {
            setup = new RunSetup(options);
        }
        return setup;
    }

    private Optimization with(Consumer<RunOptions> change) {
        RunOptions changed = new RunOptions(options);
        change.accept(changed);
        return new Optimization(changed);
    }
}
