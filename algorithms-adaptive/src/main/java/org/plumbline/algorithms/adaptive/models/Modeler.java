package org.plumbline.algorithms.adaptive.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.evidence.FormulaColumns;
import org.plumbline.algorithms.adaptive.evidence.Outputs;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.space.Group;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.surrogate.Posterior;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.api.surrogate.Surrogate;
import org.plumbline.api.surrogate.Surrogates;

/** Fits the models of one search to its window, with a surrogate for each output that has something to tell. */
public final class Modeler {
    private final Search search;
    private final Surrogates maker;
    private final Window window;
    private final Evidence evidence;
    private final Outputs outputs;
    private final Tuning tuning;
    private final Map<Integer, Surrogate> surrogates = new HashMap<>();

    /** Those of the last fit, by output. */
    private final Map<Integer, Posterior> posteriors = new HashMap<>();

    private boolean learning;

    public Modeler(Search search, Surrogates maker, Window window, Evidence evidence, Tuning tuning) {
        this.search = search;
        this.maker = maker;
        this.window = window;
        this.evidence = evidence;
        this.tuning = tuning;
        outputs = evidence.outputs();
    }

    /**
     * Whether there is anything to steer by: some results, and some output that differs between solutions.
     *
     * @param patient whether to hold out, too, for a difference in each response that breaks its limit
     */
    public boolean isInformed(boolean patient) {
        boolean results = IntStream.range(0, outputs.objectives())
                .allMatch(output -> !window.having(output).isEmpty());
        boolean stuck = IntStream.range(outputs.objectives(), outputs.failure())
                .anyMatch(output -> !window.differs(output)
                        && window.having(output).stream().anyMatch(each -> each.mean(output) > 0));
        return results
                && !(patient && stuck)
                && IntStream.range(0, outputs.count()).anyMatch(window::differs);
    }

    /**
     * Fits a window that {@link #isInformed}.
     *
     * @param learn whether the kernels are to learn, which takes most of the time
     */
    public OutputModels fit(boolean learn) {
        learning = learn;
        posteriors.clear();
        List<Point> sites = window.having(0).stream()
                .map(BlockMeasurement::point)
                .distinct()
                .toList();
        Optional<Composer> composer = outputs.formulas()
                .map(columns -> new Composer(columns, window, sites, output -> part(output, columns), this::limit));
        List<OutputModel> objectives = IntStream.range(0, outputs.objectives())
                .mapToObj(output -> composer.flatMap(known -> known.objective(
                                output,
                                search.objectives().get(output).goal(),
                                !evidence.noise().isNoisy()))
                        .orElseGet(() -> objective(output)))
                .toList();
        List<OutputModel> limits = IntStream.range(outputs.objectives(), outputs.count())
                .boxed()
                .flatMap(output -> composer.flatMap(known -> known.limits(output - outputs.objectives()))
                        .map(List::stream)
                        .orElseGet(() -> Stream.of(output)
                                .filter(window::differs)
                                .map(own -> own == outputs.failure() ? failure() : limit(own))))
                .toList();
        // Two moves of items that are each harmless can do harm together, as when both delay one job.
        boolean edges = evidence.hasFailures()
                || search.space().groups().stream().anyMatch(group -> group.kind() != Group.Kind.VECTOR)
                || (!limits.isEmpty() && !evidence.hasNoisyLimits())
                || posteriors.values().stream().anyMatch(Posterior::hasCliff);
        return new OutputModels(objectives, limits, sites, edges, !limits.isEmpty() && evidence.hasNoisyLimits());
    }

    /** Whether the last fit found the history to differ much from the run's own observations. */
    public boolean isMisled() {
        return posteriors.values().stream().anyMatch(posterior -> posterior.drift() > tuning.misleadingDrift());
    }

    /** For each output that may yet show noise, the solution that its neighbors explain least: it was lucky or unlucky. */
    public List<Point> outliers() {
        List<Point> outliers = new ArrayList<>();
        posteriors.forEach((output, posterior) -> {
            if (evidence.noise().isUnsettled(output)) {
                ToDoubleFunction<Point> smooth = posterior.surface();
                window.having(output).stream()
                        .map(each -> Map.entry(
                                each.point(),
                                Math.abs(posterior.latentMean(each.point()) - smooth.applyAsDouble(each.point()))))
                        .max(Comparator.comparingDouble(Map.Entry::getValue))
                        .ifPresent(entry -> outliers.add(entry.getKey()));
            }
        });
        return outliers;
    }

    private OutputModel objective(int output) {
        Posterior posterior = posterior(output, 0, outputs.objectives() == 1 ? maker::ofObjective : maker::ofResponse);
        return new LearnedOutput(output, posterior, Double.NaN, 0, 0, evidence, tuning.clear());
    }

    /** A solution's own readings cannot overrule the model of a quantile, of which they are only the arguments. */
    private OutputModel part(int output, FormulaColumns columns) {
        double clear = columns.isMean(output) ? tuning.clear() : Double.POSITIVE_INFINITY;
        return new LearnedOutput(output, posterior(output, 0, maker::ofResponse), Double.NaN, 0, 0, evidence, clear);
    }

    private OutputModel limit(int output) {
        return LearnedOutput.ofLimit(output, posterior(output, 0, maker::ofExcess), window, evidence, search, tuning);
    }

    /** Where a solution always fails or never does, the edge lies midway. Else it may fail a little more than is usual. */
    private OutputModel failure() {
        int output = outputs.failure();
        Posterior posterior = posterior(output, 0, maker::ofResponse);
        double limit = (posterior.latent(0) + posterior.latent(1)) / 2;
        if (!evidence.noise().isExact(output)) {
            double[] shares = window.having(output).stream()
                    .mapToDouble(each -> posterior.mean(each.point()))
                    .sorted()
                    .toArray();
            double rarely = outputs.hasLimits() ? 1.0 / search.evaluationSize() : tuning.rareFailures();
            limit = posterior.latent(2 * Math.max(0, shares[shares.length / 4]) + rarely);
        }
        return new LearnedOutput(output, posterior, limit, 0, 0, evidence, tuning.clear());
    }

    private Posterior posterior(int output, double offset, Function<Space, Surrogate> kind) {
        Surrogate surrogate = surrogates.computeIfAbsent(output, key -> kind.apply(search.space()));
        boolean exact = evidence.noise().isExact(output);
        List<Replicates> data = window.having(output).stream()
                .map(each -> each.replicates(output, offset, exact))
                .toList();
        Posterior posterior = learning ? surrogate.fit(data) : surrogate.condition(data);
        posteriors.put(output, posterior);
        return posterior;
    }
}
