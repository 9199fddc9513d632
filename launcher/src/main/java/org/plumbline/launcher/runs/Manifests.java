package org.plumbline.launcher.runs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.settings.Parameter;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Group;
import org.plumbline.engine.Checkpoints;
import org.plumbline.launcher.config.plan.Aims;
import org.plumbline.launcher.config.plan.AlgorithmPlan;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.notation.HoconWriter;
import org.plumbline.launcher.plugins.Plugin;
import org.plumbline.launcher.plugins.jars.Product;
import org.plumbline.results.files.Digests;
import org.plumbline.results.files.Packer;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.AlgorithmEntry;
import org.plumbline.results.manifest.Manifest.Limits;
import org.plumbline.results.manifest.Manifest.PluginEntry;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.Manifest.Scoring;
import org.plumbline.results.manifest.Manifest.Variable;
import org.plumbline.results.manifest.ModelEntry;
import org.plumbline.results.manifest.Shard;
import org.plumbline.results.manifest.UsualInputs;
import org.plumbline.results.resume.Destination;
import org.plumbline.results.resume.WantedExperiment;
import org.plumbline.sheets.InputFiles;
import org.plumbline.text.BadInputException;

/** Describes a plan as a results folder records it. */
public final class Manifests {
    private final Plan plan;
    private final Map<Path, Map<String, String>> hashed = new HashMap<>();

    private Manifests(Plan plan) {
        this.plan = plan;
    }

    /** The manifest of a plan that has not run before. It hashes the files that the problems read. */
    public static Manifest of(Plan plan, @Nullable Shard shard) {
        return new Manifest(
                Manifest.FORMAT,
                Product.version(),
                stem(plan.file()),
                plan.seed(),
                plan.runs(),
                shard,
                plan.problems().stream().map(new Manifests(plan)::entry).toList(),
                plan.algorithms().stream().map(Manifests::entry).toList(),
                List.of());
    }

    /** Finds a plan's results folder: the one that is named, or else a default one below the current folder. It
     * takes the models to be unchanged, until a {@link ModelCheck} has asked them. */
    public static Destination destination(Plan plan, @Nullable Path out, boolean keep, @Nullable Shard shard)
            throws IOException {
        WantedExperiment wanted = new WantedExperiment(of(plan, shard), plan.folder(), keep);
        return (out == null ? Destination.under(Layout.defaults(), wanted) : Destination.at(out, wanted))
                .assumingEarlierModels();
    }

    private static String stem(Path file) {
        String name = file.getFileName().toString();
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return stem.matches("\\.*") ? name : stem;
    }

    private ProblemEntry entry(ProblemPlan problem) {
        ProblemPlan.Traits traits = problem.traits();
        Map<String, String> settings = new TreeMap<>(problem.identity());
        if (problem.stop().improvement().isPresent() && !traits.knowsObjective()) {
            // The stop rule then rests on the start's evaluation, whose size thus shapes the search.
            settings.put("evaluation.final", Integer.toString(problem.finalEvaluation()));
        }
        if (traits.maxSeed() < Integer.MAX_VALUE) {
            settings.put(ProblemEntry.MAX_SEED, Integer.toString(traits.maxSeed()));
        }
        Map<String, String> files = new TreeMap<>();
        traits.inputs().forEach(input -> files.putAll(hashed.computeIfAbsent(input, this::hashes)));
        for (Path source : plan.sources()) {
            String name = name(source);
            if (files.containsKey(name)
                    && !problem.settings().plain().toString().contains(name)) {
                // The experiment only lies in a folder of inputs, and a larger budget must not read as an edited model.
                files.remove(name);
            }
        }
        Aims aims = problem.aims();
        return new ProblemEntry(
                problem.label().text(),
                problem.label().block(),
                problem.label().swept(),
                entry(problem.plugin()),
                UsualInputs.addedTo(settings, traits.given()),
                files,
                word(problem.goal()),
                traits.columns().stream()
                        .map(column -> new Variable(
                                column.name(),
                                column.ordered(),
                                column.real(),
                                column.logScaled(),
                                column.levels(),
                                column.group().map(Group::name).orElse(null),
                                column.group()
                                        .map(group -> group.kind().name().toLowerCase(Locale.ROOT))
                                        .orElse(null)))
                        .toList(),
                traits.optimum().orElse(null),
                traits.costly(),
                problem.start().isEmpty(),
                Limits.of(problem.budget()),
                new Scoring(
                        problem.finalEvaluation(),
                        problem.checkpointEvaluation(),
                        problem.checkpointsInForce().countIterations() ? "iterations" : "observations",
                        problem.checkpoints().map(Checkpoints::values).orElse(null),
                        !problem.finalEvaluationGiven() && !aims.requirements().isEmpty()),
                entry(aims),
                problem.parallelism(),
                problem.history().files().stream().map(this::name).toList(),
                defaults(problem.plugin(), problem.settings()),
                traits.costly() ? model(problem) : ModelEntry.NONE);
    }

