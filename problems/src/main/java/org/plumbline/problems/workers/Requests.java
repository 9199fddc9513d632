package org.plumbline.problems.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.plumbline.api.space.Point;

/** Writes the line that asks a simulator for an observation. It is ASCII, which reads alike in every code page. */
public final class Requests {
    private static final String START = "{\"solution\": {";

    private final Map<String, String> keys = new ConcurrentHashMap<>();

    byte[] of(Point solution, int seed) {
        StringBuilder line = new StringBuilder(128).append(START);
        append(solution.values(), line);
        if (!solution.space().given().isEmpty()) {
            append(solution.given(), line);
        }
        return line.append("}, \"seed\": ")
                .append(seed)
                .append("}\n")
                .toString()
                .getBytes(UTF_8);
    }

    private void append(Map<String, Object> values, StringBuilder line) {
        values.forEach((name, value) -> line.append(line.length() > START.length() ? ", " : "")
                .append(keys.computeIfAbsent(name, Requests::quote))
                .append(": ")
                .append(json(value)));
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
