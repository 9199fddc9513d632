package org.plumbline.algorithms.adaptive.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.answer.HypervolumeGain;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.answer.Prospect;
import org.plumbline.algorithms.adaptive.answer.SafetyRule;
import org.plumbline.algorithms.adaptive.evidence.Outputs;
import org.plumbline.algorithms.adaptive.evidence.Ranks;
import org.plumbline.algorithms.adaptive.evidence.Totals;
import org.plumbline.algorithms.adaptive.models.Belief;
import org.plumbline.api.space.Point;

/** Ranks the contenders of a race by their own totals: by their limits first, and then by their objectives. */
final class RaceRanking {
    private final RunContext run;
    private final Outputs outputs;
    private final List<Contender> started;

    /** By output, the least variance above 0. It stands in where values were all equal, as they are before a rare event. */
    private final double[] leastVariances;

    /** By output, the mean distance from the limit. */
    private final double[] sizes;

    private final double usualFailures;

    RaceRanking(List<Contender> contenders, RunContext run) {
        this.run = run;
        outputs = run.outputs();
        started = contenders.stream().filter(contender -> contender.legs() > 0).toList();
        leastVariances = new double[outputs.count()];
        sizes = new double[outputs.count()];
        for (int j = outputs.objectives(); j < sizes.length; j++) {
            int output = j;
            leastVariances[j] = totals().mapToDouble(each -> each.variance(output))
                    .filter(variance -> variance > 0)
                    .min()
                    .orElse(0);
            sizes[j] = totals().mapToDouble(each -> Math.abs(each.mean(output)))
                    .filter(size -> size > 0)
                    .average()
                    .orElse(1);
        }
        usualFailures = totals().mapToDouble(
                        each -> each.mean(outputs.failure()) + 1 / (1.0 + (double) each.observations()))
                .min()
                .orElse(0);
    }

    /** A contender's rank among those that have run a number of legs, from 1. Equals share the last of their ranks. */
    record Place(Contender contender, int rank) {}

    /** The places over the first legs of those that have run that many. The limits are judged on all of their legs. */
    List<Place> after(int legs) {
        Map<Boolean, List<Contender>> running = started.stream()
                .filter(contender -> contender.legs() >= legs)
                .collect(Collectors.partitioningBy(contender -> hasResult(contender.after(legs)) && !isOut(contender)));
        List<Contender> inside = running.getOrDefault(true, List.of());
        List<Contender> outside = running.getOrDefault(false, List.of());
        double[] scores = scores(inside, legs);
        int leaders = run.isTradeOff()
                ? (int) DoubleStream.of(scores).filter(score -> score <= 0).count()
                : 0;
        List<Place> places = new ArrayList<>();
        for (int i : Ranks.of(scores)) {
            places.add(new Place(inside.get(i), Math.max(leaders, places.size() + 1)));
        }
        for (int i : Ranks.of(outside.stream()
                .mapToDouble(contender -> prospect(contender).breach())
                .toArray())) {
            places.add(new Place(outside.get(i), places.size() + 1));
        }
        return places;
    }

    /** The safe contenders of greatest hypervolume, or the short list of one objective. */
    Optional<Proposal> answer() {
        Map<Point, Contender> known = new LinkedHashMap<>();
        started.stream().filter(each -> hasResult(each.all())).forEach(each -> known.put(each.point(), each));
        if (known.isEmpty()) {
            return Optional.empty();
        }
        SafetyRule rule = run.horizon().safetyRule();
        List<Contender> safe = rule
                .safe(known.values().stream().map(this::prospect).toList())
                .stream()
                .map(each -> Objects.requireNonNull(known.get(each.point())))
                .toList();
        if (run.isTradeOff()) {
            int[] front = volume(safe.stream().map(Contender::all))
                    .select(run.search().frontSize());
            return Optional.of(Proposal.ofFront(
                    IntStream.of(front).mapToObj(i -> safe.get(i).point()).toList()));
        }
        // Contenders are compared over the longest course that at least two safe ones have run.
        int[] legs = safe.stream().mapToInt(Contender::legs).sorted().toArray();
        int shared = legs[Math.max(0, legs.length - 2)];
        List<Prospect> preferred = known.values().stream()
                .filter(each -> each.legs() >= shared)
                .sorted(Comparator.comparingDouble(each -> each.after(shared).mean(0)))
                .map(this::prospect)
                .toList();
        return Optional.of(rule.ladder(rule.first(preferred), preferred, any -> 1));
    }

    boolean isSafe(Contender contender) {
        return run.horizon().safetyRule().safety(prospect(contender), 1) >= 0;
    }

    /** Whether a contender is shown to break a limit. */
    boolean isOut(Contender contender) {
        return contender.legs() > 0
                && prospect(contender).breach() > run.tuning().clear();
    }

    private Stream<Totals> totals() {
        return started.stream().map(Contender::all);
    }

    private boolean hasResult(Totals totals) {
        return IntStream.range(0, outputs.objectives()).allMatch(objective -> totals.count(objective) > 0);
    }

    private double[] scores(List<Contender> among, int legs) {
        if (!run.isTradeOff() || among.isEmpty()) {
            return among.stream()
                    .mapToDouble(contender -> contender.after(legs).mean(0))
                    .toArray();
        }
        return IntStream.range(0, among.size())
                .mapToDouble(volume(among.stream().map(contender -> contender.after(legs)))::shortfall)
                .toArray();
    }

    private HypervolumeGain volume(Stream<Totals> totals) {
        return run.volume(totals.map(each ->
                IntStream.range(0, outputs.objectives()).mapToDouble(each::mean).toArray()));
    }

    private Prospect prospect(Contender contender) {
        return new Prospect(
                contender.point(),
                IntStream.rangeClosed(outputs.objectives(), outputs.failure())
                        .filter(output -> contender.all().count(output) > 0)
                        .mapToObj(output -> standing(contender.all(), output))
                        .toList());
    }

    /** In units of the output's typical distance from its limit. */
    private Prospect.Standing standing(Totals totals, int output) {
        boolean failure = output == outputs.failure();
        double excess =
                totals.mean(output) - (failure ? usualFailures + run.tuning().rareFailures() : 0);
        double slack = -excess / sizes[output];
        // One that has always been at a floor within the limit is given the benefit of the doubt.
        boolean sure = excess <= 0
                && (failure || totals.greatest(output) == run.evidence().lowest(output));
        if (run.evidence().noise().isExact(output) || (sure && (failure || excess == 0))) {
            return new Prospect.Standing(excess > 0 ? slack : 1, Math.sqrt(Belief.LEAST_VARIANCE), 0);
        }
        double count = (double) totals.count(output);
        double variance = totals.variance(output) > 0 ? totals.variance(output) : leastVariances[output];
        // One more observation, at the typical distance, keeps a variance from a few of them from being too small.
        double noise = Math.sqrt(variance / sizes[output] / sizes[output] + 1 / (count * count * count));
        return new Prospect.Standing(slack, noise / Math.sqrt(count), sure ? 0 : noise);
    }
}
