package org.plumbline.problems.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The standard input of a child, as Linux shows it under /proc: whether it holds unread bytes, and whether the child or
 * one of its descendants is blocked in reading it. On other systems nothing is known.
 */
final class InputPipe {
    private static final Path PROC = Path.of("/proc");
    private static final boolean SHOWN = Files.exists(PROC.resolve("thread-self/wchan"));
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int MOST_LOOKS = 5;

    private enum ThreadState {
        READS_THE_PIPE,
        /** It runs, or sleeps for a set time. */
        ACTIVE,
        /** It waits for any of several files, or for something that is not shown. */
        MAY_WATCH_THE_PIPE,
        PASSIVE
    }

    private final long pid;
    private final boolean goneAtOnce;
    private @Nullable Path pipe;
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
        goneAtOnce = unread == null && !process.isAlive();
    }

    /**
     * Opens the pipe that the child holds and this JVM writes to. The child's descriptor 0 is no guide to it: a shell
     * puts a file or a here-document there for as long as it reads that.
     */
    private void find() throws IOException {
        Set<Path> held = new HashSet<>(pipes(Long.toString(pid)).values());
        for (Map.Entry<Path, Path> end : pipes("self").entrySet()) {
            Path descriptor = end.getKey();
            if (held.contains(end.getValue())
                    && Files.getPosixFilePermissions(descriptor, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
                unread = new FileInputStream(descriptor.toFile());
                // The exit of the child closes the descriptor, whose number may then go to another file.
                if (target(descriptor).equals(Optional.of(end.getValue()))) {
                    pipe = end.getValue();
                } else {
                    release();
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

    /** Gives up the second handle on the pipe, by which unread bytes are seen. */
    void release() {
        try {
            if (unread != null) {
                unread.close();
            }
        } catch (IOException e) {
            // Nothing was read through it, so nothing is lost.
        }
        unread = null;
    }

    /** Threads are looked at one by one, so one that wakes or ends meanwhile can mislead a look. Two must agree. */
    Activity activity() {
        Activity seen = look();
        for (int looks = 1; looks < MOST_LOOKS; looks++) {
            Activity before = seen;
            seen = look();
            if (seen == before) {
                return seen;
            }
        }
        return Activity.UNCLEAR;
    }

    private Activity look() {
        if (pipe == null) {
            return Activity.UNCLEAR;
        }
        try {
            Set<ThreadState> states = threadStates();
            boolean active = states.contains(ThreadState.ACTIVE);
            boolean watches = states.contains(ThreadState.MAY_WATCH_THE_PIPE);
            if (states.contains(ThreadState.READS_THE_PIPE)) {
                // A reader beside other work or another wait is a relay, as in docker run, and tells nothing of the
                // model.
                return active || watches ? Activity.UNCLEAR : Activity.AWAITING_INPUT;
            }
            return active || !watches ? Activity.WORKING : Activity.UNCLEAR;
        } catch (IOException | DirectoryIteratorException e) {
            // A thread ended while it was looked at, or this kernel shows less.
            return Activity.UNCLEAR;
        }
    }

    private Set<ThreadState> threadStates() throws IOException {
        Set<ThreadState> states = EnumSet.noneOf(ThreadState.class);
        Deque<String> processes = new ArrayDeque<>(Set.of(Long.toString(pid)));
        while (!processes.isEmpty()) {
            try (DirectoryStream<Path> threads = Files.newDirectoryStream(PROC.resolve(processes.pop() + "/task"))) {
                for (Path thread : threads) {
                    states.add(state(thread));
                    SPACE.splitAsStream(read(thread, "children"))
                            .filter(child -> !child.isEmpty())
                            .forEach(processes::push);
                }
            }
        }
        return states;
    }

    /** The file wchan names the kernel function in which a thread sleeps, and holds 0 if there is none to show. */
    private ThreadState state(Path thread) throws IOException {
        String status = read(thread, "stat");
        String state = status.substring(status.lastIndexOf(')') + 1).strip();
        if (!state.startsWith("S")) {
            return state.startsWith("Z") ? ThreadState.PASSIVE : ThreadState.ACTIVE;
        }
        String function = read(thread, "wchan");
        if (function.equals("0")) {
            return ThreadState.MAY_WATCH_THE_PIPE;
        }
        if (function.contains("pipe_read") || function.equals("pipe_wait")) {
            Path file = Files.readSymbolicLink(thread.resolve("fd/" + firstArgument(thread)));
            return file.equals(pipe) ? ThreadState.READS_THE_PIPE : ThreadState.PASSIVE;
        }
        if (function.contains("poll") || function.contains("select")) {
            // R and older Pythons sleep by a select on no files.
            return firstArgument(thread) == 0 ? ThreadState.ACTIVE : ThreadState.MAY_WATCH_THE_PIPE;
        }
        return function.contains("nanosleep") ? ThreadState.ACTIVE : ThreadState.PASSIVE;
    }

    /** That of the system call in which a thread is blocked. */
    private static long firstArgument(Path thread) throws IOException {
        String[] call = SPACE.split(read(thread, "syscall"), 3);
        if (call.length < 3 || !call[1].startsWith("0x")) {
            throw new IOException("the thread has woken");
        }
        return Long.parseUnsignedLong(call[1].substring(2), 16);
    }

    private static String read(Path thread, String file) throws IOException {
        return Files.readString(thread.resolve(file), ISO_8859_1).strip();
    }
}