    private static ModelEntry model(ProblemPlan problem) {
        List<String> parameters = Stream.concat(
                        problem.plugin().description().parameters().stream()
                                .filter(Parameter::affectsObservations)
                                .map(Parameter::name),
                        Stream.of(ProblemPlan.MODEL_DEFINITIONS))
                .toList();
        return new ModelEntry(parameters, secrets(problem), ModelEntry.Replies.UNKNOWN);
    }

    /** Twelve bits tell nearly any two values apart, and give none away. They are 0 only if there is nothing secret. */
    private static int secrets(ProblemPlan problem) {
        Map<String, String> unstored = new TreeMap<>();
        for (Parameter<?> parameter : problem.plugin().description().parameters()) {
            problem.settings()
                    .source()
                    .find(parameter.name())
                    .filter(any -> parameter.isSecret())
                    .ifPresent(given -> {
                        unstored.putAll(given.environment());
                        if (!parameter.affectsResults()) {
                            unstored.put(parameter.name(), HoconWriter.canonical(given.plain()));
                        }
                    });
        }
        return unstored.isEmpty() ? 0 : 1 + (int) (Digests.of(new Packer().text(unstored.toString())) & 0xFFF);
    }

    private static Manifest.Aims entry(Aims aims) {
        return new Manifest.Aims(
                aims.objectives().stream()
                        .map(objective -> new Manifest.Objective(objective.name(), word(objective.goal())))
                        .toList(),
                aims.requirements().stream().map(Object::toString).toList(),
                aims.confidence(),
                aims.toleratesFailures(),
                aims.front(),
                aims.units(),
                aims.requirements().stream()
                        .filter(Requirement::isPercent)
                        .map(Requirement::response)
                        .distinct()
                        .toList());
    }

    private static String word(Goal goal) {
        return goal.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> defaults(Plugin<?> plugin, Settings settings) {
        return plugin.description().parameters().stream()
                .filter(parameter -> parameter.affectsResults()
                        && parameter
                                .defaultValue()
                                .filter(usual -> usual.equals(settings.plain().get(parameter.name())))
                                .isPresent())
                .map(Parameter::name)
                .toList();
    }

    private static AlgorithmEntry entry(AlgorithmPlan algorithm) {
        return new AlgorithmEntry(
                algorithm.label().text(),
                algorithm.label().block(),
                algorithm.label().swept(),
                entry(algorithm.plugin()),
                new TreeMap<>(algorithm.identity()),
                defaults(algorithm.plugin(), algorithm.settings()),
                algorithm.plugin().description().revision(),
                algorithm.plugin().description().guarantee().orElse(""));
    }

    private static PluginEntry entry(Plugin<?> plugin) {
        return new PluginEntry(plugin.name(), plugin.origin(), plugin.version(), plugin.digest());
    }

    /** The hash of a file, or of each file below a folder. */
    private Map<String, String> hashes(Path input) {
        Map<String, String> hashes = new TreeMap<>();
        try {
            for (Path file : InputFiles.below(input)) {
                hashes.put(name(file), Digests.of(file));
            }
        } catch (IOException e) {
            throw new BadInputException(plan.file() + ": the input " + input + " cannot be read: " + e, e);
        }
        return hashes;
    }

    /** Files beside the experiment go by relative paths, so that the two can move together. */
    private String name(Path file) {
        Path normal = file.normalize();
        Path folder = plan.folder().normalize();
        boolean near = normal.getNameCount() > 0
                && folder.getNameCount() > 0
                && normal.startsWith(folder.getRoot().resolve(folder.getName(0)));
        return (near ? folder.relativize(normal) : normal).toString().replace(File.separatorChar, '/');
    }
}
