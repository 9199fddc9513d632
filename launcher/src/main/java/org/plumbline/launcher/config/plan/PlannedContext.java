package org.plumbline.launcher.config.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.space.Point;

/**
 * A context that also knows what the experiment asks of the problem.
 *
 * @param dependencies hears each formula on which the observations depend
 */
public record PlannedContext(
        ProblemContext around, ModelResponses used, Definitions definitions, Consumer<String> dependencies)
        implements ProblemContext {
    @Override
    public List<String> objectives() {
        return used.markingAReply();
    }

    @Override
    public List<String> responses() {
        return used.all(List.of());
    }

    @Override
    public void dependsOn(String formula) {
        dependencies.accept(formula);
    }

    @Override
    public Path folder() {
        return around.folder();
    }

    @Override
    public Path logs() {
        return around.logs();
    }

    @Override
    public int workers() {
        return around.workers();
    }

    @Override
    public void notice(String key, String text) {
        around.notice(key, text);
    }

    @Override
    public boolean isExamined() {
        return around.isExamined();
    }

    @Override
    public void explain(Point solution, String response, String source) {
        around.explain(solution, response, source);
    }

    @Override
    public void retract(Point solution, int seed) {
        around.retract(solution, seed);
    }

    @Override
    public void untested(Object series, Point solution, int seed) {
        around.untested(series, solution, seed);
    }

    @Override
    public void tested(Object series) {
        around.tested(series);
    }
}
