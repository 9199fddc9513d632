package org.plumbline.algorithms.adaptive.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.gp.Prediction;
import org.plumbline.algorithms.adaptive.gp.Surface;
import org.plumbline.algorithms.adaptive.gp.Vectors;
import org.plumbline.algorithms.adaptive.moves.Moves;
import org.plumbline.algorithms.adaptive.surrogate.Fit;
import org.plumbline.algorithms.adaptive.surrogate.Surrogate;
import org.plumbline.api.space.Point;

/**
 * The aim of a trade-off. The front is that of the predictions, so no point is on it by its own luck. Descents push it
 * forward from places all along it, and what is worth finding out is which of the candidates near it are ahead.
 */
public final class ParetoFront implements Aim {
    /** The solutions that are carried from round to round, as a multiple of those that are recommended. */
    private static final int ARCHIVE = 2;

    private static final int LEAST_ARCHIVE = 40;
    private static final int DESCENTS = 12;

    /** How far along the front a descent may aim from where it starts, as a share of the front's span. */
    private static final double STRIDE = 0.15;

    /** The weight of the sum of the objectives beside the worst of them, which rules out ties. */
    private static final double SUM_WEIGHT = 0.2;

    /** The standard deviations that a prediction is charged. */
    private static final double CAUTION = 0.5;

    private final Surrogate surrogate;
    private final Evidence evidence;
    private final Moves moves;
    private final RandomGenerator random;
    private final int size;
    private List<Point> archive;
    private List<Point> front;
    private List<Point> unseen = List.of();
    private Neighbors neighbors;

    /** @param size the most settings to recommend */
    public ParetoFront(
            Point start, int size, Surrogate surrogate, Evidence evidence, Moves moves, RandomGenerator random) {
        this.size = size;
        this.surrogate = surrogate;
        this.evidence = evidence;
        this.moves = moves;
        this.random = random;
        archive = List.of(start);
        front = archive;
        neighbors = new Neighbors(moves, archive, random);
    }

    @Override
    public BatchAcquisition revise(Scope scope) {
        Forecast forecast = new Forecast(candidates(scope), surrogate, evidence, scope.rule());
        double[][] values = new double[forecast.size()][];
        Arrays.setAll(values, i -> values(forecast, i));
        Set<Point> sites = new HashSet<>(surrogate.sites());
        boolean trusting = !surrogate.hasEdges() && evidence.noise().isNoisy();
        IntPredicate seen = i -> sites.contains(forecast.points.get(i)) || evidence.hasResult(forecast.points.get(i));
        int[] answers = forecast.safest(i -> trusting || seen.test(i));
        HypervolumeGain volume = volume(values, answers);
        front = points(forecast, answers, volume.select(size));
        int[] safe = forecast.safest(i -> true);
        List<Point> hoped = points(forecast, safe, volume(values, safe).greedy(size));
        unseen = trusting
                ? List.of()
                : hoped.stream().filter(point -> !evidence.isTried(point)).toList();
        archive = Stream.of(front, unseen, points(forecast, answers, volume.greedy(archiveSize())))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new BatchAcquisition(forecast.points, questions(forecast, values, volume), surrogate.hasNoisyLimits());
    }

    private int archiveSize() {
        return Math.max(LEAST_ARCHIVE, ARCHIVE * size);
    }

    private HypervolumeGain volume(double[][] values, int[] among) {
        return new HypervolumeGain(
                IntStream.of(among).mapToObj(i -> values[i]).toArray(double[][]::new), evidence.outputs());
    }

    private static List<Point> points(Forecast forecast, int[] among, int[] chosen) {
        return IntStream.of(chosen).mapToObj(i -> forecast.points.get(among[i])).toList();
    }

    private double[] values(Forecast forecast, int candidate) {
        double[] values = new double[forecast.objectives.size()];
        for (int k = 0; k < values.length; k++) {
            Prediction prediction = forecast.objectives.get(k);
            double seen = evidence.of(forecast.points.get(candidate)).mean(k);
            values[k] = evidence.noise().isExact(k) && !Double.isNaN(seen)
                    ? seen
                    : surrogate
                            .objectives()
                            .get(k)
                            .value(prediction.mean(candidate) + CAUTION * prediction.deviation(candidate));
        }
        return values;
    }

