package org.plumbline.algorithms.adaptive.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.algorithms.adaptive.acquisition.Aim;
import org.plumbline.algorithms.adaptive.acquisition.BatchAcquisition;
import org.plumbline.algorithms.adaptive.acquisition.BestSetting;
import org.plumbline.algorithms.adaptive.acquisition.ParetoFront;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.surrogate.Surrogate;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;

/** One search under Gaussian process models: it opens with solutions from all over the space, and then observes what they ask. */
final class ModelSearch implements Contest {
    private static final int LEAST_CANDIDATES = 40;
    private static final int CANDIDATES_PER_CHOICE = 2;

    /** The latest pending solutions that a choice allows for. Its time grows with the cube of their number. */
    private static final int MOST_PENDING = 48;

    /** It has settled once the same best has been clear for this many revisions. */
    private static final int CLEAR_REVISIONS = 3;

    /** Without noise, it has also settled once the best has stood for this many. */
    private static final int IDLE_REVISIONS = 8;

    /** The share of the memory that is kept for the best solutions, however old. */
    private static final double KEPT = 0.25;

    /** History is dropped once its discrepancy passes this share of the variance of the values. */
    private static final double MISLEADING = 0.1;

    /** The draws for each place in a round that no candidate fills. */
    private static final int DRAWS = 8;

    private final RunContext run;
    private final Evidence evidence;
    private final boolean first;
    private final Surrogate surrogate;
    private final Aim aim;
    private final RoundSizer sizer;
    private final Opening opening;
    private final Deque<Order> pending = new ArrayDeque<>();

    /** Solutions to observe before any others. */
    private final Deque<Point> checks = new ArrayDeque<>();

    private @Nullable BatchAcquisition acquisition;
    private boolean leansOnHistory;
    private boolean changed;
    private boolean answered;
    private int clearRevisions;
    private int idleRevisions;

    /** All listed solutions before this one have been tried. */
    private int untried;

    private ModelSearch(List<Point> landmarks, boolean first, long budget, RunContext run) {
        this.run = run;
        this.first = first;
        evidence = run.evidence();
        surrogate = new Surrogate(evidence, run.axes());
        Point start = landmarks.get(0);
        aim = run.isTradeOff()
                ? new ParetoFront(start, run.search().frontSize(), surrogate, evidence, run.moves(), run.random())
                : new BestSetting(start, surrogate, evidence, run.moves(), run.random());
        sizer = new RoundSizer(run, budget);
        opening = new Opening(landmarks, sizer.opening(), run);
    }

    /** The search that a run begins with. A history that outweighs the budget takes the place of its opening. */
    static ModelSearch first(HistorySample history, RunContext run) {
        long budget = run.horizon().left();
        ModelSearch search = new ModelSearch(Opening.landmarks(run), true, budget, run);
        history.measurements(search.sizer.memory() * 7 / 8).forEach(search::add);
        search.checks.addAll(history.checks());
        search.leansOnHistory = run.search().history().size() > Math.max(budget / 2, search.sizer.opening());
        return search;
    }

    /** A search that starts anywhere, and learns only from its own observations. */
    static ModelSearch challenger(long budget, RunContext run) {
        return new ModelSearch(List.of(run.moves().anywhere(run.search().start())), false, budget, run);
    }

    @Override
    public List<Order> plan(long left, int taken) {
        Set<Point> round = new LinkedHashSet<>();
        boolean common = true;
        if (acquisition == null || !(opening.isDone() || leansOnHistory)) {
            sizer.sizeOpening(opening.remaining(), left, taken);
            fill(round, () -> checks.isEmpty() ? opening.next() : checks.remove());
        } else {
            sizer.size(acquisition.usefulScenarios(), left, taken);
            List<Point> favorites = Stream.concat(
                            checks.stream(), aim.favorites().stream().limit((sizer.width() + 1) / 2))
                    .toList();
            Map<Point, Integer> awaited = new HashMap<>();
            pending.forEach(order -> awaited.merge(order.point(), order.count(), Integer::sum));
            int count = Math.min(sizer.width(), RoundSizer.WIDEST);
            BatchAcquisition.Choice choice = acquisition.choose(
                    new BatchAcquisition.Slots(count, sizer.scenarios(), favorites, awaited, run::isWorthObserving));
            round.addAll(choice.points());
            common = choice.common();
            checks.clear();
            fill(round, aim::variation);
        }
        fill(round, () -> run.moves().anywhere(aim.best()));
        fillFromList(round);

        sizer.spend((long) round.size() * sizer.scenarios());
        List<Order> orders = new ArrayList<>();
        for (Point point : round) {
            long scenario = common && !orders.isEmpty()
                    ? orders.get(0).scenario()
                    : run.scenarios().reserve(sizer.scenarios());
            orders.add(new Order(point, scenario, sizer.scenarios()));
        }
        pending.addAll(orders);
        return orders;
    }

