package org.plumbline.problems.workers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.api.problem.ProblemContext;

/**
 * Tells when calls that run at once write over a file of their common folder, where one may read what another wrote. A
 * file that only grows is a log, and one that is written once belongs to one call. Any thread may use it.
 */
final class SharedFileWatch {
    /** A habit shows within the first calls, so later ones pay nothing. */
    private static final int LOOKS = 100;

    private static final int MOST_FILES = 500;

    /** A single one may be somebody saving a file. */
    private static final int REWRITES_OF_A_HABIT = 2;

    /** The four calls that {@code check} makes side by side stay below this: it judges by their replies. */
    private static final int LOOKS_BEFORE_A_NOTICE = 4;

    private final ProblemContext context;
    private final Map<Path, BasicFileAttributes> seen = new HashMap<>();
    private volatile int looks;
    private int looksWithARewrite;

    SharedFileWatch(ProblemContext context) {
        this.context = context;
    }

    /** Hears that a call has ended while another is in flight. */
    void overlapped() {
        if (looks < LOOKS) {
            look();
        }
    }

    private synchronized void look() {
        looks = looks + 1;
        try (Stream<Path> files = Files.list(context.folder())) {
            files.limit(MOST_FILES).filter(this::wasRewritten).toList().stream()
                    .sorted()
                    .findFirst()
                    .ifPresent(this::count);
        } catch (IOException | UncheckedIOException unlisted) {
            looks = LOOKS;
        }
    }

    private boolean wasRewritten(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            BasicFileAttributes before = now.isRegularFile() && now.size() > 0 ? seen.put(file, now) : null;
            return before != null
                    && now.size() <= before.size()
                    && !now.lastModifiedTime().equals(before.lastModifiedTime());
        } catch (IOException gone) {
            return false;
        }
    }

    private void count(Path rewritten) {
        if (++looksWithARewrite >= REWRITES_OF_A_HABIT && looks >= LOOKS_BEFORE_A_NOTICE) {
            looks = LOOKS;
            context.notice(
                    "shared-file",
                    "Calls that run at once write over the same files, such as " + rewritten.getFileName()
                            + ". If they also read them, settings are credited with each other's results; check tries"
                            + " that. Give each call a folder of its own with folder = private.");
        }
    }
}
