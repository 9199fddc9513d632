package org.plumbline.results.resume;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.engine.Call;
import org.plumbline.engine.Execution;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Purpose;
import org.plumbline.results.journal.ObservationEntry;
import org.plumbline.results.journal.ObservationEntry.Address;
import org.plumbline.results.journal.ObservationIndex;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.ProblemEntry;

/**
 * What the models of an experiment had answered before this launch, to any question and any algorithm. Within a run, an
 * address stands for one setting and one seed, so a call that is found here is not paid for again. Any thread may use it.
 */
public final class PaidCalls {
    public static final PaidCalls NONE = new PaidCalls(Map.of(), Map.of());

    /** The keys whose values only go into formulas. */
    private static final List<String> FORMULAS = List.of("formulas", "data");

    /** An entry of the journal, and the problem that it was made for. */
    private record Paid(ObservationEntry entry, ProblemEntry problem) {}

    /** The earlier problems that have one model. It is equal only to itself. */
    private static final class Model {
        final List<EarlierProblem> problems = new ArrayList<>();
    }

    /** @param journal the file that the run replays, if it has begun */
    private record ModelRun(Model model, int run, Optional<Path> journal) {}

    private final Map<String, Model> byLabel;

    /** The sizes that the files of the launch's own folder had when it was opened. */
    private final Map<Path, Long> ownSizes;

    private final Map<ModelRun, Map<Address, Paid>> loaded = CacheBuilder.newBuilder()
            .softValues()
            .<ModelRun, Map<Address, Paid>>build()
            .asMap();

    private PaidCalls(Map<String, Model> byLabel, Map<Path, Long> ownSizes) {
        this.byLabel = byLabel;
        this.ownSizes = ownSizes;
    }

    /** With {@code keep}, each model is taken for the earlier one that is most like it. */
    static PaidCalls of(EarlierProblems earlier, Manifest wanted, Layout own, boolean keep) {
        Map<Object, Model> models = new HashMap<>();
        Map<String, Model> byLabel = new HashMap<>();
        Map<Path, Long> ownSizes = new HashMap<>();
        for (ProblemEntry problem : wanted.problems()) {
            if (problem.costly()) {
                byLabel.put(problem.label(), models.computeIfAbsent(earlier.modelOf(problem), absent -> {
                    List<EarlierProblem> like = earlier.like(problem);
                    return model(like, keep && !like.isEmpty() ? like.get(0).entry() : problem, own, ownSizes);
                }));
            }
        }
        byLabel.values().removeIf(model -> model.problems.isEmpty());
        return new PaidCalls(byLabel, ownSizes);
    }

    /** Runs of one folder share calls only if the model repeats itself; else each of its answers is worth having. */
    private static Model model(
            List<EarlierProblem> like, ProblemEntry reference, Layout own, Map<Path, Long> ownSizes) {
        Model model = new Model();
        for (EarlierProblem earlier : like) {
            boolean isOwn = earlier.layout().equals(own);
            if (earlier.looksLike(reference)
                    && earlier.replies().generation()
                            == reference.model().replies().generation()
                    && (!isOwn || reference.model().replies().areRepeatable())) {
                model.problems.add(earlier);
                for (int run = 0; isOwn && run <= earlier.manifest().runs(); run++) {
                    earlier.logs(run)
                            .forEach(file -> ownSizes.put(file, file.toFile().length()));
                }
            }
        }
        return model;
    }

    /**
     * Answers what it can of a run's calls, or with 0 of a comparison's, and passes the others on.
     *
     * @param journal the run's own, which answers for itself without being held in memory
     */
    public Execution before(Execution execution, ProblemEntry problem, int run, Path journal) {
        Map<Address, Paid> paid =
                of(problem, run, Optional.of(journal).filter(file -> ownSizes.getOrDefault(file, 0L) > 0));
        if (paid.isEmpty()) {
            return execution;
        }
        return new Execution() {
            @Override
            public void start(Call call) {
                settle(call, execution::start);
            }

            @Override
            public void run(Call call) {
                settle(call, execution::run);
            }

            @Override
            public void awaited(Call call) {
                execution.awaited(call);
            }

            private void settle(Call call, Consumer<Call> otherwise) {
                Paid earlier = call.isWanted() ? paid.get(Address.of(call.request())) : null;
                Observation observation = earlier == null ? null : earlier.entry.observation();
                if (observation != null) {
                    call.complete(observation);
                } else if (earlier != null && failsAlike(earlier.problem, problem)) {
                    call.fail(new SimulationException(earlier.entry.error()));
                } else {
                    otherwise.accept(call);
                }
            }
        };
    }

    /**
     * What a new run is to start from: all that its searches have observed in other folders, if one of them had other
     * formulas. After any other change the run goes as if it were the first, and only pays less.
     */
    public List<ObservationEntry> known(ProblemEntry problem, int run) {
        Model model = byLabel.get(problem.label());
        if (model == null
                || model.problems.stream()
                        .allMatch(earlier ->
                                earlier.resumable() || formulas(earlier.entry()).equals(formulas(problem)))) {
            return List.of();
        }
        return of(problem, run, Optional.empty()).values().stream()
                .filter(paid -> paid.entry.observation() != null || failsAlike(paid.problem, problem))
                .map(Paid::entry)
                .filter(entry -> List.of(Purpose.SEARCH, Purpose.SCENARIO)
                        .contains(entry.address().purpose()))
                .toList();
    }

    /** A reply also fails if it has no value for an objective, so a failure holds only for the same objectives. */
    private static boolean failsAlike(ProblemEntry before, ProblemEntry now) {
        return now.aims().toleratesFailures()
                && before.aims().objectives().equals(now.aims().objectives())
                && formulas(before).equals(formulas(now))
                && below(List.of("missing"), before).equals(below(List.of("missing"), now));
    }

    static Map<String, String> formulas(ProblemEntry problem) {
        return below(FORMULAS, problem);
    }

    private static Map<String, String> below(List<String> keys, ProblemEntry problem) {
        return Maps.filterKeys(problem.settings(), key -> Changes.isAmong(key, keys));
    }

    private Map<Address, Paid> of(ProblemEntry problem, int run, Optional<Path> journal) {
        Model model = byLabel.get(problem.label());
        return model == null ? Map.of() : loaded.computeIfAbsent(new ModelRun(model, run, journal), this::load);
    }

    private Map<Address, Paid> load(ModelRun wanted) {
        Map<Address, Paid> paid = new LinkedHashMap<>();
        for (EarlierProblem earlier : wanted.model.problems) {
            for (Path file : earlier.logs(wanted.run)) {
                if (wanted.run <= earlier.manifest().runs() && Files.exists(file)) {
                    try (ObservationIndex index = ObservationIndex.of(file)) {
                        List<ObservationEntry> entries = wanted.journal.equals(Optional.of(file))
                                ? index.known()
                                : index.reusable(ownSizes.getOrDefault(file, Long.MAX_VALUE));
                        entries.forEach(entry -> paid.merge(
                                entry.address(),
                                new Paid(entry, earlier.entry()),
                                (first, second) -> first.entry.observation() == null ? second : first));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e.getMessage(), e);
                    }
                }
            }
        }
        return paid;
    }
}
