package org.plumbline.problems.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The threads of a child and its descendants, as Linux shows them under /proc. */
final class ChildThreads {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int MOST_LOOKS = 5;

    /** The argument of futex(2) that is 0 in a wait without a time limit. */
    private static final int FUTEX_TIMEOUT = 4;

    private enum ThreadState {
        READS_THE_PIPE,
        /** It runs, or sleeps for a set time. */
        ACTIVE,
        /** It waits for any of several files, or for something that is not shown. */
        MAY_WATCH_THE_PIPE,
        /** It waits for something outside the child, such as a server or a timer. */
        MAY_WAKE,
        /** It waits for the child's other threads or processes. */
        PASSIVE
    }

    private final long pid;
    private final Path pipe;

    /** @param pipe the name that /proc gives the child's input */
    ChildThreads(long pid, Path pipe) {
        this.pid = pid;
        this.pipe = pipe;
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
        try {
            Set<ThreadState> states = threadStates();
            boolean active = states.contains(ThreadState.ACTIVE);
            boolean watches = states.contains(ThreadState.MAY_WATCH_THE_PIPE);
            if (states.contains(ThreadState.READS_THE_PIPE)) {
                // A reader beside other work or another wait is a relay, as in docker run, and tells nothing of the
                // model.
                if (active || watches) {
                    return Activity.UNCLEAR;
                }
                return states.contains(ThreadState.MAY_WAKE)
                        ? Activity.PROBABLY_AWAITING_INPUT
                        : Activity.AWAITING_INPUT;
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
            try (DirectoryStream<Path> threads =
                    Files.newDirectoryStream(InputPipe.PROC.resolve(processes.pop() + "/task"))) {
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
            Path file = Files.readSymbolicLink(thread.resolve("fd/" + argument(thread, 1)));
            return file.equals(pipe) ? ThreadState.READS_THE_PIPE : ThreadState.PASSIVE;
        }
        if (function.contains("poll") || function.contains("select")) {
            // R and older Pythons sleep by a select on no files.
            return argument(thread, 1) == 0 ? ThreadState.ACTIVE : ThreadState.MAY_WATCH_THE_PIPE;
        }
        if (function.contains("nanosleep")) {
            return ThreadState.ACTIVE;
        }
        boolean passive = function.contains("futex")
                ? argument(thread, FUTEX_TIMEOUT) == 0
                : function.equals("do_wait") || function.contains("sigsuspend");
        return passive ? ThreadState.PASSIVE : ThreadState.MAY_WAKE;
    }

    /** One of the system call in which a thread is blocked, counted from 1. */
    private static long argument(Path thread, int number) throws IOException {
        String[] call = SPACE.split(read(thread, "syscall"), -1);
        if (call.length <= number || !call[number].startsWith("0x")) {
            throw new IOException("the thread has woken");
        }
        return Long.parseUnsignedLong(call[number].substring(2), 16);
    }

    private static String read(Path thread, String file) throws IOException {
        return Files.readString(thread.resolve(file), ISO_8859_1).strip();
    }
}
