package org.plumbline.results.resume;

import com.google.common.base.Stopwatch;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;

/** Exports the tables every so often while runs go on. One that cannot be replaced stops no run, and is tried again. */
public final class LiveTables implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(5);

    /** While runs go on, exporting takes at most one part in this many of one core. */
    private static final int SHARE = 30;

    /**
     * While runs go on, {@code observations.csv} waits a second for so many bytes of its journals. Replacing it then
     * takes about a hundredth of the time, even under a model that answers in microseconds.
     */
    private static final long BYTES_PER_SECOND = 100_000;

    /** What else is kept current waits with that table, but no longer than this. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private static final int LAST_TRIES = 8;
    private static final Duration LAST_PAUSE = Duration.ofMillis(250);

    private final ResultsFolder folder;
    private final Consumer<String> warn;
    private final Runnable afterExport;
    private final CountDownLatch over = new CountDownLatch(1);
    private final Thread thread = new Thread(this::exportUntilOver, "plumbline-export");
    private final Stopwatch sinceAllTables = Stopwatch.createStarted();
    private boolean told;

    /** @param afterExport what else is to be kept current; it runs on the exporting thread, and within its share of the time */
    public LiveTables(ResultsFolder folder, Consumer<String> warn, Runnable afterExport) {
        this.afterExport = afterExport;
        this.folder = folder;
        this.warn = warn;
    }

    public void start() {
        tryExport(Long.MAX_VALUE);
        thread.setDaemon(true);
        thread.start();
    }

    /** Exports for the last time, with some patience for a table that another program holds. */
    public void finish() throws IOException {
        close();
        for (int left = LAST_TRIES; ; left--) {
            try {
                folder.export();
                return;
            } catch (FileSystemException held) {
                if (left == 0) {
                    throw held;
                }
                tell(held);
                Uninterruptibles.sleepUninterruptibly(LAST_PAUSE);
            }
        }
    }

    @Override
    public void close() {
        over.countDown();
        Uninterruptibles.joinUninterruptibly(thread);
    }

    private void exportUntilOver() {
        Duration pause = PAUSE;
        Stopwatch sinceRest = Stopwatch.createStarted();
        afterExport.run();
        while (!Uninterruptibles.awaitUninterruptibly(over, pause)) {
            long began = System.nanoTime();
            if (tryExport(BYTES_PER_SECOND * sinceAllTables.elapsed().toSeconds())
                    || sinceRest.elapsed().compareTo(LONGEST_PAUSE) > 0) {
                afterExport.run();
                sinceRest.reset().start();
            }
            pause = PAUSE.plusNanos(SHARE * (System.nanoTime() - began));
        }
    }

    /** Says whether no table had to wait for its size. */
    private boolean tryExport(long observationBytes) {
        try {
            if (!folder.exportUpTo(observationBytes)) {
                return false;
            }
            sinceAllTables.reset().start();
        } catch (IOException e) {
            tell(e);
        }
        return true;
    }

    private void tell(IOException failure) {
        if (!told) {
            told = true;
            warn.accept("Warning: a table cannot be replaced for now: " + failure.getMessage()
                    + ". If a spreadsheet has it open, close it there. The runs go on, and it is tried again.");
        }
    }
}
