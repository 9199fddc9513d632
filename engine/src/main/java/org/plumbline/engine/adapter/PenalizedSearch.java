package org.plumbline.engine.adapter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.algorithm.FormulaStructure;
import org.plumbline.api.algorithm.Reading;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.engine.observe.Batches;
import org.plumbline.engine.observe.SearchTerms;
import org.plumbline.engine.observe.Targets;

/**
 * A search with a plain objective and no failures, for an algorithm that knows no other. Without requirements it changes
 * nothing until an observation fails.
 */
public final class PenalizedSearch extends SearchTerms {
    /** The share of each budget that is kept from the algorithm, to confirm that the answer is inside the limits. */
    private static final double RESERVE = 0.15;

    /** The problem's own rule for two oriented observations. */
    public interface Rule {
        int compare(Point first, double firstValue, Point second, double secondValue);
    }

    private final Search search;
    private final Rule rule;
    private final boolean penalizes;
    private final boolean hidesFailures;
    private final PenaltyMemory memory;

    /** Readings that were awaited early, to make way for a confirmation. */
    private final Deque<Reading> early = new ArrayDeque<>();

    private Point recommended;

    /** The answer of a confirmation, which stands until the algorithm observes again. */
    private @Nullable Point confirmed;

    private boolean steered;
    private long budget;
    private long reserve;

    private PenalizedSearch(Search search, Targets targets, Rule rule, boolean penalizes, boolean hidesFailures) {
        super(search, targets, search.start(), search.random(), search.frontSize(), search.parallelism());
        this.search = search;
        this.rule = rule;
        this.penalizes = penalizes;
        this.hidesFailures = hidesFailures;
        memory = new PenaltyMemory(search.space(), penalizes ? search.requirements() : List.of());
        recommended = search.start();
    }

    /** Runs an algorithm, through the adapter if it needs one. */
    public static void run(Algorithm algorithm, Search search, Targets targets, Rule rule) {
        Set<Capability> capabilities = algorithm.capabilities();
        boolean penalizes = !targets.requirements().isEmpty() && !capabilities.contains(Capability.REQUIREMENTS);
        boolean hidesFailures = targets.hasFailedReadings() && !capabilities.contains(Capability.FAILURES);
        if (!penalizes && !hidesFailures) {
            algorithm.run(search);
            return;
        }
        PenalizedSearch adapted = new PenalizedSearch(search, targets, rule, penalizes, hidesFailures);
        if (penalizes) {
            adapted.steer(
                    "penalty",
                    "This algorithm does not handle requirements, so a penalty steers it, and the last 15% of a"
                            + " budget of observations goes to confirming the answer. Its guarantee, if any, does not hold.");
        }
        algorithm.run(adapted);
        adapted.confirmAtEnd();
    }

    @Override
    public boolean next(Point recommendation) {
        recommended = recommendation;
        confirmIfDue();
        return search.next(answer());
    }

    @Override
    public void recommend(Point recommendation) {
        recommended = recommendation;
        search.recommend(answer());
    }

    @Override
    public boolean submit(Point solution) {
        confirmIfDue();
        return submitted(search.submit(solution));
    }

    @Override
    public boolean submit(Point solution, int scenario) {
        confirmIfDue();
        return submitted(search.submit(solution, scenario));
    }

    @Override
    public Reading await() {
        return valued(remembered());
    }

    @Override
    public int pending() {
        return early.size() + search.pending();
    }

    @Override
    public double observe(Point solution) {
        return observeAll(List.of(solution))[0];
    }

    @Override
    public double observe(Point solution, int scenario) {
        return observeAll(List.of(solution), new int[] {scenario})[0];
    }

    @Override
    public double[] observeAll(List<Point> solutions) {
        return batch(solutions.size(), i -> submit(solutions.get(i)));
    }

    @Override
    public double[] observeAll(List<Point> solutions, int[] scenarios) {
        Batches.requireScenarioForEach(solutions, scenarios);
        return batch(solutions.size(), i -> submit(solutions.get(i), scenarios[i]));
    }

    @Override
    public double mean(Point solution, int count) {
        return Batches.mean(this, solution, count);
    }

