package org.plumbline.launcher.config.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Group;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Checkpoints;
import org.plumbline.engine.StopRule;
import org.plumbline.engine.random.Seeds;
import org.plumbline.launcher.plugins.Plugin;

/**
 * One problem of a plan, with every default filled in. It holds no open problem.
 *
 * @param start the value in each column; empty for a random start
 * @param checkpoints those that the file gives; empty for the default
 * @param finalEvaluation unless it was given, the least: it then grows while a verdict is undecided
 * @param origins for each name that the file optimizes or limits, the place and the key, such as {@code a.conf:7:
 *     requirements[1]}
 * @param notices what reading the experiment found worth saying, by key
 * @param identity each value that shapes a search, by its key below the block, in one form however it was typed: the
 *     type, the parameters that affect results, the goal, the start, the stop rule, and those of the objectives,
 *     requirements, front, history and parallelism that are not at their defaults
 */
public record ProblemPlan(
        Label label,
        Plugin<ProblemProvider> plugin,
        Settings settings,
        Aims aims,
        History history,
        int parallelism,
        Optional<Map<String, String>> start,
        Budget budget,
        StopRule stop,
        Optional<Checkpoints> checkpoints,
        int finalEvaluation,
        boolean finalEvaluationGiven,
        int checkpointEvaluation,
        Traits traits,
        Map<String, String> origins,
        Map<String, String> notices,
        Map<String, String> identity) {
    /**
     * What the problem said of itself when it was validated.
     *
     * @param columns its columns, in the order in which to show them
     * @param inputs the files that it reads and those of its history, as absolute paths
     * @param optimum its best true objective, for the aims in force
     * @param definitions its own data and formulas
     * @param given the usual value of each input that is not decided
     */
    public record Traits(
            List<Column> columns,
            boolean costly,
            List<Path> inputs,
            boolean knowsObjective,
            Optional<Double> optimum,
            Definitions definitions,
            int maxSeed,
            Map<String, Object> given) {}

    /** A variable as users see it; an ordered one holds numbers. */
    public record Column(
            String name, boolean ordered, boolean real, boolean logScaled, int levels, Optional<Group> group) {
        public static Column of(Space space, String name) {
            int position = space.positions(name)[0];
            Variable variable = space.columns().get(position);
            return new Column(
                    name,
                    variable.isOrdered(),
                    variable.isReal(),
                    variable.isLogScaled(),
                    variable.size(),
                    space.group(position));
        }
    }

    /** The key of the identity under which stand the data and formulas on which the observations depend. */
    public static final String MODEL_DEFINITIONS = "sent";

    public Seeds seeds(long root) {
        return new Seeds(root, traits.maxSeed());
    }

    /** The start in an open problem's space, unless it breaks a constraint and is only the baseline. */
    public Optional<Point> feasibleStart(Space space) {
        return start.map(space::anyPoint).filter(space::contains);
    }

    /** The goal of the first objective. */
    public Goal goal() {
        return aims.objectives().get(0).goal();
    }

    /** Makes the problem, which the caller closes. The context gets the plan's notices, and need not know its objectives. */
    public Problem open(ProblemContext context) {
        notices.forEach(context::notice);
        return plugin.provider()
                .create(settings, new PlannedContext(context, aims.responses(), aims.definitions(), formula -> {}));
    }

    public Checkpoints checkpointsInForce() {
        return checkpoints.orElseGet(() -> Checkpoints.across(budget));
    }
}
