package org.plumbline.algorithms.adaptive.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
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
 * The aim of one objective. The leader is the candidate of lowest mean among the safe ones. What is worth finding out is
 * whether a rival that may be within the limits is better, and whether one that is better is within them.
 */
public final class BestSetting implements Aim {
    private static final double ELITE_SHARE = 0.25;
    private static final int LEAST_ELITE = 4;

    /** The price of a unit beyond a limit when simulated solutions are ranked. Both are in standard deviations. */
    private static final double EXCESS_PRICE = 3;

    /** A variation is the best of up to this many draws. */
    private static final int MOST_DRAWS = 5;

    // The probes among the candidates: so many for each variable, up to a share of all.
    private static final double PROBES_PER_VARIABLE = 1.5;
    private static final double MOST_PROBES = 0.25;

    /** The candidates that go on down a valley. In place of some probes, they did worse on many variables. */
    private static final int ONWARD_STEPS = 2;

    /** The lead over every rival, in standard deviations, that makes the leader clear. */
    private static final double CLEAR_LEAD = 2.5;

    private final Surrogate surrogate;
    private final Evidence evidence;
    private final Moves moves;
    private final RandomGenerator random;
    private List<Point> elite;
    private Neighbors neighbors;
    private Point best;
    private Point leader;
    private Optional<Point> quadraticStep = Optional.empty();
    private boolean clear;

    /** For each limit, the standard deviation of the belief about the recommendation. */
    private double[] deviations = {};

    public BestSetting(Point start, Surrogate surrogate, Evidence evidence, Moves moves, RandomGenerator random) {
        this.surrogate = surrogate;
        this.evidence = evidence;
        this.moves = moves;
        this.random = random;
        best = start;
        leader = start;
        elite = List.of(start);
        neighbors = new Neighbors(moves, elite, random);
    }

    @Override
    public BatchAcquisition revise(Scope scope) {
        List<Point> sites = surrogate.sites();
        elite = IntStream.of(
                        Vectors.ranking(sites.stream().mapToDouble(this::merit).toArray()))
                .limit(Math.max(LEAST_ELITE, (int) (ELITE_SHARE * sites.size())))
                .mapToObj(sites::get)
                .toList();
        neighbors = new Neighbors(moves, elite, random);
        quadraticStep = QuadraticStep.of(surrogate, moves, evidence.noise().isNoisy());
        Forecast forecast = new Forecast(candidates(scope), surrogate, evidence, scope.rule());
        int recommended = recommendation(forecast, new HashSet<>(sites));
        best = forecast.points.get(recommended);
        deviations = forecast.limits.stream()
                .mapToDouble(limit -> limit.deviation(recommended))
                .toArray();
        return new BatchAcquisition(forecast.points, questions(forecast), surrogate.hasNoisyLimits());
    }

    private static double objective(double[] values) {
        return values[0];
    }

    private double merit(Point point) {
        double merit = surrogate.objectives().get(0).mean(point);
        for (Fit limit : surrogate.limits()) {
            merit += EXCESS_PRICE * Math.max(0, limit.mean(point) - limit.limit());
        }
        return merit;
    }