    /** The archive, the simulated solutions on the front, and descents and variations from these. */
    private List<Point> candidates(Scope scope) {
        List<Fit> objectives = surrogate.objectives();
        List<Point> sites = surrogate.sites();
        List<Point> inside = sites.stream()
                .filter(site -> surrogate.limits().stream().allMatch(limit -> limit.mean(site) <= limit.limit()))
                .toList();
        List<Point> known = inside.isEmpty() ? sites : inside;
        HypervolumeGain volume =
                new HypervolumeGain(known.stream().map(this::predicted).toArray(double[][]::new), evidence.outputs());
        Set<Point> pool = new LinkedHashSet<>(archive);
        IntStream.of(volume.greedy(archiveSize())).mapToObj(known::get).forEach(pool::add);
        List<Point> members = List.copyOf(pool);
        neighbors = new Neighbors(moves, members, random);
        double[] targets = surrogate.limits().stream()
                .mapToDouble(limit -> limit.limit() - scope.rule().leastMargin(limit.verdictDeviation()))
                .toArray();
        Descent descent = new Descent(neighbors, surrogate.limits(), targets);
        List<Surface> mean =
                objectives.stream().map(fit -> fit.posterior().surface()).toList();
        for (int i = 0; i < DESCENTS + objectives.size(); i++) {
            Point from = random.nextBoolean() ? front.get(random.nextInt(front.size())) : neighbors.anyElite();
            int end = i - DESCENTS;
            ToDoubleFunction<double[]> loss = end < 0 ? toward(volume, from) : images -> images[end];
            Point reached = descent.slide(from, mean, loss);
            pool.add(targets.length > 0 && i % 2 == 0 ? descent.settle(reached, mean, loss) : reached);
        }
        for (int i = 0; i < scope.candidates() / 2; i++) {
            Point from = neighbors.anyElite();
            descent.bestOf(2, neighbors.variations(from), point -> !pool.contains(point), mean, toward(volume, from))
                    .ifPresent(pool::add);
        }
        pool.addAll(scope.included());
        return List.copyOf(pool);
    }

    private double[] predicted(Point point) {
        return surrogate.objectives().stream()
                .mapToDouble(fit -> fit.value(fit.mean(point)))
                .toArray();
    }

    /** An augmented Chebyshev distance from a random aim near a solution, which reaches hollow parts of a front too. */
    private ToDoubleFunction<double[]> toward(HypervolumeGain volume, Point from) {
        List<Fit> objectives = surrogate.objectives();
        double[] aim = volume.scaled(predicted(from));
        double stride = STRIDE * random.nextDouble();
        Arrays.setAll(aim, k -> Math.min(1, aim[k] + stride * random.nextGaussian()));
        return images -> {
            double[] values = new double[aim.length];
            Arrays.setAll(values, k -> objectives.get(k).value(images[k]));
            double[] point = volume.scaled(values);
            double worst = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < aim.length; k++) {
                worst = Math.max(worst, point[k] - aim[k]);
            }
            return worst + SUM_WEIGHT * Vectors.mean(point);
        };
    }

    private List<OpenQuestion> questions(Forecast forecast, double[][] values, HypervolumeGain volume) {
        int objectives = forecast.objectives.size();
        double[][] distances = new double[objectives][forecast.size()];
        double[][] stakes = new double[objectives][forecast.size()];
        double[] gains = new double[forecast.size()];
        double risk = 1
                - IntStream.range(0, gains.length)
                        .mapToDouble(i -> forecast.chance(i, -1))
                        .max()
                        .orElseThrow();
        for (int i = 0; i < gains.length; i++) {
            double[] point = volume.scaled(values[i]);
            double shortfall = volume.shortfall(point);
            double variance = Prediction.LEAST_VARIANCE;
            for (int k = 0; k < objectives; k++) {
                Prediction prediction = forecast.objectives.get(k);
                double slope = surrogate.objectives().get(k).slope(prediction.mean(i)) / volume.span(k);
                // An objective must first come down to the reference, and then the candidate to the front.
                distances[k][i] = Math.max(0, shortfall) / slope;
                stakes[k][i] = Math.min(slope, 1 / prediction.deviation(i)) * forecast.chance(i, -1);
                variance += slope * slope * prediction.variance(i, -1);
            }
            gains[i] = Normal.expectedGain(-shortfall, Math.min(1, Math.sqrt(variance))) + risk * risk;
        }
        List<OpenQuestion> questions = new ArrayList<>(forecast.limitQuestions(gains));
        for (int k = 0; k < objectives; k++) {
            questions.add(new OpenQuestion(forecast.objectives.get(k), -1, distances[k], stakes[k]));
        }
        return questions;
    }

    @Override
    public Point best() {
        return front.get(front.size() / 2);
    }

    @Override
    public List<Point> front() {
        return front;
    }

    @Override
    public List<Point> favorites() {
        return unseen;
    }

    @Override
    public List<Point> elite() {
        return Stream.concat(front.stream(), archive.stream()).distinct().toList();
    }

    @Override
    public Point variation() {
        return neighbors.variations(neighbors.anyElite()).get();
    }

    @Override
    public boolean isClear() {
        return false;
    }
}
