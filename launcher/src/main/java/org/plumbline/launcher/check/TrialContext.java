package org.plumbline.launcher.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.space.Point;
import org.plumbline.launcher.config.ValidationContext;

/** What a problem is given while it is examined. It passes each notice on once, however often the problem is opened. */
final class TrialContext implements ProblemContext {
    private final ValidationContext place;
    private final int workers;
    private volatile Consumer<String> notices;
    private final Set<String> keys = ConcurrentHashMap.newKeySet();
    private final AtomicInteger retries = new AtomicInteger();
    private final Map<List<String>, String> sources = new ConcurrentHashMap<>();
    private volatile boolean retracted;

    TrialContext(Path folder, int workers, Consumer<String> notices) {
        place = ValidationContext.in(folder, true);
        this.workers = workers;
        this.notices = notices;
    }

    @Override
    public Path folder() {
        return place.folder();
    }

    @Override
    public Path logs() {
        return place.logs();
    }

    @Override
    public int workers() {
        return workers;
    }

    @Override
    public boolean isExamined() {
        return true;
    }

    @Override
    public void notice(String key, String text) {
        if (key.equals("retried")) {
            retries.incrementAndGet();
        }
        if (keys.add(key)) {
            notices.accept(text);
        }
    }

    @Override
    public void explain(Point solution, String response, String source) {
        sources.putIfAbsent(List.of(solution.toString(), response), source);
    }

    @Override
    public void retract(Point solution, int seed) {
        retracted = true;
    }

    /** Sends further notices elsewhere. */
    void redirect(Consumer<String> further) {
        notices = further;
    }

    /** How many tries of a command have failed and been made again. */
    int retries() {
        return retries.get();
    }

    /** Whether the problem itself has found a reply that cannot be trusted. */
    boolean hasRetracted() {
        return retracted;
    }

    /** Where a response was read in the first call at a setting, if the problem has said. */
    Optional<String> source(Point setting, String response) {
        return Optional.ofNullable(sources.get(List.of(setting.toString(), response)));
    }

    /** Whether a response was not found, so that a notice may point at files among the logs. */
    boolean hasUnreadOutput() {
        return keys.stream().anyMatch(key -> key.startsWith("unread-"));
    }

    void removeLogs() {
        place.close();
    }
}
