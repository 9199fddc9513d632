package org.plumbline.algorithms.adaptive.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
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
import org.plumbline.algorithms.adaptive.acquisition.BatchAcquisition;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.models.Forecast;
import org.plumbline.algorithms.adaptive.models.Modeler;
import org.plumbline.algorithms.adaptive.models.OutputModels;
import org.plumbline.algorithms.adaptive.models.Window;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;

/** One search under models: it opens with solutions from all over the space, and then observes what the models ask. */
final class ModelSearch implements Contest {
    /** The latest pending solutions that a choice allows for. Its time grows with the cube of their number. */
    private static final int MOST_PENDING = 48;

    private final RunContext run;
    private final boolean first;
    private final Window window;
    private final Modeler modeler;
    private final Aim aim;
    private final RoundSizer sizer;
    private final Opening opening;
    private final Deque<Order> pending = new ArrayDeque<>();
    private Optional<Proposal> answer = Optional.empty();
    private @Nullable BatchAcquisition acquisition;
    private boolean leansOnHistory;
    private boolean changed;

    private int clearRevisions;
    private int idleRevisions;
    private int goodRevisions;

    /** All listed solutions before this one have been tried. */
    private int untried;

    private ModelSearch(List<Point> landmarks, boolean first, long budget, RunContext run) {
        this.run = run;
        this.first = first;
        window = new Window(run.outputs().count());
        modeler = new Modeler(run.search(), run.surrogates(), window, run.evidence(), run.tuning());
        aim = run.isTradeOff() ? new ParetoFront(landmarks.get(0), run) : new BestSetting(landmarks.get(0), first, run);
        sizer = new RoundSizer(run, budget);
        opening = new Opening(landmarks, sizer.opening(), run);
    }

    /** The search that a run begins with. A history that outweighs the budget takes the place of its opening. */
    static ModelSearch first(HistorySample history, RunContext run) {
        long budget = run.horizon().left();
        ModelSearch search = new ModelSearch(Opening.landmarks(history.best(), run), true, budget, run);
        history.measurements(search.sizer.memory() - search.sizer.leastOpening())
                .forEach(search::add);
        search.leansOnHistory = run.search().history().size() > Math.max(budget / 2, search.sizer.opening());
        return search;
    }

    /** A search that starts anywhere, and learns only from its own observations. */
    static ModelSearch challenger(long budget, RunContext run) {
        return new ModelSearch(List.of(run.moves().anywhere(run.search().start())), false, budget, run);
    }

    /** The step of each round: fit, gather candidates, forecast them, recommend, and ask what to observe. */
    private Proposal revise() {
        OutputModels models = modeler.fit(sizer.learns());
        if (modeler.isMisled() && window.forgetHistory()) {
            leansOnHistory = false;
            models = modeler.isInformed(false) ? modeler.fit(true) : models;
        }
        List<Point> candidates = Stream.concat(aim.candidates(models, sizer.candidates()).stream(), alwaysWeighed())
                .distinct()
                .toList();
        Forecast forecast = Forecast.of(models, candidates);
        Proposal revised = aim.recommend(forecast);
        acquisition = aim.acquisition(forecast);
        goodRevisions = opening.isDone() && RegretBound.holds(forecast, revised, run) ? goodRevisions + 1 : 0;
        return revised;
    }

    @Override
    public void update() {
        if (!changed) {
            return;
        }
        changed = false;
        forgetOldest();
        if (!modeler.isInformed(run.horizon().used() < run.horizon().left())) {
            acquisition = null;
            idleRevisions += opening.isDone() ? 1 : 0;
            return;
        }
        Proposal revised = revise();
        boolean stands = answer.map(Proposal::best).equals(Optional.of(revised.best())) && opening.isDone();
        clearRevisions = stands && aim.isClear() ? clearRevisions + 1 : 0;
        idleRevisions = stands ? idleRevisions + 1 : 0;
        answer = Optional.of(revised);
    }