    @Override
    public int compare(Point first, Point second) {
        double[] values = observeAll(List.of(first, second));
        boolean plain = !steered
                || (memory.of(first).isInside(0, 0) && memory.of(second).isInside(0, 0));
        return plain ? rule.compare(first, values[0], second, values[1]) : (int) Math.signum(values[0] - values[1]);
    }

    @Override
    public OptionalLong observationsLeft() {
        OptionalLong left = search.observationsLeft();
        return left.isPresent() ? OptionalLong.of(Math.max(0, left.getAsLong() - reserve())) : left;
    }

    /** A penalty would distort it. */
    @Override
    public OptionalDouble tolerance(double objective) {
        return steered ? OptionalDouble.empty() : search.tolerance(objective);
    }

    @Override
    public void finishWithin() {
        search.finishWithin();
    }

    @Override
    public void guarantee(boolean met) {
        search.guarantee(met && !steered);
    }

    @Override
    public List<Requirement> requirements() {
        return penalizes ? List.of() : search.requirements();
    }

    @Override
    public void recommendFront(List<Point> front) {
        search.recommendFront(front);
    }

    /** An algorithm that is steered by a penalty cannot tell which solutions are safe. */
    @Override
    public void shortlist(List<Point> solutions) {
        if (!penalizes) {
            search.shortlist(solutions);
        }
    }

    @Override
    public void notice(String key, String text) {
        search.notice(key, text);
    }

    /** An algorithm that is steered by a penalty must not work out the objective for itself. */
    @Override
    public Optional<FormulaStructure> structure() {
        return Optional.empty();
    }

    @Override
    public int evaluationSize() {
        return search.evaluationSize();
    }

    /** Under a penalty the rest is needed to find the settings that look inside. */
    @Override
    public boolean leaveRestToVerdict() {
        return !steered && search.leaveRestToVerdict();
    }

    @Override
    public List<Reading> history() {
        return search.history();
    }

    @Override
    public long observations() {
        return search.observations();
    }

    @Override
    public OptionalLong iterationsLeft() {
        return search.iterationsLeft();
    }

    /** The whole batch is remembered before any of it is valued, so that a rare failure is known as such. */
    private double[] batch(int count, IntPredicate submit) {
        Batches.requireNonePending(this);
        List<Reading> readings = new ArrayList<>();
        Batches.observe(this::remembered, count, submit, (reading, i) -> readings.add(reading));
        return readings.stream()
                .mapToDouble(reading -> valued(reading).objective())
                .toArray();
    }

    private Reading remembered() {
        return early.isEmpty() ? receive() : early.remove();
    }

    private Reading receive() {
        Reading reading = search.await();
        memory.add(reading);
        if (reading.failed() && hidesFailures) {
            steer(
                    "failure-penalty",
                    "This algorithm does not handle failures, so a penalty steers it away from settings that"
                            + " have them. No estimate contains that penalty. Its guarantee, if any, does not hold.");
        }
        if (steered) {
            search.recommend(answer());
        }
        return reading;
    }

    private Reading valued(Reading reading) {
        return !steered || (reading.failed() && !hidesFailures)
                ? reading
                : new PenalizedReading(reading, memory.value(reading));
    }

    private void steer(String key, String text) {
        steered = true;
        search.notice(key, text);
    }

    private boolean submitted(boolean accepted) {
        if (accepted) {
            confirmed = null;
        }
        return accepted;
    }

    private Point answer() {
        return confirmed != null ? confirmed : steered ? memory.choose(recommended) : recommended;
    }

    /** Each stage of a growing budget has a reserve of its own, so that a replay asks for what was asked before. */
    private long reserve() {
        long left = penalizes ? search.observationsLeft().orElse(0) : 0;
        long end = search.observations() + search.pending() + left;
        if (left > 0 && end != budget) {
            budget = end;
            reserve = (long) (RESERVE * (double) left);
        }
        return Math.min(left, reserve);
    }

    private void confirmIfDue() {
        if (reserve() > 0 && observationsLeft().orElseThrow() == 0) {
            confirm();
        }
    }

    /** An algorithm may return by itself before the reserve is reached. */
    private void confirmAtEnd() {
        if (confirmed == null && reserve() > 0) {
            confirm();
        }
    }

    private void confirm() {
        long observations = reserve();
        while (search.pending() > 0) {
            early.add(receive());
        }
        confirmed = Confirmation.choose(search, memory, recommended, observations);
        search.recommend(confirmed);
    }
}
