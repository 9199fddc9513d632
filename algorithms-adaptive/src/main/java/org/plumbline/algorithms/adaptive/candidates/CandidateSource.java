package org.plumbline.algorithms.adaptive.candidates;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.api.space.Point;

/** One way to find solutions that may be better than the answer, or may tell where such lie. */
public interface CandidateSource {
    /** Those of one objective. Each sees what the earlier ones have added. */
    List<CandidateSource> ALL = List.of(
            CandidateSource::bestSimulated,
            CandidateSource::lowestPredicted,
            new OtherBranches(),
            CandidateSource::probes,
            CandidateSource::variations,
            CandidateSource::onwardSteps,
            CandidateSource::quadraticStep);

    void addTo(CandidatePool pool);

    private static void bestSimulated(CandidatePool pool) {
        pool.elite.stream().limit(pool.tuning.narrowestRound()).forEach(pool::add);
    }

    private static void lowestPredicted(CandidatePool pool) {
        Point answer = pool.center;
        pool.center = pool.descent.slide(pool.descent.slide(answer, pool.loss), pool.loss);
        pool.add(pool.center);
        pool.add(pool.descent.slide(pool.elite.get(0), pool.loss));
        for (double multiple : pool.rungs) {
            pool.add(pool.descent.settle(pool.center, pool.loss, multiple));
            pool.add(pool.descent.settle(answer, pool.loss, multiple));
        }
    }

    /** They take at most a quarter of the pool. */
    private static void probes(CandidatePool pool) {
        Stream.generate(() -> pool.neighbors.probe(pool.center))
                .limit((long) Math.min(pool.size / 4.0, pool.tuning.probes() * pool.neighbors.variables()))
                .filter(pool::isNew)
                .forEach(pool::add);
    }

    private static void variations(CandidatePool pool) {
        for (int tries = 0; tries < 4 * pool.size && !pool.isFull(); tries++) {
            int draws = 1 + pool.random.nextInt(pool.tuning.draws());
            pool.descent
                    .bestOf(draws, pool.neighbors.variations(pool.center), pool::isNew, pool.loss)
                    .ifPresent(pool::add);
        }
    }

    private static void onwardSteps(CandidatePool pool) {
        Stream.generate(() -> pool.neighbors.onward(pool.center))
                .limit(pool.tuning.onwardSteps())
                .filter(pool::isNew)
                .forEach(pool::add);
    }

    /** It knows nothing of limits, so under those there is none. */
    private static void quadraticStep(CandidatePool pool) {
        if (pool.models.limits().isEmpty()) {
            QuadraticStep.of(pool.ranked, pool.models.objectives().get(0), pool.moves, pool.tuning.quadraticMisfit())
                    .ifPresent(pool::add);
        }
    }
}
