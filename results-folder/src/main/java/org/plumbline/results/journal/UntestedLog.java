package org.plumbline.results.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Point;
import org.plumbline.results.files.EntryReader;
import org.plumbline.results.files.EntryWriter;
import org.plumbline.results.files.Packer;
import org.plumbline.results.files.Unpacker;
import org.plumbline.results.journal.ObservationEntry.Address;

/**
 * For each series of answers that a problem has yet to test, the one that would show a fault. The file outlives only a
 * launch that was cut short. An entry is the number of a series, and the values and the seed of that answer; it has no
 * values once the series is tested. Any thread may use it.
 */
public final class UntestedLog implements Closeable {
    /** Only the latest entry of a series counts, so a fast model need not write one for each answer. */
    private static final long PAUSE_NANOS = 10_000_000;

    /** A call, by the values of its solution and its seed. */
    public record Witness(List<String> values, int seed) {}

    private record Series(int number, long writtenAt) {}

    private final Path file;
    private final Map<Object, Series> open = new HashMap<>();
    private @Nullable EntryWriter writer;
    private int numbered;

    public UntestedLog(Path file) {
        this.file = file;
    }

    /** What the last launch has left. */
    public static Set<Witness> read(Path file) throws IOException {
        Map<Long, Witness> latest = new HashMap<>();
        if (Files.exists(file)) {
            try (EntryReader reader = new EntryReader(file)) {
                reader.scan((offset, entry) -> {
                    Unpacker in = new Unpacker(entry);
                    latest.put(in.count(), new Witness(in.list(in::text), in.smallCount()));
                });
            }
        }
        latest.values().removeIf(witness -> witness.values.isEmpty());
        return Set.copyOf(latest.values());
    }

    public synchronized void put(Object series, Point solution, int seed) {
        Series known = open.get(series);
        long now = System.nanoTime();
        if (known == null || now - known.writtenAt > PAUSE_NANOS) {
            int number = known == null ? numbered++ : known.number;
            open.put(series, new Series(number, now));
            append(number, Address.valuesOf(solution), seed);
        }
    }

    public synchronized void remove(Object series) {
        Series known = open.remove(series);
        if (known != null) {
            append(known.number, List.of(), 0);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (writer != null) {
            writer.close();
        }
        if (open.isEmpty()) {
            Files.deleteIfExists(file);
        }
    }

    private void append(int number, List<String> values, int seed) {
        try {
            if (writer == null) {
                Files.deleteIfExists(file);
                writer = new EntryWriter(file);
            }
            Packer out = new Packer().count(number);
            writer.append(out.list(values, out::text).count(seed).bytes());
        } catch (IOException e) {
            // The journal is about to fail in the same way, and says so.
        }
    }
}
