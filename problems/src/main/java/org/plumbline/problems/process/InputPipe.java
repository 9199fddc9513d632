package org.plumbline.problems.process;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The standard input of a child, as Linux shows it under /proc: whether it holds unread bytes, and whether the child or
 * one of its descendants is blocked in reading it. On other systems nothing is known.
 */
final class InputPipe {
    static final Path PROC = Path.of("/proc");
    private static final boolean SHOWN = Files.exists(PROC.resolve("thread-self/wchan"));

    private final long pid;

    /** Whether it was gone, or going, before its first request reached the pipe. */
    private volatile boolean goneAtOnce;

    private volatile boolean released;
    private @Nullable ChildThreads threads;
    private @Nullable InputStream unread;

    /** Call this before anything is sent. */
    InputPipe(Process process) {
        pid = process.pid();
        try {
            if (SHOWN) {
                find();
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The process has ended, or is not ours to look at.
        }
    }

    /**
     * Opens the pipe that the child holds and this JVM writes to. The child's descriptor 0 is no guide to it: a shell
     * puts a file or a here-document there for as long as it reads that.
     */
    private void find() throws IOException {
        Set<Path> held = new HashSet<>(pipes(Long.toString(pid)).values());
        goneAtOnce = held.isEmpty();
        for (Map.Entry<Path, Path> end : pipes("self").entrySet()) {
            Path descriptor = end.getKey();
            if (held.contains(end.getValue())
                    && Files.getPosixFilePermissions(descriptor, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
                unread = new FileInputStream(descriptor.toFile());
                // The exit of the child closes the descriptor, whose number may then go to another file.
                if (target(descriptor).equals(Optional.of(end.getValue()))) {
                    threads = new ChildThreads(pid, end.getValue());
                } else {
                    release();
                    goneAtOnce = true;
                }
                return;
            }
        }
    }

    /** The name of each pipe that a process has open, by its descriptor. */
    private static Map<Path, Path> pipes(String process) throws IOException {
        Map<Path, Path> pipes = new HashMap<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(PROC.resolve(process + "/fd"))) {
            for (Path descriptor : descriptors) {
                target(descriptor)
                        .filter(file -> file.toString().startsWith("pipe:"))
                        .ifPresent(file -> pipes.put(descriptor, file));
            }
        }
        return pipes;
    }

    private static Optional<Path> target(Path descriptor) {
        try {
            return Optional.of(Files.readSymbolicLink(descriptor));
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    /**
     * Whether a request is known to be unread. This still holds once the child has exited. A parser may stop at the
     * closing brace, so a line break alone does not count.
     */
    boolean isUnread() {
        try {
            return goneAtOnce || (unread != null && unread.available() > 1);
        } catch (IOException e) {
            return false;
        }
    }

    /** Hears that a request could not be written. */
    void refused() {
        if (!released) {
            goneAtOnce = true;
        }
    }

    /** Gives up the second handle on the pipe, by which unread bytes are seen. */
    void release() {
        released = true;
        try {
            if (unread != null) {
                unread.close();
            }
        } catch (IOException e) {
            // Nothing was read through it, so nothing is lost.
        }
        unread = null;
    }

    Activity activity() {
        return threads == null ? Activity.UNCLEAR : threads.activity();
    }
}
