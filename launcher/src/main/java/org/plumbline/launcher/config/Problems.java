package org.plumbline.launcher.config;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.settings.Setting;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Point;
import org.plumbline.engine.StopRule;
import org.plumbline.engine.formulas.StatedFormulas;
import org.plumbline.engine.random.Seeds;
import org.plumbline.launcher.config.faults.Faults;
import org.plumbline.launcher.config.history.Histories;
import org.plumbline.launcher.config.keys.AimKeys;
import org.plumbline.launcher.config.keys.Canonical;
import org.plumbline.launcher.config.keys.EvaluationSizes;
import org.plumbline.launcher.config.keys.FormulaKeys;
import org.plumbline.launcher.config.keys.ObjectivesKey;
import org.plumbline.launcher.config.keys.RunLimits;
import org.plumbline.launcher.config.keys.Start;
import org.plumbline.launcher.config.plan.Aims;
import org.plumbline.launcher.config.plan.History;
import org.plumbline.launcher.config.plan.Label;
import org.plumbline.launcher.config.plan.ModelResponses;
import org.plumbline.launcher.config.plan.PlannedContext;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.plugins.Plugin;

/** Reads the problems of an experiment, and opens each one to check it against the rest of the file. */
final class Problems {
    private static final List<String> RESERVED =
            List.of("type", "sweep", "goal", "start", "budget", "stop", "checkpoints");

    /** A variant as far as it can be read without its problem; the position is its place in the plan. */
    private record Draft(
            int position, Label label, Optional<Goal> goal, Optional<Setting> start, RunLimits terms, AimKeys aims) {}

    /** What a problem is opened with. */
    private record Opening(Settings settings, ModelResponses responses, Definitions definitions) {}

    /** The variants that one open problem serves. */
    private record Family(Configured<ProblemProvider> configured, Opening opening, List<Draft> drafts) {}

    /** What a variant comes to on its open problem. */
    private record Resolved(
            Aims aims,
            Optional<Point> start,
            History history,
            ProblemPlan.Traits traits,
            Map<String, String> notices) {}

    /** What is worked out once for a family, since a parameter may be a long list. */
    private record Shared(
            Configured<ProblemProvider> configured, Map<String, Object> written, Map<String, String> identity) {}

    final PluginSection<ProblemProvider> section;
    private final RunLimits fileTerms;
    private final AimKeys fileAims;
    private final EvaluationSizes evaluation;
    private final Algorithms algorithms;
    private final Faults faults;
    private final Map<Opening, Family> families = new LinkedHashMap<>();
    private final Map<Integer, ProblemPlan> plans = new TreeMap<>();
    private int drafts;

    Problems(
            Setting given,
            Catalogue catalogue,
            RunLimits fileTerms,
            AimKeys fileAims,
            Map<String, Setting> inputs,
            EvaluationSizes evaluation,
            Algorithms algorithms,
            Faults faults) {
        this.fileTerms = fileTerms;
        this.fileAims = fileAims;
        this.evaluation = evaluation;
        this.algorithms = algorithms;
        this.faults = faults;
        section = new PluginSection<>(
                given, catalogue.problems(), catalogue.warnings(), RESERVED, AimKeys.KEYS, inputs, faults);
    }

    /** Reads the problems, after the algorithms have been read. */
    List<ProblemPlan> read(ProblemContext context, long seed) {
        section.forEach(this::draft);
        // Each family is let go once it is read, to leave room for the plans of a large sweep.
        for (Iterator<Family> left = families.values().iterator(); left.hasNext(); left.remove()) {
            Family family = left.next();
            Plugin<ProblemProvider> plugin = family.configured.plugin();
            Settings settings = family.configured.settings();
            faults.attempt(plugin, settings.source(), () -> {
                List<String> sent = new ArrayList<>();
                Definitions definitions = family.opening.definitions;
                try (Problem problem = plugin.provider()
                        .create(
                                settings,
                                new PlannedContext(context, family.opening.responses, definitions, sent::add))) {
                    complete(
                            family,
                            problem,
                            FormulaKeys.usedIn(sent, definitions),
                            new Histories(context.folder(), problem.space(), new Seeds(seed, problem.maxSeed())));
                    return family;
                }
            });
        }
        return List.copyOf(plans.values());
    }

