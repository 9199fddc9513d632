package org.plumbline.launcher.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.api.problem.Problem;
import org.plumbline.engine.Execution;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.RunFailedException;
import org.plumbline.engine.Workers;
import org.plumbline.launcher.config.ValidationContext;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.runs.model.Recognition;
import org.plumbline.launcher.runs.model.Recognizer;
import org.plumbline.launcher.runs.model.RepeatedCall;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.ModelEntry.Replies;
import org.plumbline.results.resume.CallsToRepeat;
import org.plumbline.results.resume.Destination;
import org.plumbline.results.resume.EarlierProblem;
import org.plumbline.results.resume.JournaledCall;

/**
 * Asks each costly model whether it is still the one that earlier folders hold, by repeating two calls. One that has
 * changed gets a new generation, and is thereby another experiment, as after an edit of a file.
 *
 * @param executions where the calls of a problem go; empty for one that cannot be asked
 * @param threads the most calls at once
 * @param trustsFiles whether a model that does not repeat itself is the same as long as its files are
 */
public record ModelCheck(
        Plan plan,
        Function<ProblemPlan, Optional<Execution>> executions,
        int threads,
        boolean trustsFiles,
        Consumer<String> notices,
        Stop stop) {
    public static final String MANUAL = "manual";

    /** What came of the calls, and the files that changed while they were made. */
    private record Asked(EarlierProblem earlier, Recognition recognition, List<String> outputs) {}

    /** Asks on this machine. Nobody can be asked for a manual problem. */
    public static Destination locally(
            Destination destination, Plan plan, int threads, Consumer<String> notices, Stop stop) throws IOException {
        // With two, a call leaves this thread, and can be interrupted.
        try (Workers workers = Workers.of(Math.max(2, threads))) {
            stop.then(workers::close);
            Function<ProblemPlan, Optional<Execution>> executions =
                    problem -> problem.plugin().name().equals(MANUAL) ? Optional.empty() : Optional.of(workers);
            return new ModelCheck(plan, executions, threads, true, notices, stop).applyTo(destination);
        }
    }

    /** The destination for the experiment as its models now answer. */
    public Destination applyTo(Destination destination) throws IOException {
        if (destination.keeps()
                || destination.wanted().problems().stream().noneMatch(ProblemEntry::costly)
                || destination.wouldRefuse()) {
            return destination;
        }
        List<ProblemEntry> entries = destination.wanted().problems();
        Map<Object, List<Integer>> byModel = new LinkedHashMap<>();
        for (int position = 0; position < entries.size(); position++) {
            if (!destination.earlier().like(entries.get(position)).isEmpty()) {
                byModel.computeIfAbsent(
                                destination.earlier().modelOf(entries.get(position)), absent -> new ArrayList<>())
                        .add(position);
            }
        }
        Map<Integer, Replies> shown = new HashMap<>();
        for (List<Integer> positions : byModel.values()) {
            Replies replies = judge(positions, destination);
            positions.forEach(position -> shown.put(position, replies));
        }
        if (shown.isEmpty()) {
            return destination;
        }
        boolean written =
                shown.values().stream().anyMatch(replies -> !replies.outputs().isEmpty());
        Manifest manifest = written ? Manifests.of(plan, destination.wanted().shard()) : destination.wanted();
        List<ProblemEntry> judged = new ArrayList<>(manifest.problems());
        shown.forEach(
                (position, replies) -> judged.set(position, judged.get(position).with(replies)));
        return destination.of(manifest.withProblems(judged));
    }

    /** The problems at the positions have one model, and may differ in their spaces. */
    private Replies judge(List<Integer> positions, Destination destination) throws IOException {
        ProblemEntry entry = destination.wanted().problems().get(positions.get(0));
        Replies assumed = entry.model().replies();
        List<EarlierProblem> like = destination.earlier().like(entry);
        EarlierProblem nearest = like.get(0);
        Optional<Execution> execution = executions.apply(plan.problems().get(positions.get(0)));
        if (execution.isEmpty() || !nearest.mayLookLike(entry)) {
            return assumed;
        }
        List<EarlierProblem> called =
                like.stream().filter(EarlierProblem::hasCalls).toList();
        int next = called.stream()
                .mapToInt(earlier -> earlier.replies().generation() + 1)
                .max()
                .orElse(0);
        int unused = nearest.resumable() ? Math.max(next, assumed.generation()) : next;
        if (assumed.areUnrepeatable() && nearest.looksLike(entry)) {
            return unlessUnconfirmed(entry, nearest, assumed, unused);
        }
        List<EarlierProblem> candidates = called.stream()
                .filter(earlier -> earlier.hasCodeOf(entry) && earlier.filesUnlike(entry) == nearest.filesUnlike(entry))
                .toList();
        Function<Set<String>, List<String>> used = given -> positions.stream()
                .flatMap(position -> plan.problems().get(position).aims().responses().all(given).stream())
                .distinct()
                .toList();
        for (int position : candidates.isEmpty() ? List.<Integer>of() : positions) {
            Optional<Asked> asked = ask(plan.problems().get(position), entry, candidates, used, execution.get());
            if (asked.isPresent()) {
                return conclude(entry, asked.get(), unused);
            }
        }
        // No call can be repeated, so nothing vouches for observations that a later, wider search might meet.
        return nearest.resumable() ? assumed : new Replies(unused, "", null, assumed.outputs());
    }

    private Optional<Asked> ask(
            ProblemPlan planned,
            ProblemEntry entry,
            List<EarlierProblem> candidates,
            Function<Set<String>, List<String>> used,
            Execution execution)
            throws IOException {
        Map<String, List<Long>> before = stamps(entry);
        EarlierProblem asked = null;
        Recognition recognition = null;
        try (ValidationContext context = ValidationContext.in(plan.folder(), true);
                Problem problem = planned.open(context)) {
            Optimization optimization = Optimization.of(problem, search -> {}).seed(plan.seed());
            for (int first = 0; first < candidates.size() && recognition == null; first++) {
                asked = candidates.get(first);
                List<JournaledCall> calls = CallsToRepeat.of(asked, problem.space());
                if (!calls.isEmpty()) {
                    recognition = new Recognizer(
                                    candidates.subList(first, candidates.size()),
                                    problem.space(),
                                    used,
                                    new RepeatedCall.Means(optimization, execution, stop::isRequested))
                            .recognize(calls, threads);
                }
            }
        }
        if (recognition == null) {
            return Optional.empty();
        }
        Map<String, List<Long>> after = stamps(entry);
        List<String> outputs = before.keySet().stream()
                .filter(name -> entry.model().replies().outputs().contains(name)
                        || !Objects.equals(before.get(name), after.get(name)))
                .toList();
        return Optional.of(new Asked(Objects.requireNonNull(asked), recognition, outputs));
    }

    private Replies conclude(ProblemEntry entry, Asked asked, int unused) {
        Recognition found = asked.recognition;
        Replies other = new Replies(unused, found.change(), found.repeats(), asked.outputs);
        if (stop.isRequested()) {
            throw failure("Stopped before any new observation was made.");
        }
        if (!asked.earlier.looksLike(entry.with(other))) {
            return new Replies(entry.model().replies().generation(), "", found.repeats(), asked.outputs);
        }
        if (found.error().isPresent() && asked.earlier.resumable() && trustsFiles) {
            throw failure(entry.label() + ": calls that had a result in "
                    + asked.earlier.layout().folder() + " now have none, since "
                    + found.error().get() + "\nNothing that was paid for is lost.");
        }
        if (found.same().isEmpty()) {
            return other;
        }
        Replies before = found.same().get().replies();
        Replies same =
                new Replies(before.generation(), before.change(), found.repeats(), asked.outputs, found.unsteady());
        return unlessUnconfirmed(entry, found.same().get(), same, unused);
    }

    /** Where the replies say nothing, the files and the environment are left to go by. */
    private Replies unlessUnconfirmed(ProblemEntry entry, EarlierProblem earlier, Replies same, int unused) {
        if (!same.areRepeatable()
                && (!trustsFiles
                        || earlier.entry().model().environment()
                                != entry.model().environment())) {
            return new Replies(
                    unused,
                    trustsFiles ? "it has another environment, and does not repeat itself" : "",
                    same.repeats(),
                    same.outputs());
        }
        same.caveat().ifPresent(caveat -> notices.accept(entry.label() + ": " + caveat));
        return same;
    }

    private Map<String, List<Long>> stamps(ProblemEntry entry) {
        Map<String, List<Long>> stamps = new LinkedHashMap<>();
        entry.files().keySet().forEach(name -> {
            Path file = plan.folder().resolve(name);
            stamps.put(name, List.of(file.toFile().length(), file.toFile().lastModified()));
        });
        return stamps;
    }

    private static RunFailedException failure(String message) {
        return new RunFailedException(message, new IllegalStateException(message));
    }
}
