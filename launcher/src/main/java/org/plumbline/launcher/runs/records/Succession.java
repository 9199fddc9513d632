package org.plumbline.launcher.runs.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Budget;
import org.plumbline.engine.EarlierObservation;
import org.plumbline.engine.Inheritance;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Purpose;
import org.plumbline.launcher.config.plan.AlgorithmPlan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.results.journal.ObservationEntry;
import org.plumbline.results.journal.ObservationEntry.Address;
import org.plumbline.results.journal.ObservationIndex;
import org.plumbline.results.journal.RunRecord;
import org.plumbline.results.journal.RunRecord.Checkpoint;
import org.plumbline.results.journal.RunResult;
import org.plumbline.results.journal.RunResult.Counts;
import org.plumbline.results.journal.RunResult.Status;
import org.plumbline.results.manifest.Manifest.ProblemEntry;

/**
 * How a run goes on from a search that cannot be replayed, because its algorithm has a new revision or its history has
 * changed, or from what other folders know. Only what the journal held at that change enters here, so that every later attempt starts alike.
 */
public final class Succession {
    /** The endings that no larger budget would undo. */
    private static final Set<String> FINAL_STOPS = Set.of("finished", "optimum", "objective", "improvement");

    private final Inheritance inheritance;
    private final Optional<RunRecord> predecessor;
    private final boolean searchIsOver;

    /** The problem's own history with what the run knows from other folders; empty if it knows nothing. */
    private final List<EarlierObservation> history;

    private Succession(
            Inheritance inheritance,
            Optional<RunRecord> predecessor,
            boolean searchIsOver,
            List<EarlierObservation> history) {
        this.history = history;
        this.inheritance = inheritance;
        this.predecessor = predecessor;
        this.searchIsOver = searchIsOver;
    }

    /** What must stay the same for the runs of a pair to be replayed, beside their settings; empty in format 1. */
    public static String lineage(ProblemEntry problem, AlgorithmPlan algorithm) {
        int revision = algorithm.plugin().description().revision();
        StringBuilder lineage = new StringBuilder(revision == 1 ? "" : "revision " + revision);
        if (!problem.history().isEmpty() && algorithm.create().capabilities().contains(Capability.HISTORY)) {
            problem.history()
                    .forEach(file -> lineage.append(' ').append(problem.files().get(file)));
        }
        return lineage.toString();
    }

    public static Succession of(ObservationIndex journal, ProblemPlan problem, Space space, long seed, int run) {
        List<String> columns = Address.names(space);
        Map<List<String>, Optional<Point>> points = new HashMap<>();
        Function<ObservationEntry, Optional<EarlierObservation>> earlier = entry -> {
            Address address = entry.address();
            return points.computeIfAbsent(address.values(), values -> Address.find(space, columns, values))
                    .map(point -> new EarlierObservation(
                            point,
                            OptionalLong.of(problem.seeds(seed).of(run, address.purpose(), address.number())),
                            Optional.ofNullable(entry.observation())));
        };
        List<EarlierObservation> history = new ArrayList<>();
        journal.known().forEach(entry -> earlier.apply(entry).ifPresent(history::add));
        if (!history.isEmpty()) {
            history.addAll(0, problem.history().on(space));
        }
        List<EarlierObservation> observations = new ArrayList<>();
        long scenarios = 0;
        // A budget that was taken back may be smaller than what was paid for.
        long most = problem.budget().observations().orElse(Long.MAX_VALUE);
        List<ObservationEntry> inherited = journal.inherited();
        for (ObservationEntry entry : inherited.subList(0, (int) Math.min(most, inherited.size()))) {
            Address address = entry.address();
            // One under a case has no point of the space.
            earlier.apply(entry).ifPresent(observations::add);
            scenarios = Math.max(scenarios, address.purpose() == Purpose.SCENARIO ? address.number() + 1 : 0);
        }
        if (observations.isEmpty()) {
            return new Succession(Inheritance.NONE, Optional.empty(), false, history);
        }
        Optional<RunResult> last = journal.predecessor()
                .map(RunRecord::result)
                .filter(result -> result.effort().observations() >= observations.size());
        Optional<Point> start = problem.feasibleStart(space);
        Optional<Point> recommendation = last.flatMap(
                        result -> Address.find(space, columns.stream().sorted().toList(), result.solution()))
                .or(() -> journal.evaluatedByPredecessor().stream()
                        .flatMap(values -> Address.find(space, columns, values).stream())
                        .min(Comparator.comparing(
                                point -> start.filter(point::equals).isPresent())))
                .or(() -> mostObserved(observations, problem.aims().objectives().get(0)));
        boolean over = last.filter(result -> result.status() == Status.OK)
                .filter(result -> FINAL_STOPS.contains(result.stop())
                        || result.counts().iterations()
                                >= problem.budget().iterations().orElse(Long.MAX_VALUE))
                .isPresent();
        return new Succession(
                new Inheritance(observations, Math.toIntExact(scenarios), recommendation),
                journal.predecessor(),
                over,
                history);
    }