    private void fill(Set<Point> round, Supplier<Point> source) {
        for (int draws = DRAWS * sizer.width(); draws > 0 && round.size() < sizer.width(); draws--) {
            Point point = source.get();
            if (run.isWorthObserving(point)) {
                round.add(point);
            }
        }
    }

    private void fillFromList(Set<Point> round) {
        Space space = run.search().space();
        for (;
                space.isListed()
                        && round.size() < sizer.width()
                        && untried < space.points().size();
                untried++) {
            if (!evidence.isTried(space.points().get(untried))) {
                round.add(space.points().get(untried));
            }
        }
    }

    @Override
    public void add(BlockMeasurement measurement) {
        if (!pending.isEmpty() && pending.element().scenario() == measurement.block()) {
            pending.remove();
        }
        surrogate.add(measurement);
        changed = true;
    }

    @Override
    public void update() {
        if (!changed) {
            return;
        }
        changed = false;
        List<Point> seen = first ? List.of(evidence.best()) : List.of();
        surrogate.trim(
                sizer.memory(),
                Stream.of(
                                seen.stream(),
                                Stream.of(aim.best()),
                                aim.elite().stream().limit((long) (KEPT * sizer.memory())))
                        .flatMap(points -> points)
                        .toList());
        if (!surrogate.isInformative(run.horizon().used() < run.horizon().left())) {
            acquisition = null;
            idleRevisions += opening.isDone() ? 1 : 0;
            return;
        }
        Point before = aim.best();
        surrogate.fit(run.horizon().isThorough(), run.search().evaluationSize());
        if (surrogate.hasHistory()
                && surrogate.fits().stream().anyMatch(fit -> fit.posterior().discrepancy() > MISLEADING)) {
            surrogate.forgetHistory();
            leansOnHistory = false;
            changed = true;
            update();
            return;
        }
        Stream<Point> awaited = pending.stream()
                .skip(Math.max(0, pending.size() - MOST_PENDING))
                .map(Order::point);
        int candidates = LEAST_CANDIDATES + CANDIDATES_PER_CHOICE * Math.min(sizer.width(), RoundSizer.WIDEST);
        List<Point> included = Stream.of(checks.stream(), seen.stream(), awaited)
                .flatMap(points -> points)
                .toList();
        acquisition = aim.revise(new Aim.Scope(run.horizon().safetyRule(), candidates, included));
        answered = true;
        if (first
                && !run.isTradeOff()
                && !run.outputs().hasLimits()
                && evidence.isClearlyWorse(aim.best(), evidence.best())) {
            checks.add(evidence.best());
        }
        boolean stands = aim.best().equals(before) && opening.isDone();
        clearRevisions = stands && aim.isClear() ? clearRevisions + 1 : 0;
        idleRevisions = stands ? idleRevisions + 1 : 0;
    }

    @Override
    public Optional<Point> best() {
        return answered ? Optional.of(aim.best()) : Optional.empty();
    }

    @Override
    public List<Point> front() {
        return answered ? aim.front() : List.of();
    }

    @Override
    public List<Point> suspects() {
        return surrogate.outliers();
    }

    @Override
    public boolean isSettled() {
        return answered && (clearRevisions >= CLEAR_REVISIONS || (!run.isNoisy() && idleRevisions >= IDLE_REVISIONS));
    }
}
