package org.plumbline.problems.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;

/** Writes the line that asks a simulator for an observation. It is ASCII, which reads alike in every code page. */
public final class Requests {
    private static final String START = "{\"solution\": {";

    /** A variable or a list, by its first column. A single number prints as JSON has it. */
    private record Field(String name, String key, int column, boolean isNumber) {}

    private final List<Field> fields = new ArrayList<>();
    private final boolean onlyNumbers;

    public Requests(Space space) {
        for (String name : space.names()) {
            int column = space.positions(name)[0];
            fields.add(new Field(
                    name,
                    quote(name),
                    column,
                    space.group(column).isEmpty() && space.columns().get(column).isOrdered()));
        }
        onlyNumbers = fields.stream().allMatch(Field::isNumber);
    }

    byte[] of(Point solution, int seed) {
        StringBuilder line = new StringBuilder(128).append(START);
        Map<String, Object> values = onlyNumbers ? Map.of() : solution.values();
        for (Field field : fields) {
            if (solution.isActive(field.column)) {
                append(
                        line,
                        field.key,
                        field.isNumber
                                ? solution.text(field.column)
                                : json(Objects.requireNonNull(values.get(field.name))));
            }
        }
        if (!solution.space().given().isEmpty()) {
            solution.given().forEach((name, value) -> append(line, quote(name), json(value)));
        }
        return line.append("}, \"seed\": ")
                .append(seed)
                .append("}\n")
                .toString()
                .getBytes(UTF_8);
    }

    private static void append(StringBuilder line, String key, String value) {
        line.append(line.length() > START.length() ? ", " : "")
                .append(key)
                .append(": ")
                .append(value);
    }

    private static String json(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Requests::json).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value instanceof String word ? quote(word) : value.toString();
    }

    private static String quote(String text) {
        String quoted = new JsonPrimitive(text).toString();
        return quoted.chars().allMatch(unit -> unit < 0x7F)
                ? quoted
                : quoted.chars()
                        .mapToObj(unit -> unit < 0x7F
                                ? Character.toString(unit)
                                : "\\u" + HexFormat.of().toHexDigits((char) unit))
                        .collect(Collectors.joining());
    }
}
