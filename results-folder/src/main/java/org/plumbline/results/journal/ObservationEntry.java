package org.plumbline.results.journal;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.Request;
import org.plumbline.results.files.Packer;
import org.plumbline.results.files.Unpacker;

/**
 * The entry of an {@link ObservationLog} that holds one observation. Like every entry there, it starts with a position
 * and a code. Format 1 has the codes 0 to 3 alone.
 *
 * @param position how many observations of the search come before it; −1 for an evaluation
 * @param searchNanos the active time of the search by then
 * @param observation null if there was no result
 * @param error why there was none
 */
public record ObservationEntry(
        long position,
        Address address,
        long searchNanos,
        @Nullable Observation observation,
        String error) {
    /** The place of a purpose in this list is its code in the file. There is room for 32. */
    private static final List<Purpose> PURPOSES =
            List.of(Purpose.SEARCH, Purpose.SCENARIO, Purpose.FINAL, Purpose.CHECKPOINT, Purpose.COMPARISON);

    /** What the code of a failure has beyond that of its purpose. */
    private static final int FAILED = 32;

    /** What was asked for, with the solution as values so that it outlives the space. */
    public record Address(Purpose purpose, long number, List<String> values) {
        public static Address of(Request request) {
            return new Address(request.purpose(), request.number(), valuesOf(request.solution()));
        }

        /** Its solution in a space with the same columns; empty if that has other bounds, steps or inputs, and lacks it. */
        public Optional<Point> in(Space space) {
            List<String> names = names(space);
            try {
                return find(space, names, values.subList(0, Math.min(values.size(), names.size())))
                        .map(point -> point.under(otherInputs(values, names.size())))
                        .filter(point -> valuesOf(point).equals(values));
            } catch (IllegalArgumentException otherInputs) {
                return Optional.empty();
            }
        }

        /** The solution that has some values under some names, if a space holds it. */
        public static Optional<Point> find(Space space, List<String> names, List<String> values) {
            Map<String, String> named = new HashMap<>();
            Streams.forEachPair(names.stream(), values.stream(), named::put);
            try {
                return values.isEmpty() || values.size() > names.size()
                        ? Optional.empty()
                        : Optional.of(space.point(named));
            } catch (IllegalArgumentException outside) {
                return Optional.empty();
            }
        }

        public static List<String> names(Space space) {
            return space.columns().stream().map(Variable::name).toList();
        }

        /** The values in the order of the space's columns. */
        public static List<String> valuesOf(Point solution) {
            List<String> values = new ArrayList<>();
            for (int column = 0, columns = solution.space().columns().size(); column < columns; column++) {
                values.add(solution.text(column));
            }
            if (!solution.isUsual()) {
                solution.given().forEach((name, value) -> {
                    if (!value.equals(solution.space().given().get(name))) {
                        Collections.addAll(values, name, solution.text(name));
                    }
                });
            }
            return values;
        }

        /** The inverse of {@link #valuesOf}, for any point that can be evaluated. */
        public static Point anyPoint(Space space, List<String> values) {
            List<String> names = names(space);
            Map<String, String> named = new HashMap<>();
            Streams.forEachPair(names.stream(), values.stream(), named::put);
            return space.anyPoint(named).under(otherInputs(values, names.size()));
        }

        /** After the columns come the name and the value of each given input that is not at its usual value. */
        public static Map<String, String> otherInputs(List<String> values, int columns) {
            Map<String, String> inputs = new TreeMap<>();
            for (int i = columns; i + 1 < values.size(); i += 2) {
                inputs.put(values.get(i), values.get(i + 1));
            }
            return inputs;
        }
    }

    /** Empty for an entry of another kind, or of a purpose that only a later version knows. */
    static Optional<ObservationEntry> of(byte[] entry) {
        Unpacker in = new Unpacker(entry);
        long position = in.count() - 1;
        long code = in.count();
        if (code >= 2 * FAILED || code % FAILED >= PURPOSES.size()) {
            return Optional.empty();
        }
        Address address = new Address(PURPOSES.get((int) code % FAILED), in.count(), in.list(in::text));
        long nanos = in.count();
        return Optional.of(
                code >= FAILED
                        ? new ObservationEntry(position, address, nanos, null, in.text())
                        : new ObservationEntry(
                                position, address, nanos, new Observation(in.number(), in.map(in::number)), ""));
    }

    byte[] toBytes() {
        Packer out = new Packer().count(position + 1);
        out.count(PURPOSES.indexOf(address.purpose) + (observation == null ? FAILED : 0));
        out.count(address.number).list(address.values, out::text).count(searchNanos);
        return observation == null
                ? out.text(error).bytes()
                : out.number(observation.objective())
                        .map(observation.responses(), out::number)
                        .bytes();
    }
}