    public Inheritance inheritance() {
        return inheritance;
    }

    /** A search that had ended, and would again, is left nothing more to spend. */
    public Optimization appliedTo(Optimization optimization) {
        Optimization informed = history.isEmpty() ? optimization : optimization.history(history);
        return searchIsOver ? informed.budget(Budget.ofObservations(inherited())) : informed;
    }

    /** Joins the record of what followed to that of what was inherited. */
    public RunRecord join(RunRecord record) {
        if (inherited() == 0) {
            return record;
        }
        RunResult now = record.result();
        Optional<RunResult> before = predecessor.map(RunRecord::result);
        Counts earlier = before.map(RunResult::counts).orElse(new Counts(0, 0, 0));
        boolean searched = now.effort().observations() > inherited();
        Map<String, String> notices = new LinkedHashMap<>(record.notices());
        if (searched) {
            notices.put(
                    "inherited",
                    "The first " + inherited() + " observations were made before the algorithm or its history changed."
                            + " They count toward the budget, and the search went on from them.");
        } else {
            predecessor.ifPresent(known -> known.notices().forEach(notices::putIfAbsent));
        }
        Optional<RunResult> standing = before.filter(result -> !searched && result.status() == now.status());
        RunResult joined = new RunResult(
                now.pair(),
                now.run(),
                now.terms(),
                now.status(),
                standing.map(RunResult::stop).orElse(now.stop()),
                now.effort(),
                new Counts(
                        earlier.iterations() + now.counts().iterations(),
                        now.counts().evaluations(),
                        Math.max(earlier.settled(), now.counts().settled())),
                now.figures(),
                standing.map(RunResult::guarantee).orElse(now.guarantee()),
                now.message(),
                now.solution(),
                now.start(),
                now.responses());
        return new RunRecord(joined, progress(record.progress(), earlier), record.visits(), notices, record.details());
    }

    private long inherited() {
        return inheritance.observations().size();
    }

    /** The engine shows the inherited recommendation at every early checkpoint, though it was found only later. */
    private List<Checkpoint> progress(List<Checkpoint> later, Counts earlier) {
        List<Checkpoint> before = predecessor.map(RunRecord::progress).orElse(List.of());
        List<Checkpoint> joined = new ArrayList<>();
        int known = 0;
        for (Checkpoint at : later) {
            while (known < before.size() && before.get(known).checkpoint() <= at.checkpoint()) {
                known++;
            }
            if (at.checkpoint() >= at.observations() || at.observations() > inherited()) {
                joined.add(new Checkpoint(
                        at.checkpoint(), earlier.iterations() + at.iterations(), at.observations(), at.standing()));
            } else if (known > 0) {
                Checkpoint then = before.get(known - 1);
                joined.add(new Checkpoint(at.checkpoint(), then.iterations(), then.observations(), then.standing()));
            }
        }
        return joined;
    }

    /** For a search that was killed before it could leave a recommendation: what it trusted most, and then the best. */
    private static Optional<Point> mostObserved(List<EarlierObservation> observations, Objective objective) {
        Map<Point, DoubleSummaryStatistics> values = new LinkedHashMap<>();
        for (EarlierObservation earlier : observations) {
            earlier.observation()
                    .ifPresent(observation -> values.computeIfAbsent(
                                    earlier.solution(), absent -> new DoubleSummaryStatistics())
                            .accept(objective.goal().orient(valueOf(observation, objective))));
        }
        return values.entrySet().stream()
                .min(Map.Entry.comparingByValue(
                        Comparator.comparingLong((DoubleSummaryStatistics seen) -> -seen.getCount())
                                .thenComparingDouble(DoubleSummaryStatistics::getAverage)))
                .map(Map.Entry::getKey);
    }

    private static double valueOf(Observation observation, Objective objective) {
        return observation.responses().getOrDefault(objective.name(), observation.objective());
    }
}
