package org.plumbline.engine.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.algorithm.FormulaStructure;
import org.plumbline.api.algorithm.Reading;
import org.plumbline.api.problem.Comparison;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.space.Point;
import org.plumbline.engine.EarlierObservation;
import org.plumbline.engine.Inheritance;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.evaluation.Evaluator;
import org.plumbline.engine.observe.Allowance;
import org.plumbline.engine.observe.Batches;
import org.plumbline.engine.observe.Pipeline;
import org.plumbline.engine.observe.ReplyWatch;
import org.plumbline.engine.observe.RunClock;
import org.plumbline.engine.observe.RunReading;
import org.plumbline.engine.observe.SearchTerms;
import org.plumbline.engine.observe.VisitStatistics;
import org.plumbline.engine.random.Generator;
import org.plumbline.engine.random.SimulationContext;
import org.plumbline.engine.random.Streams;

/** The algorithm's view of one run. A cheap, plain number is simulated in place, and all else through the pipeline. */
final class RunSearch extends SearchTerms {
    private final RunSetup setup;
    private final BudgetGate gate;
    private final RunClock clock;
    private final PipedObserver piped;
    private final SearchClaims claims;
    private final @Nullable VisitStatistics visits;
    private final Generator comparisons;
    private final Comparison comparison;
    private final SimulationContext independent;
    private final SimulationContext common;
    private final boolean maximizing;
    private final List<Reading> history;
    private boolean inPlace;
    private int leftToVerdict;

    /** The parts of a run that its search and its evaluation share. */
    record Parts(
            Streams streams,
            RunClock clock,
            Pipeline pipeline,
            ReplyWatch watch,
            @Nullable VisitStatistics visits) {}

    RunSearch(RunSetup setup, Parts parts, BudgetGate gate, Point start, Inheritance inheritance) {
        super(
                setup,
                setup.targets,
                start,
                parts.streams().choices(),
                setup.options.frontSize,
                setup.options.parallelism);
        this.setup = setup;
        this.gate = gate;
        clock = parts.clock();
        piped = new PipedObserver(setup, parts, gate, inheritance.scenarios());
        claims = new SearchClaims(gate, setup.options.frontSize);
        visits = parts.visits();
        comparisons = parts.streams().comparisons();
        comparison = setup.options.problem.comparison();
        independent = new SimulationContext(setup.options.problem, parts.streams(), Purpose.SEARCH);
        common = new SimulationContext(setup.options.problem, parts.streams(), Purpose.SCENARIO);
        maximizing = setup.goal() == Goal.MAXIMIZE;
        inPlace = !setup.costly
                && setup.targets.isScalar()
                && setup.space().cases().isEmpty()
                && inheritance.observations().isEmpty();

        List<EarlierObservation> inherited = inheritance.observations();
        RunReading.of(inherited, setup.targets).forEach(piped::pool);
        List<RunReading> earlier = inherited.isEmpty()
                ? setup.history
                : RunReading.of(
                        Stream.concat(setup.options.history.stream(), inherited.stream())
                                .toList(),
                        setup.targets);
        parts.pipeline().learn(earlier);
        history = setup.capabilities.contains(Capability.HISTORY) ? Collections.unmodifiableList(earlier) : List.of();
        if (tolerance(0).isPresent() && !setup.capabilities.contains(Capability.TOLERANCE)) {
            notice(
                    "within",
                    "This algorithm cannot tell how near the best it is, so stop.within does not end it; auto can.");
        }
        if (history.size() < earlier.size()) {
            notice(
                    "history",
                    "This algorithm makes no use of the " + earlier.size() + " earlier observations; auto would.");
        }
    }

    @Override
    public boolean next(Point recommendation) {
        return gate.next(recommendation);
    }

    @Override
    public void recommend(Point recommendation) {
        gate.recommend(recommendation);
    }

    @Override
    public void shortlist(List<Point> solutions) {
        claims.shortlist(solutions);
    }

    @Override
    public void recommendFront(List<Point> settings) {
        claims.recommendFront(settings);
    }

    @Override
    public double observe(Point solution) {
        if (!inPlace) {
            return observeAlone(solution, OptionalInt.empty());
        }
        double value = independent.observeNext(solution, gate.admit(solution));
        gate.count();
        return pooled(solution, value, independent);
    }

    @Override
    public double observe(Point solution, int scenario) {
        if (!inPlace) {
            return observeAlone(solution, OptionalInt.of(scenario));
        }
        independent.skipTo(gate.admit(solution) + 1);
        double value = common.observe(solution, scenario);
        gate.count();
        return pooled(solution, value, common);
    }

    @Override
    public double[] observeAll(List<Point> solutions) {
        return batch(solutions, null);
    }

    @Override
    public double[] observeAll(List<Point> solutions, int[] scenarios) {
        Batches.requireScenarioForEach(solutions, scenarios);
        return batch(solutions, scenarios);
    }