    private void draft(PluginSection.Entry<ProblemProvider> entry) {
        RunLimits terms = fileTerms.replacedBy(entry.keys(), faults);
        if (!terms.budgeted()) {
            algorithms
                    .needsBudget()
                    .ifPresent(algorithm -> faults.add(entry.block()
                            .error("needs a budget, since " + algorithm.path()
                                    + " does not stop by itself; add one such as budget.observations = 10000")));
        }
        AimKeys aims = fileAims.replacedBy(entry.keys(), faults);
        Optional<Setting> goal = entry.keys().find("goal");
        if (goal.isPresent() && aims.source(AimKeys.OBJECTIVES).isPresent()) {
            faults.add(
                    goal.get().error("stands beside objectives, which give each its own goal; remove one of the two"));
        }
        if (aims.objectives().size() > 1) {
            algorithms.requireTradeOffs(entry.block(), aims.aims(Goal.MINIMIZE));
        }
        Draft draft = new Draft(
                drafts++,
                entry.label(),
                entry.keys().read("goal", ObjectivesKey::goal),
                entry.keys().find("start"),
                terms,
                aims);
        entry.configured()
                .ifPresent(configured -> families.computeIfAbsent(
                                new Opening(
                                        configured.settings(),
                                        aims.aims(Goal.MINIMIZE).responses(),
                                        aims.formulas().definitions()),
                                opening -> new Family(configured, opening, new ArrayList<>(1)))
                        .drafts
                        .add(draft));
    }

    private void complete(Family family, Problem problem, Definitions sent, Histories histories) {
        Setting block = family.configured.settings().source();
        algorithms.check(block, problem.space());
        Map<String, String> identity = sent.names().isEmpty()
                ? family.configured.identity()
                : Canonical.identity(
                        family.configured.identity(), Map.of(ProblemPlan.MODEL_DEFINITIONS, FormulaKeys.shaping(sent)));
        Shared shared = new Shared(family.configured, family.configured.written(), identity);
        boolean takesConstraints = PluginSection.declares(family.configured.plugin(), "constraints");
        Map<List<Object>, ProblemPlan.Traits> knownTraits = new HashMap<>();
        for (Draft draft : family.drafts) {
            Optional<Aims> resolved = resolve(draft, problem, block);
            if (resolved.isEmpty()) {
                continue;
            }
            Aims aims = resolved.get();
            draft.aims.requirements().refuseVariables(problem.space(), takesConstraints, faults);
            Optional<Point> start =
                    faults.attempt(() -> start(draft, problem, block)).orElse(Optional.empty());
            Map<String, String> notices = notices(draft);
            start.flatMap(problem.space()::brokenBy)
                    .ifPresent(constraint -> notices.put(
                            "baseline",
                            "The start breaks the constraint " + constraint
                                    + ", so it is only the baseline that answers are measured against."));
            History history = faults.attempt(
                            () -> histories.read(draft.aims.history(), draft.label, aims, notices::put))
                    .orElse(History.NONE);
            if (start.isPresent() || problem.space().canSample()) {
                ProblemPlan.Traits traits = knownTraits.computeIfAbsent(
                        List.of(aims, history.files()), key -> ProblemTraits.of(problem, aims, start, history.files()));
                checkStop(draft.terms, aims, traits, block);
                plans.put(draft.position, plan(shared, draft, new Resolved(aims, start, history, traits, notices)));
            }
        }
    }

