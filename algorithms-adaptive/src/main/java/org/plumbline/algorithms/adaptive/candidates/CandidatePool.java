package org.plumbline.algorithms.adaptive.candidates;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.plumbline.algorithms.adaptive.evidence.Ranks;
import org.plumbline.algorithms.adaptive.models.OutputModel;
import org.plumbline.algorithms.adaptive.models.OutputModels;
import org.plumbline.algorithms.adaptive.moves.Moves;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.space.Point;

/** The candidates of one round for one objective, and what their {@linkplain CandidateSource sources} go by. */
public final class CandidatePool {
    /**
     * What a round asks for.
     *
     * @param size about how many candidates
     * @param worthObserving whether observing a solution can tell anything
     * @param margins for each limit, how far inside it an answer should lie
     * @param rungs the multiples of those margins at which to seek one
     */
    @SuppressWarnings("ArrayRecordComponent") // Requests are never compared, and their arrays never changed.
    public record Request(Point answer, int size, Predicate<Point> worthObserving, double[] margins, double[] rungs) {}

    final Tuning tuning;
    final RandomGenerator random;
    final int size;
    final double[] rungs;

    /** The best simulated solutions, the best first. */
    final List<Point> elite;

    /** All simulated solutions, in the same order. */
    final List<Point> ranked;

    final OutputModels models;
    final Moves moves;
    final Neighbors neighbors;
    final Descent descent;
    final ToDoubleFunction<Point> loss;

    /** The solution to vary: the answer, until a source has found a lower one. */
    Point center;

    private final Predicate<Point> worthObserving;

    private final Set<Point> points = new LinkedHashSet<>();

    /** Asks each source in turn. */
    public CandidatePool(OutputModels models, Request request, Moves moves, RandomGenerator random, Tuning tuning) {
        this.models = models;
        this.moves = moves;
        this.tuning = tuning;
        this.random = random;
        size = request.size();
        rungs = models.limits().isEmpty() ? new double[0] : request.rungs();
        worthObserving = request.worthObserving();
        center = request.answer();
        ranked = Ranks.sorted(models.sites(), this::merit);
        int count = Math.max(tuning.narrowestRound() / 2, (int) (tuning.eliteShare() * ranked.size()));
        elite = ranked.subList(0, Math.min(ranked.size(), count));
        neighbors = new Neighbors(moves, elite, random, tuning);
        descent = new Descent(neighbors, models.limits(), request.margins(), tuning);
        loss = models.objectives().get(0).surface();

        CandidateSource.ALL.forEach(source -> source.addTo(this));
    }

    public List<Point> points() {
        return List.copyOf(points);
    }

    public List<Point> elite() {
        return elite;
    }

    /** One more random solution near the good ones. */
    public Point variation() {
        return neighbors.variations(center).get();
    }

    void add(Point point) {
        points.add(point);
    }

    boolean isNew(Point point) {
        return !points.contains(point) && worthObserving.test(point);
    }

    boolean isFull() {
        return points.size() >= size;
    }

    private double merit(Point site) {
        double merit = models.objectives().get(0).mean(site);
        for (OutputModel limit : models.limits()) {
            merit += tuning.excessPrice() * Math.max(0, limit.mean(site) - limit.limit());
        }
        return merit;
    }
}