    @Override
    public double mean(Point solution, int count) {
        if (!inPlace || count < 1) {
            return Batches.mean(this, solution, count);
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += observe(solution);
        }
        return sum / count;
    }

    @Override
    public int compare(Point first, Point second) {
        if (!inPlace) {
            double[] values = observeAll(List.of(first, second));
            return compare(first, values[0], second, values[1]);
        }
        return compare(first, observe(first), second, observe(second));
    }

    @Override
    public boolean submit(Point solution) {
        inPlace = false;
        return piped.submit(solution, OptionalInt.empty(), false);
    }

    @Override
    public boolean submit(Point solution, int scenario) {
        inPlace = false;
        return piped.submit(solution, OptionalInt.of(scenario), false);
    }

    @Override
    public Reading await() {
        return piped.await();
    }

    @Override
    public int pending() {
        return piped.pending();
    }

    @Override
    public long observations() {
        return piped.observationsIn(gate.observations());
    }

    @Override
    public OptionalLong observationsLeft() {
        OptionalLong calls = Allowance.left(gate.isClosed() ? 0 : stage().observations(), gate.charged());
        return calls.isPresent() ? OptionalLong.of(piped.observationsIn(calls.getAsLong())) : calls;
    }

    @Override
    public OptionalLong iterationsLeft() {
        return Allowance.left(stage().iterations(), gate.iterations());
    }

    /** It follows the budget that the algorithm sees, so that neither a larger one nor a set evaluation alters a replay. */
    @Override
    public int evaluationSize() {
        return setup.targets.isTradeOff()
                ? Evaluator.USUAL_SCENARIOS
                : RunSetup.verdictSize(stage().observations()) + leftToVerdict;
    }

    /** A refusal changes nothing, and else the search ends. So of any two attempts at a run, one begins with the other. */
    @Override
    public boolean leaveRestToVerdict() {
        long left = Allowance.left(stage().observations(), gate.charged()).orElse(0);
        if (left == 0
                || gate.isClosed()
                || gate.isEnding()
                || !setup.verdictTakes(left)
                || !clock.isLastStretch(gate.charged(), gate.iterations())) {
            return false;
        }
        leftToVerdict = (int) left / (1 + setup.space().cases().size());
        notice(
                "left-to-verdict",
                "The search left the last " + left
                        + " observations of its budget to the verdict, so that the answer could lie nearer to its limits.");
        gate.close();
        return true;
    }

    @Override
    public void notice(String key, String text) {
        claims.notice(key, text);
    }

    @Override
    public OptionalDouble tolerance(double objective) {
        return setup.options.stop.tolerance(objective);
    }

    @Override
    public void finishWithin() {
        if (tolerance(0).isEmpty()) {
            throw new IllegalStateException("The run has no tolerance to finish within");
        }
        Batches.requireNonePending(this);
        gate.finishWithin();
    }

    @Override
    public void guarantee(boolean met) {
        boolean exact = piped.formulas().isExact();
        if (met && !exact) {
            notice(
                    "approximate",
                    "A limit on a list or a function of statistics steers this algorithm only approximately,"
                            + " so its guarantee does not hold. The verdict is from fresh observations.");
        }
        claims.guarantee(met && exact);
    }

    @Override
    public Optional<FormulaStructure> structure() {
        return piped.structure();
    }

    @Override
    public List<Reading> history() {
        return history;
    }

    /** Counts what the algorithm submitted and never read, which was charged all the same. */
    void receivePending() {
        piped.receivePending();
    }

    /** The most scenarios that the evaluation may take. */
    int allowance() {
        return setup.mostEvaluation() + leftToVerdict;
    }

    SearchClaims claims() {
        return claims;
    }

    /** Compares two oriented observations by the problem's own rule. */
    int compare(Point first, double firstValue, Point second, double secondValue) {
        double difference = oriented(
                comparison.difference(first, oriented(firstValue), second, oriented(secondValue), comparisons));
        return difference < 0 ? -1 : difference > 0 ? 1 : 0;
    }

    private Allowance stage() {
        return clock.stage(gate.charged(), gate.iterations());
    }

    private double observeAlone(Point solution, OptionalInt scenario) {
        Batches.requireNonePending(this);
        return piped.observe(solution, scenario);
    }

    private double[] batch(List<Point> solutions, int @Nullable [] scenarios) {
        double[] values = new double[solutions.size()];
        if (inPlace) {
            Arrays.setAll(
                    values,
                    i -> scenarios == null ? observe(solutions.get(i)) : observe(solutions.get(i), scenarios[i]));
        } else if (values.length > 0) {
            Batches.requireNonePending(this);
            piped.observeAll(solutions, scenarios, values);
        }
        return values;
    }

    private double pooled(Point solution, double value, SimulationContext context) {
        if (visits != null) {
            visits.add(solution, value, context);
        }
        return oriented(value);
    }

    private double oriented(double value) {
        return maximizing ? -value : value;
    }
}
