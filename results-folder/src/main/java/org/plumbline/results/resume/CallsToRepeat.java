package org.plumbline.results.resume;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Request;
import org.plumbline.engine.random.Seeds;
import org.plumbline.results.journal.ObservationEntry;
import org.plumbline.results.journal.ObservationEntry.Address;
import org.plumbline.results.journal.ObservationIndex;
import org.plumbline.results.journal.UntestedLog;
import org.plumbline.results.journal.UntestedLog.Witness;
import org.plumbline.results.tables.Cells;
import org.plumbline.results.tables.ColumnNames;

/** Chooses the journaled calls that tell whether an earlier problem's observations still hold. */
public final class CallsToRepeat {
    private final EarlierProblem earlier;
    private final Space space;
    private final List<String> answer;
    private final Set<Witness> witnesses;
    private final Seeds seeds;
    private final Map<List<String>, Optional<Point>> points = new HashMap<>();
    private final List<JournaledCall> untested = new ArrayList<>();
    private @Nullable JournaledCall atAnswer;
    private @Nullable JournaledCall latest;
    private final Map<Point, JournaledCall> earliest = new LinkedHashMap<>();
    private final Multiset<Point> observed = HashMultiset.create();

    private CallsToRepeat(EarlierProblem earlier, Space space) throws IOException {
        this.earlier = earlier;
        this.space = space;
        answer = decided();
        witnesses = UntestedLog.read(earlier.layout().untested(earlier.entry().label()));
        seeds = new Seeds(earlier.manifest().seed(), earlier.entry().maxSeed());
    }

    /**
     * The calls that can be made in a space. The first is the latest at the decision's setting or, failing that, the
     * latest of a run. Then come those that were left untested, or else the earliest at the other setting
     * that was observed most.
     */
    public static List<JournaledCall> of(EarlierProblem earlier, Space space) throws IOException {
        return new CallsToRepeat(earlier, space).choose();
    }

    private List<JournaledCall> choose() throws IOException {
        int runs = earlier.manifest().runs();
        for (int turn = 1; turn <= runs + 1; turn++) {
            int run = turn % (runs + 1);
            for (Path file : earlier.logs(run)) {
                boolean needed =
                        latest == null || (atAnswer == null && !answer.isEmpty()) || untested.size() < witnesses.size();
                if (needed && Files.exists(file)) {
                    look(run, file);
                }
            }
        }
        JournaledCall first = atAnswer == null ? latest : atAnswer;
        if (first == null) {
            return List.of();
        }
        JournaledCall elsewhere = Collections.max(
                        earliest.entrySet(),
                        Map.Entry.comparingByKey(Comparator.comparingInt(
                                setting -> setting.equals(first.request().solution()) ? 0 : observed.count(setting))))
                .getValue();
        return Stream.concat(Stream.of(first), untested.isEmpty() ? Stream.of(elsewhere) : untested.stream())
                .toList();
    }

    private void look(int run, Path file) throws IOException {
        try (ObservationIndex index = ObservationIndex.of(file)) {
            for (ObservationEntry entry : index.observations()) {
                Address address = entry.address();
                Observation reply = entry.observation();
                Optional<Point> point = points.computeIfAbsent(address.values(), values -> address.in(space));
                if (reply == null || point.isEmpty()) {
                    continue;
                }
                int seed = seeds.of(run, address.purpose(), address.number());
                JournaledCall call = new JournaledCall(
                        run,
                        file,
                        new Request(point.get(), address.purpose(), address.number(), -1),
                        reply,
                        witnesses.contains(new Witness(address.values(), seed)));
                latest = call;
                atAnswer = address.values().equals(answer) ? call : atAnswer;
                if (call.untested()) {
                    untested.add(call);
                }
                earliest.putIfAbsent(point.get(), call);
                observed.add(point.get());
            }
        }
    }

    /** The values of the setting in {@code decision.csv}; none if that is absent, or outside the space. */
    private List<String> decided() {
        Path table = earlier.layout().folder().resolve(ColumnNames.DECISION_FILE);
        List<String> names = Address.names(space);
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(table)) {
            return rows.stream()
                    .filter(row -> Cells.readText(row.getField(ColumnNames.PROBLEM))
                            .equals(earlier.entry().label()))
                    .findFirst()
                    .flatMap(row -> Address.find(
                            space,
                            names,
                            names.stream()
                                    .map(name -> Cells.readText(row.getField(ColumnNames.SOLUTION_PREFIX + name)))
                                    .toList()))
                    .map(Address::valuesOf)
                    .orElse(List.of());
        } catch (IOException | RuntimeException absentOrEdited) {
            return List.of();
        }
    }
}