    @Override
    public List<Order> plan(long left, int taken) {
        List<Point> round = new ArrayList<>();
        // Limits need levels, which separate scenarios tell best. The first round shows how much a scenario decides.
        boolean common = !run.outputs().hasLimits() || run.evidence().observations() == 0;
        if (acquisition == null || !(opening.isDone() || leansOnHistory)) {
            sizer.sizeOpening(opening.remaining(), left, taken);
            fill(round, opening::next);
        } else {
            sizer.size(acquisition.usefulScenarios(), left, taken);
            BatchAcquisition.Choice choice =
                    acquisition.choose(slots(), run.tuning().commonGain());
            round.addAll(choice.points());
            common = choice.common();
            fill(round, aim::variation);
        }
        fill(round, () -> run.moves().anywhere(run.search().start()));
        fillFromList(round);
        sizer.spend((long) round.size() * sizer.scenarios());

        List<Order> orders = new ArrayList<>();
        for (Point point : new LinkedHashSet<>(round)) {
            int count = Collections.frequency(round, point) * sizer.scenarios();
            long scenario = common && !orders.isEmpty()
                    ? orders.get(0).scenario()
                    : run.scenarios().reserve(count);
            orders.add(new Order(point, scenario, count));
        }
        pending.addAll(orders);
        return orders;
    }

    @Override
    public void add(BlockMeasurement measurement) {
        if (!pending.isEmpty() && pending.element().scenario() == measurement.block()) {
            pending.remove();
        }
        window.add(measurement);
        changed = true;
    }

    @Override
    public Optional<Proposal> answer() {
        return answer;
    }

    @Override
    public List<Point> suspects() {
        return modeler.outliers();
    }

    @Override
    public boolean isSettled() {
        int patience = run.tuning().patience();
        return answer.isPresent()
                && (clearRevisions >= patience || (!run.isNoisy() && idleRevisions >= patience * patience));
    }

    @Override
    public boolean isGoodEnough() {
        return goodRevisions >= run.tuning().patience();
    }

    /**
     * Both losses fall as the root of their observations, so the next observation belongs where loss / count is greater.
     * The candidates show only a part of the search's loss, which grows with the variables. It keeps half of the budget
     * in any case.
     */
    @Override
    public void yieldToVerdictIfDue() {
        double used = (double) run.horizon().used();
        double left = (double) run.horizon().left();
        double verdict = run.search().evaluationSize() + left;
        if (acquisition != null
                && used >= left
                && run.tuning().verdictWeight() * acquisition.verdictShare(verdict) / verdict
                        > run.cube().axes() / used) {
            changed |= run.search().leaveRestToVerdict();
        }
    }

    /** The pending solutions, and the one that looks best by its own observations. */
    private Stream<Point> alwaysWeighed() {
        Stream<Point> awaited = pending.stream()
                .skip(Math.max(0, pending.size() - MOST_PENDING))
                .map(Order::point);
        return Stream.concat(bestSeen(), awaited);
    }

    private Stream<Point> bestSeen() {
        return first ? Stream.of(run.evidence().best()) : Stream.empty();
    }

    private void forgetOldest() {
        long most = (long) (run.tuning().eliteShare() * sizer.memory());
        Set<Point> kept = new LinkedHashSet<>(
                Stream.concat(bestSeen(), aim.elite().stream().distinct().limit(most))
                        .toList());
        window.trim(sizer.memory(), kept);
        if (first && kept.contains(run.search().start())) {
            window.recall(run.search().start(), run.evidence().of(run.search().start()));
        }
    }

    private BatchAcquisition.Slots slots() {
        Map<Point, Integer> awaited = new HashMap<>();
        pending.forEach(order -> awaited.merge(order.point(), order.count(), Integer::sum));
        List<Point> leaders =
                aim.leaders().stream().limit((sizer.width() + 1) / 2).toList();
        int count = Math.min(sizer.width(), run.tuning().widestRound());
        return new BatchAcquisition.Slots(count, sizer.scenarios(), leaders, awaited, run::isWorthObserving);
    }

    /** Draws until the round is full, or the source keeps repeating itself. */
    private void fill(List<Point> round, Supplier<Point> source) {
        for (int draws = 8 * sizer.width(); draws > 0 && round.size() < sizer.width(); draws--) {
            Point point = source.get();
            if (run.isWorthObserving(point) && !round.contains(point)) {
                round.add(point);
            }
        }
    }

    private void fillFromList(List<Point> round) {
        Space space = run.search().space();
        List<Point> all = space.isListed() ? space.points() : List.of();
        for (; round.size() < sizer.width() && untried < all.size(); untried++) {
            if (!run.evidence().isTried(all.get(untried)) && !round.contains(all.get(untried))) {
                round.add(all.get(untried));
            }
        }
    }
}
