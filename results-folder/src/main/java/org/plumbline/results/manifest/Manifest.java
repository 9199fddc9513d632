package org.plumbline.results.manifest;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.engine.Budget;

/**
 * What {@code manifest.json} holds: all that a report, a resume or a merge needs beside the tables. The names of the
 * components are the keys of the file, so they are part of its format. A component that format 1 lacks is read as null
 * or 0 from an older file, and its constructor then gives it a default.
 *
 * @param product the version of Plumbline that last wrote the folder
 * @param name the stem of the experiment file
 * @param runs the planned runs of each pair, over all shards
 * @param shard the share of the runs that the folder holds; absent for all of them
 * @param stages the pairs whose budget has changed
 */
public record Manifest(
        int format,
        String product,
        String name,
        long seed,
        int runs,
        @Nullable Shard shard,
        List<ProblemEntry> problems,
        List<AlgorithmEntry> algorithms,
        List<Stages> stages) {
    /** The format that this version writes, and the newest that it reads. */
    public static final int FORMAT = 3;

    /**
     * A problem, after sweeps.
     *
     * @param block the label of its block in the file, which the problems of one sweep share
     * @param settings the values that shape a search
     * @param files the SHA-256 of each file that it reads, by its path from the experiment's folder
     * @param goal {@code minimize} or {@code maximize}
     * @param optimum the best true objective, if it is known
     * @param parallelism the workers that one run plans for
     * @param history those of the files that hold earlier observations
     * @param defaults the parameters of its plugin that are at their defaults
     */
    public record ProblemEntry(
            String label,
            String block,
            Map<String, String> swept,
            PluginEntry plugin,
            Map<String, String> settings,
            Map<String, String> files,
            String goal,
            List<Variable> variables,
            @Nullable Double optimum,
            boolean costly,
            boolean randomStart,
            Limits budget,
            Scoring scoring,
            Aims aims,
            int parallelism,
            List<String> history,
            List<String> defaults,
            ModelEntry model) {
        /** The setting of a problem whose range of seeds is not the usual one. */
        public static final String MAX_SEED = "max-seed";

        private static final int FIRST_PARALLELISM = 8;

        public ProblemEntry {
            aims = Objects.requireNonNullElse(aims, Aims.of(goal));
            parallelism = parallelism == 0 ? FIRST_PARALLELISM : parallelism;
            history = Objects.requireNonNullElse(history, List.of());
            defaults = Objects.requireNonNullElse(defaults, List.of());
            model = Objects.requireNonNullElse(model, ModelEntry.NONE);
        }

        public int maxSeed() {
            return Integer.parseInt(settings.getOrDefault(MAX_SEED, Integer.toString(Integer.MAX_VALUE)));
        }

        /** The same problem, with more known of its model. */
        public ProblemEntry with(ModelEntry.Replies shown) {
            return new ProblemEntry(
                    label,
                    block,
                    swept,
                    plugin,
                    settings,
                    files,
                    goal,
                    variables,
                    optimum,
                    costly,
                    randomStart,
                    budget,
                    scoring,
                    aims,
                    parallelism,
                    history,
                    defaults,
                    new ModelEntry(model.parameters(), model.environment(), shown));
        }

        /** Those of the files that the model reads. */
        public Map<String, String> modelFiles() {
            Map<String, String> read = new TreeMap<>(files);
            history.forEach(read::remove);
            model.replies().outputs().forEach(read::remove);
            return read;
        }
    }

    /**
     * What the runs on a problem are to achieve.
     *
     * @param requirements as {@code Requirement.parse} reads them
     * @param front the most settings in a trade-off
     * @param units the text that follows a value, by the name of a response or formula. Format 3 adds it
     * @param shares the responses and formulas whose limits were written in percent. Format 3 adds it
     */
    public record Aims(
            List<Objective> objectives,
            List<String> requirements,
            double confidence,
            boolean toleratesFailures,
            int front,
            Map<String, String> units,
            List<String> shares) {
        public Aims {
            shares = Objects.requireNonNullElse(shares, List.of());
            units = new TreeMap<>(Objects.requireNonNullElse(units, Map.of()));
        }

        /** The model's own value, and nothing else. */
        public static Aims of(String goal) {
            return new Aims(List.of(new Objective("objective", goal)), List.of(), 0.95, false, 20, Map.of(), List.of());
        }

        public boolean isTradeOff() {
            return objectives.size() > 1;
        }
    }

    /** A number of a reply, and whether to {@code minimize} or to {@code maximize} it. */
    public record Objective(String name, String goal) {}

    /**
     * An algorithm, after sweeps. Its components are as those of a problem.
     *
     * @param guarantee what it promises; empty if nothing, or if that is not recorded
     */
    public record AlgorithmEntry(
            String label,
            String block,
            Map<String, String> swept,
            PluginEntry plugin,
            Map<String, String> settings,
            List<String> defaults,
            int revision,
            String guarantee) {
        public AlgorithmEntry {
            defaults = Objects.requireNonNullElse(defaults, List.of());
            revision = Math.max(1, revision);
            guarantee = Objects.requireNonNullElse(guarantee, "");
        }
    }

    /** A plugin by its type, its jar or {@code built-in}, its version, and a hash of a third party's jars. */
    public record PluginEntry(String type, String origin, String version, String digest) {}

    /**
     * A variable; an ordered one holds numbers, and any other holds text.
     *
     * @param levels how many values it can take; 0 if that is not recorded
     * @param group the name of the list of which it is an element, a place or an item, if any
     * @param kind that list's: {@code vector}, {@code permutation} or {@code subset}
     */
    public record Variable(
            String name,
            boolean ordered,
            boolean real,
            boolean logScaled,
            int levels,
            @Nullable String group,
            @Nullable String kind) {

        public Variable(String name, boolean ordered) {
            this(name, ordered, false, false, 0, null, null);
        }
    }

    /**
     * How recommendations are scored.
     *
     * @param checkpointUnit {@code observations} or {@code iterations}
     * @param checkpoints those that the file gives; absent for the default
     * @param grows whether the final evaluation goes on while a verdict is undecided
     */
    public record Scoring(
            int finalEvaluation,
            int checkpointEvaluation,
            String checkpointUnit,
            @Nullable List<Long> checkpoints,
            boolean grows) {}

    /**
     * The budgets under which runs of a pair are replayed in turn; the last is the problem's.
     *
     * @param only the runs that they are for; absent for all that no other entry names
     */
    public record Stages(
            String problem,
            String algorithm,
            List<Limits> budgets,
            @Nullable List<Integer> only) {}

    /**
     * A budget, in which an absent limit is no limit.
     *
     * @param until of a stage that was taken back, the observations that the run had made by then
     */
    public record Limits(
            @Nullable Long observations,
            @Nullable Long iterations,
            @Nullable Long nanoseconds,
            @Nullable Long until) {
        public Limits(@Nullable Long observations, @Nullable Long iterations, @Nullable Long nanoseconds) {
            this(observations, iterations, nanoseconds, null);
        }

        /** This stage, taken back after so many observations. */
        public Limits takenBackAt(long reached) {
            return new Limits(observations, iterations, nanoseconds, until == null ? reached : until);
        }

        /** Whether no limit of this budget is below that of another. */
        public boolean covers(Limits other) {
            return budget().covers(other.budget());
        }

        public static Limits of(Budget budget) {
            return new Limits(
                    orNull(budget.observations()),
                    orNull(budget.iterations()),
                    budget.time().map(Duration::toNanos).orElse(null));
        }

        public Budget budget() {
            Budget budget = observations == null ? Budget.UNLIMITED : Budget.ofObservations(observations);
            budget = iterations == null ? budget : budget.and(Budget.ofIterations(iterations));
            return nanoseconds == null ? budget : budget.and(Budget.ofTime(Duration.ofNanos(nanoseconds)));
        }

        /** The limits in words, such as {@code 500 observations or 60 s}. */
        @Override
        public String toString() {
            StringJoiner limits = new StringJoiner(" or ").setEmptyValue("no limit");
            if (observations != null) {
                limits.add(String.format(Locale.ROOT, "%,d observations", observations));
            }
            if (iterations != null) {
                limits.add(String.format(Locale.ROOT, "%,d iterations", iterations));
            }
            if (nanoseconds != null) {
                limits.add(
                        BigDecimal.valueOf(nanoseconds, 9).stripTrailingZeros().toPlainString() + " s");
            }
            return limits.toString();
        }

        private static @Nullable Long orNull(OptionalLong limit) {
            return limit.isPresent() ? limit.getAsLong() : null;
        }
    }

    /** Whether the folder is to hold a run. */
    public boolean holds(Pair pair, int run) {
        return shard == null || shard.holds(pair, run);
    }

    /** Whether {@code visited.csv} has rows for a problem. */
    public boolean listsVisits(ProblemEntry problem) {
        return problem.costly() || runs == 1;
    }

    /** The same experiment, in today's format. */
    public Manifest with(@Nullable Shard share, List<Stages> history) {
        return new Manifest(FORMAT, product, name, seed, runs, share, problems, algorithms, history);
    }

    /** The same experiment, with more known of its problems. */
    public Manifest withProblems(List<ProblemEntry> known) {
        return new Manifest(format, product, name, seed, runs, shard, known, algorithms, stages);
    }

    /** Every pair, in the order of the plan. */
    public List<Pair> pairs() {
        return problems.stream()
                .flatMap(problem -> algorithms.stream().map(algorithm -> new Pair(problem.label(), algorithm.label())))
                .toList();
    }

    /** The number of runs that the folder holds when it is finished. */
    public long plannedRuns() {
        return pairs().stream()
                .mapToLong(pair -> shard == null ? runs : shard.count(pair, runs))
                .sum();
    }
}
