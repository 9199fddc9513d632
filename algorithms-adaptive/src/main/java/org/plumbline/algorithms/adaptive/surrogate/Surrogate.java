package org.plumbline.algorithms.adaptive.surrogate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.evidence.Outputs;
import org.plumbline.algorithms.adaptive.gp.Axes;
import org.plumbline.api.space.Point;

/**
 * The models of one search, over a window of its latest measurements. Older ones are forgotten, which bounds the cost and
 * acts as a trust region: the models' scale follows the window as the search narrows or moves.
 */
public final class Surrogate {
    /** Up to this many measurements fitting is cheap and each round changes much, so a kernel takes several steps. */
    private static final int FEW_MEASUREMENTS = 100;

    private static final int MOST_STEPS = 4;
    private static final int FITS_PER_STEP = 3;

    private final Evidence evidence;
    private final Outputs outputs;
    private final List<ObjectiveModel> objectiveModels = new ArrayList<>();
    private final List<LimitModel> limitModels = new ArrayList<>();
    private final FailureModel failureModel;
    private final List<BlockMeasurement> window = new ArrayList<>();
    private List<Fit> objectives = List.of();
    private List<Fit> limits = List.of();
    private long fits;

    public Surrogate(Evidence evidence, Axes axes) {
        this.evidence = evidence;
        outputs = evidence.outputs();
        for (int output = 0; output < outputs.failure(); output++) {
            if (output < outputs.objectives()) {
                objectiveModels.add(new ObjectiveModel(output, evidence, axes));
            } else {
                limitModels.add(new LimitModel(output, evidence, axes));
            }
        }
        failureModel = new FailureModel(evidence, axes);
    }

    /** Takes a measurement. Those of the history come first, and those of one block in a row. */
    public void add(BlockMeasurement measurement) {
        window.add(measurement);
    }

    /** Forgets the oldest measurements beyond a number, but for the latest one of each of some solutions. */
    public void trim(int size, Collection<Point> kept) {
        Set<Point> owed = new HashSet<>(kept);
        boolean[] stays = new boolean[window.size()];
        int room = size;
        for (int i = stays.length - 1; i >= 0; i--) {
            stays[i] = owed.remove(window.get(i).point());
            room -= stays[i] ? 1 : 0;
        }
        for (int i = stays.length - 1; i >= 0; i--) {
            if (!stays[i] && room-- <= 0) {
                window.remove(i);
            }
        }
    }

    public void forgetHistory() {
        window.removeIf(BlockMeasurement::isHistoric);
    }

    public boolean hasHistory() {
        return !window.isEmpty() && window.get(0).isHistoric();
    }

    /**
     * Whether there is anything to steer by: some results, and some output that differs between solutions.
     *
     * @param patient whether to hold out, too, for a difference in each response that breaks its limit
     */
    public boolean isInformative(boolean patient) {
        boolean results = IntStream.range(0, outputs.objectives())
                .allMatch(output -> !having(output).isEmpty());
        boolean stuck = IntStream.range(outputs.objectives(), outputs.failure())
                .anyMatch(
                        output -> !differs(output) && having(output).stream().anyMatch(each -> each.mean(output) > 0));
        return results
                && !(patient && stuck)
                && IntStream.range(0, outputs.count()).anyMatch(this::differs);
    }

    /**
     * Fits every output that has something to tell. The window {@link #isInformative}.
     *
     * @param thorough whether observations are so few that time does not matter
     * @param verdictSize the fresh observations that will judge the limits
     */
    public void fit(boolean thorough, int verdictSize) {
        int due = thorough || fits % FITS_PER_STEP == 0 ? 1 : 0;
        int steps = fits == 0 ? MOST_STEPS : Math.max(due, Math.min(MOST_STEPS, FEW_MEASUREMENTS / window.size()));
        // A rival kernel costs several steps, so where time matters it is tried only as the count of fits doubles.
        boolean reconsiders = (thorough && window.size() <= FEW_MEASUREMENTS)
                ? fits % 2 == 1
                : fits > FITS_PER_STEP && Long.bitCount(fits) == 1;
        Training training = new Training(steps, reconsiders);
        fits++;
        objectives = IntStream.range(0, outputs.objectives())
                .mapToObj(output -> objectiveModels.get(output).fit(having(output), training))
                .toList();
        limits = IntStream.range(outputs.objectives(), outputs.count())
                .filter(this::differs)
                .mapToObj(output -> output == outputs.failure()
                        ? failureModel.fit(having(output), training)
                        : limitModels.get(output - outputs.objectives()).fit(having(output), training, verdictSize))
                .toList();
    }

    /** The models of the objectives; none before the first fit. */
    public List<Fit> objectives() {
        return objectives;
    }

    /** The models of the limited responses and of failure, without those that are the same throughout the window. */
    public List<Fit> limits() {
        return limits;
    }

    /** The models of the objectives, and then those of the limits. */
    public List<Fit> fits() {
        return Stream.concat(objectives.stream(), limits.stream()).toList();
    }

    /** The measurements in the window that had a result. */
    public List<BlockMeasurement> results() {
        return having(0);
    }

    /** The distinct solutions in the window that had a result. */
    public List<Point> sites() {
        return results().stream().map(BlockMeasurement::point).distinct().toList();
    }

    /** Whether a solution that was not simulated may be far worse than its prediction. */
    public boolean hasEdges() {
        return outputs.hasLimits()
                || evidence.hasFailures()
                || !limits.isEmpty()
                || objectiveModels.stream().anyMatch(ObjectiveModel::isSteep);
    }

    public boolean hasNoisyLimits() {
        return limits.stream().anyMatch(limit -> limit.verdictDeviation() > 0);
    }

    /** For each output that may yet show noise, the solution most likely to show it: one that was lucky or unlucky. */
    public List<Point> outliers() {
        return fits().stream()
                .filter(fit -> evidence.noise().isUnsettled(fit.output()))
                .map(fit -> fit.posterior().outlier())
                .toList();
    }

    private List<BlockMeasurement> having(int output) {
        return window.stream().filter(each -> each.count(output) > 0).toList();
    }

    private boolean differs(int output) {
        List<BlockMeasurement> having = having(output);
        return having.stream()
                .anyMatch(each -> each.mean(output) != having.get(0).mean(output));
    }
}
