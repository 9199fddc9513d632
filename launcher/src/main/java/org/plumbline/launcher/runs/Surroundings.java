package org.plumbline.launcher.runs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.space.Point;
import org.plumbline.results.journal.UntestedLog;

/** What a problem is told of its experiment. */
public record Surroundings(
        Path folder,
        Path logs,
        int workers,
        BiConsumer<String, String> notices,
        ObjIntConsumer<Point> retractions,
        Optional<UntestedLog> untested)
        implements ProblemContext {
    @Override
    public void notice(String key, String text) {
        notices.accept(key, text);
    }

    @Override
    public void retract(Point solution, int seed) {
        retractions.accept(solution, seed);
    }

    @Override
    public void untested(Object series, Point solution, int seed) {
        untested.ifPresent(log -> log.put(series, solution, seed));
    }

    @Override
    public void tested(Object series) {
        untested.ifPresent(log -> log.remove(series));
    }
}
