package org.plumbline.problems.workers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.plumbline.api.problem.ProblemContext;

/**
 * Tells when calls that run at once write over a file of their common folder, where one may read what another wrote. A
 * file that only grows is a log, and one that is written once belongs to one call. Any thread may use it.
 */
final class SharedFileWatch {
    /** A habit shows within the first calls, so later ones pay nothing. */
    private static final int LOOKS = 100;

    private static final int MOST_FILES = 500;
    private static final int MOST_BYTES = 1 << 18;

    /** A single one may be somebody saving a file. */
    private static final int REWRITES_OF_A_HABIT = 2;

    /** The four calls that {@code check} makes side by side stay below this: it judges by their replies. */
    private static final int LOOKS_BEFORE_A_NOTICE = 4;

    private record Stamp(FileTime modified, long size) {}

    /** The first bytes of a file. */
    private record Head(int length, long checksum) {
        static Head of(byte[] bytes, int length) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes, 0, length);
            return new Head(length, checksum.getValue());
        }

        boolean begins(byte[] bytes) {
            return bytes.length >= length && equals(of(bytes, length));
        }
    }

    private final ProblemContext context;
    private final Map<Path, Stamp> stamps = new HashMap<>();
    private final Map<Path, Head> heads = new HashMap<>();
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

    /**
     * A date and a size cannot tell this, since an append changes one before the other. They only say which files to
     * read, which leaves out those that were there at the first look and have not changed.
     */
    private boolean wasRewritten(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            Stamp stamp = new Stamp(now.lastModifiedTime(), now.size());
            if (!now.isRegularFile() || stamp.equals(stamps.put(file, stamp)) || looks == 1) {
                return false;
            }
            try (InputStream content = Files.newInputStream(file)) {
                byte[] bytes = content.readNBytes(MOST_BYTES);
                Head before = bytes.length == 0 ? null : heads.put(file, Head.of(bytes, bytes.length));
                return before != null && !before.begins(bytes);
            }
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
