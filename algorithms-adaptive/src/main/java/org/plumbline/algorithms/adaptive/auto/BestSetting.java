package org.plumbline.algorithms.adaptive.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.acquisition.BatchAcquisition;
import org.plumbline.algorithms.adaptive.acquisition.Questions;
import org.plumbline.algorithms.adaptive.answer.Proposal;
import org.plumbline.algorithms.adaptive.answer.Prospect;
import org.plumbline.algorithms.adaptive.answer.SafetyRule;
import org.plumbline.algorithms.adaptive.candidates.CandidatePool;
import org.plumbline.algorithms.adaptive.evidence.Ranks;
import org.plumbline.algorithms.adaptive.models.Belief;
import org.plumbline.algorithms.adaptive.models.Forecast;
import org.plumbline.algorithms.adaptive.models.OutputModel;
import org.plumbline.algorithms.adaptive.models.OutputModels;
import org.plumbline.api.space.Point;

/** The aim of one objective. Its leader is the candidate of lowest mean among the safe ones, simulated or not. */
final class BestSetting implements Aim {
    private final RunContext run;
    private final Recommender recommender;
    private List<Point> elite;
    private Supplier<Point> variations;
    private Point leader;

    private boolean clear;

    /** For each limit, the standard deviation of the belief about the answer. */
    private double[] deviations = {};

    BestSetting(Point start, boolean defended, RunContext run) {
        this.run = run;
        recommender = new Recommender(start, defended, run.evidence(), run.tuning());
        leader = start;
        elite = List.of(start);
        variations = () -> start;
    }

    /** Descents aim where a solution would be safe if it were known as well as the answer is; if the run may end, at every rung. */
    @Override
    public List<Point> candidates(OutputModels models, int size) {
        SafetyRule rule = run.horizon().safetyRule();
        double[] margins = new double[models.limits().size()];
        Arrays.setAll(
                margins,
                k -> rule.margin(
                        deviations.length == margins.length ? deviations[k] : 0,
                        models.limits().get(k).verdictDeviation()));
        double[] rungs =
                run.horizon().left() > 0 && run.search().tolerance(0).isEmpty() ? new double[] {1} : rule.rungs();
        Proposal answer = recommender.answer();
        CandidatePool.Request request =
                new CandidatePool.Request(answer.best(), size, run::isWorthObserving, margins, rungs);
        CandidatePool pool = new CandidatePool(models, request, run.moves(), run.random(), run.tuning());
        elite = pool.elite();

        variations = pool::variation;
        return Stream.of(answer.settings(), List.of(leader), recommender.defended(), pool.points())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Proposal recommend(Forecast forecast) {
        Proposal answer = recommender.revise(forecast, run.horizon().safetyRule());
        int best = forecast.points().indexOf(answer.best());
        deviations = best < 0
                ? deviations
                : forecast.limits().stream()
                        .mapToDouble(limit -> limit.deviation(best))
                        .toArray();
        return answer;
    }

    @Override
    public BatchAcquisition acquisition(Forecast forecast) {
        SafetyRule rule = run.horizon().safetyRule();
        Belief objective = forecast.objectives().get(0);
        List<Prospect> prospects = forecast.prospects();
        int first = leading(forecast, prospects, rule);
        Prospect leading = prospects.get(first);
        leader = leading.point();
        double sure = run.tuning().clear();
        clear = rule.safety(leading, 1) >= 0
                && IntStream.range(0, forecast.size())
                        .allMatch(i -> i == first
                                || objective.mean(i) - objective.mean(first)
                                        > sure * Math.sqrt(objective.variance(i, first))
                                || prospects.get(i).breach() > sure);
        OutputModel model = forecast.models().objectives().get(0);
        double value = model.value(objective.mean(first));
        double lost = recommender.gain(leading) * -StrictMath.expm1(Math.min(0, rule.safety(leading, 1)));
        // While nothing seems to meet the limits, whatever does would gain by a standard deviation.
        double atRisk = leading.violation() > 0 ? 1 : Math.min(1, model.latent(value + lost) - model.latent(value));
        return new Questions(forecast, rule).against(first, atRisk);
    }

    /** Where no candidate gains on the start, the safest of them is of no interest, and the answer leads. */
    private int leading(Forecast forecast, List<Prospect> prospects, SafetyRule rule) {
        int[] byMean = Ranks.of(IntStream.range(0, forecast.size())
                .mapToDouble(forecast.objectives().get(0)::mean)
                .toArray());
        Prospect best = rule.best(IntStream.of(byMean).mapToObj(prospects::get).toList(), recommender::gain, 1);
        int answer = forecast.points().indexOf(recommender.answer().best());
        return answer >= 0 && !best.limits().isEmpty() && recommender.gain(best) == 0
                ? answer
                : prospects.indexOf(best);
    }

    @Override
    public List<Point> leaders() {
        return List.of(leader);
    }

    @Override
    public List<Point> elite() {
        return Stream.of(recommender.defended(), recommender.answer().settings(), elite)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Point variation() {
        return variations.get();
    }

    @Override
    public boolean isClear() {
        return clear;
    }
}