    /** Empty if a formula is at fault. */
    private Optional<Aims> resolve(Draft draft, Problem problem, Setting block) {
        if (!draft.aims.checkFormulas(problem, faults)) {
            return Optional.empty();
        }
        Aims aims = draft.aims.aims(draft.goal.orElseGet(problem::goal));
        StatedFormulas formulas = aims.formulas(problem.definitions(), problem.space(), draft.aims.origins());
        aims.objectiveNames().stream()
                .filter(name -> formulas.defines(name)
                        && !formulas.early().subject(name).isLinearInMeans())
                .forEach(name -> algorithms.requireStatistics(block, name));
        return Optional.of(aims.resolvedBy(formulas));
    }

    private static Optional<Point> start(Draft draft, Problem problem, Setting block) {
        Optional<Point> start =
                draft.start.map(given -> Start.read(given, problem.space())).orElseGet(problem::start);
        if (start.filter(problem.space()::contains).isEmpty()
                && !problem.space().canSample()) {
            throw block.error("needs a start, since no solution was found that satisfies its constraints");
        }
        return start;
    }

    private void checkStop(RunLimits terms, Aims aims, ProblemPlan.Traits traits, Setting block) {
        StopRule stop = terms.stop();
        if (aims.isTradeOff()) {
            if (stop.stopsAtOptimum()
                    || stop.objective().isPresent()
                    || stop.improvement().isPresent()
                    || stop.tolerance(0).isPresent()) {
                faults.add(terms.stopSource()
                        .error("needs one objective, but " + block.path()
                                + " asks for a trade-off; end it by a budget"));
            }
            return;
        }
        if (stop.stopsAtOptimum() && traits.optimum().isEmpty()) {
            faults.add(terms.stopSource().error("has at-optimum, but " + block.path() + " does not know its optimum"));
        }
        if (stop.improvement().isPresent() && !traits.knowsObjective() && evaluation.leastAtEnd() == 0) {
            faults.add(terms.stopSource()
                    .error("has improvement, but the start of " + block.path()
                            + " has no known objective and evaluation.final is 0"));
        }
    }

    /** What concerns the whole file is said once, with the first problem. */
    private Map<String, String> notices(Draft draft) {
        Map<String, String> notices = new LinkedHashMap<>(draft.position == 0 ? faults.notices() : Map.of());
        draft.aims.notice(draft.terms.budget(), evaluation.leastAtEnd(), notices::put);
        return notices;
    }

    private ProblemPlan plan(Shared shared, Draft draft, Resolved resolved) {
        Aims aims = resolved.aims;
        ProblemPlan.Traits traits = resolved.traits;
        Plugin<ProblemProvider> plugin = shared.configured.plugin();
        Optional<Map<String, String>> start = resolved.start.map(known -> Start.values(known, traits.columns()));
        Map<String, Object> own = ImmutableMap.of(
                "goal",
                Canonical.word(aims.objectives().get(0).goal()),
                "start",
                Start.plain(resolved.start, traits.columns()));

        Map<String, Object> written = new LinkedHashMap<>(shared.written);
        written.putAll(own);
        if (!draft.aims.objectives().isEmpty()) {
            written.remove("goal");
        }
        written.putAll(Maps.filterKeys(draft.aims.filledIn(), key -> !PluginSection.declares(plugin, key)));
        written.putAll(draft.terms.written());
        section.filled(draft.label, written);

        Map<String, Object> shaping = new HashMap<>(own);
        shaping.put("stop", draft.terms.plainStop());
        draft.aims
                .shaping()
                .forEach((key, value) ->
                        shaping.put(PluginSection.declares(plugin, key) ? "top-level " + key : key, value));
        return new ProblemPlan(
                draft.label,
                plugin,
                shared.configured.settings(),
                aims,
                resolved.history,
                draft.aims.parallelism(),
                start,
                draft.terms.budget(),
                draft.terms.stop(),
                draft.terms.checkpoints(),
                evaluation.leastAtEnd(),
                evaluation.atEnd().isPresent(),
                evaluation.atCheckpointsOf(traits),
                traits,
                draft.aims.origins(),
                ImmutableMap.copyOf(resolved.notices),
                Canonical.identity(shared.identity, shaping));
    }
}