    /** The best simulated solutions, the lowest points of the model, variations of these, probes and onward steps. */
    private List<Point> candidates(Scope scope) {
        List<Surface> mean = List.of(surrogate.objectives().get(0).posterior().surface());
        Descent descent = new Descent(neighbors, surrogate.limits(), targets(scope.rule()));
        Set<Point> pool = new LinkedHashSet<>(List.of(best, leader));
        elite.stream().limit(scope.candidates() / 6).forEach(pool::add);
        Point lowest = descent.slide(descent.slide(best, mean, BestSetting::objective), mean, BestSetting::objective);
        pool.add(lowest);
        pool.add(descent.slide(elite.get(0), mean, BestSetting::objective));
        if (!surrogate.limits().isEmpty()) {
            pool.add(descent.settle(lowest, mean, BestSetting::objective));
            pool.add(descent.settle(best, mean, BestSetting::objective));
        }
        Predicate<Point> fresh =
                point -> !pool.contains(point) && (evidence.noise().isNoisy() || !evidence.isTried(point));
        int probes = (int) Math.min(MOST_PROBES * scope.candidates(), PROBES_PER_VARIABLE * neighbors.variables());
        for (int tries = 0; tries < 4 * scope.candidates() && pool.size() < scope.candidates() - probes; tries++) {
            descent.bestOf(
                            1 + random.nextInt(MOST_DRAWS),
                            neighbors.variations(lowest),
                            fresh,
                            mean,
                            BestSetting::objective)
                    .ifPresent(pool::add);
        }
        Stream.generate(() -> neighbors.probe(lowest))
                .limit(probes)
                .filter(fresh)
                .forEach(pool::add);
        Stream.generate(() -> neighbors.onward(lowest))
                .limit(ONWARD_STEPS)
                .filter(fresh)
                .forEach(pool::add);
        quadraticStep.ifPresent(pool::add);
        pool.addAll(scope.included());
        return List.copyOf(pool);
    }

    /** For each limit, the image at which a solution would be safe if it were known as well as the recommendation is. */
    private double[] targets(SafetyRule rule) {
        List<Fit> limits = surrogate.limits();
        double[] targets = new double[limits.size()];
        Arrays.setAll(
                targets,
                k -> limits.get(k).limit()
                        - rule.margin(
                                deviations.length == targets.length ? deviations[k] : 0,
                                limits.get(k).verdictDeviation()));
        return targets;
    }

    /** The safe candidate of lowest mean. Near an edge it was simulated. */
    private int recommendation(Forecast forecast, Set<Point> sites) {
        boolean edges = surrogate.hasEdges();
        return lowestSafe(forecast, i -> !edges || sites.contains(forecast.points.get(i)));
    }

    private static int lowestSafe(Forecast forecast, IntPredicate among) {
        Prediction objective = forecast.objectives.get(0);
        int[] safe = forecast.safest(among);
        return safe[
                Vectors.lowest(IntStream.of(safe).mapToDouble(objective::mean).toArray())];
    }

    private List<OpenQuestion> questions(Forecast forecast) {
        Prediction objective = forecast.objectives.get(0);
        int first = lowestSafe(forecast, i -> true);
        leader = forecast.points.get(first);
        // While the leader may be outside, any candidate that is inside gains, by up to a standard deviation.
        double risk = 1 - forecast.chance(first, -1);
        double[] leads = new double[forecast.size()];
        double[] chances = new double[leads.length];
        double[] gains = new double[leads.length];
        clear = forecast.safety(first) >= 0;
        for (int i = 0; i < leads.length; i++) {
            double lead = objective.mean(i) - objective.mean(first);
            double deviation = Math.sqrt(objective.variance(i, first));
            leads[i] = lead;
            chances[i] = forecast.chance(i, -1);
            gains[i] = Normal.expectedGain(-lead, deviation) + risk * risk;
            clear &= i == first
                    || lead > CLEAR_LEAD * deviation
                    || StrictMath.log(chances[i]) < Normal.logCdf(-CLEAR_LEAD);
        }
        List<OpenQuestion> questions = new ArrayList<>(List.of(new OpenQuestion(objective, first, leads, chances)));
        questions.addAll(forecast.limitQuestions(gains));
        return questions;
    }

    @Override
    public Point best() {
        return best;
    }

    @Override
    public List<Point> front() {
        return List.of(best);
    }

    /** The leader, against which a round's common noise cancels, and a step whose worth the models cannot see. */
    @Override
    public List<Point> favorites() {
        return Stream.concat(Stream.of(leader), quadraticStep.stream()).toList();
    }

    @Override
    public List<Point> elite() {
        return elite;
    }

    @Override
    public Point variation() {
        return neighbors.variations(leader).get();
    }

    @Override
    public boolean isClear() {
        return clear;
    }
}
