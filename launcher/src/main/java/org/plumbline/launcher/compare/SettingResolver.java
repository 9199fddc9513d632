package org.plumbline.launcher.compare;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.api.settings.Spelling;
import org.plumbline.api.space.Group;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.text.BadInputException;

/** Finds the solution that a given setting stands for, or says why there is none. */
final class SettingResolver {

    private static final Pattern ITEM_SEPARATOR = Pattern.compile("[,;\u2192]|-?>");

    private final Space space;
    private final Map<String, Variable> columns = new LinkedHashMap<>();
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    SettingResolver(Space space) {
        this.space = space;
        space.columns().forEach(column -> columns.put(column.name(), column));
        space.groups().forEach(group -> groups.put(group.name(), group));
        names.addAll(space.names());
        names.addAll(columns.keySet());
        names.addAll(space.given().keySet());
    }

    boolean knows(GivenSetting given) {
        return given.values().keySet().stream()
                .allMatch(name -> Spelling.match(name, names).isPresent());
    }

    /** The base gives the values that the setting leaves out. */
    Point resolve(GivenSetting given, Optional<Point> base) {
        Map<String, Object> changed = new LinkedHashMap<>();
        Map<String, String> inputs = new LinkedHashMap<>();
        for (String typed : given.values().keySet()) {
            String name = Spelling.match(typed, names)
                    .orElseThrow(() -> refusal(given, typed + " is not a variable; " + Spelling.advice(typed, names)));
            Variable column = columns.get(name);
            Group group = groups.get(name);
            if (column != null) {
                changed.put(name, value(given, typed, column));
            } else if (group != null) {
                changed.put(name, list(given, given.values().getOrDefault(typed, ""), group));
            } else {
                inputs.put(
                        name,
                        space.given().get(name) instanceof Number
                                ? given.numbers().apply(typed)
                                : given.values().getOrDefault(typed, ""));
            }
        }
        try {
            return resolve(given, base, changed).under(inputs);
        } catch (IllegalArgumentException e) {
            throw refusal(given, String.valueOf(e.getMessage()));
        }
    }

    /** A number may lie beyond its bounds, but no constraint may be broken. */
    private Point allowed(Map<String, Object> values) {
        Point point = space.anyPoint(values);
        space.brokenBy(point).ifPresent(constraint -> {
            throw new IllegalArgumentException("it breaks the constraint " + constraint);
        });
        return point;
    }

    private Point resolve(GivenSetting given, Optional<Point> base, Map<String, Object> changed) {
        Map<String, Object> whole = new LinkedHashMap<>();
        base.ifPresent(point -> whole.putAll(point.values()));
        whole.putAll(changed);
        try {
            return requireActive(given, allowed(whole), changed.keySet());
        } catch (IllegalArgumentException notWithTheBase) {
            try {
                return allowed(space.isRows() ? changed : whole);
            } catch (IllegalArgumentException e) {
                throw refusal(given, String.valueOf(e.getMessage()));
            }
        }
    }

    /** A value for a variable that is switched off would be dropped in silence. */
    private Point requireActive(GivenSetting given, Point point, Set<String> changed) {
        for (String name : changed) {
            int position = space.positions(name)[0];
            if (!point.isActive(position)) {
                throw refusal(
                        given,
                        name + " exists only when " + space.when(position).orElseThrow()
                                + ", which does not hold here");
            }
        }
        return point;
    }

    /** A list in brackets or without, with commas, arrows or else spaces between its values. */
    private static List<String> list(GivenSetting given, String text, Group group) {
        String inner = text.strip().replaceFirst("^\\[(.*)]$", "$1").strip();
        boolean one = group.items().contains(inner);
        String separator = ITEM_SEPARATOR.matcher(inner).find() ? ITEM_SEPARATOR.pattern() : "\\s+";
        List<String> values = (one ? Stream.of(inner) : Stream.of(inner.split(separator)))
                .map(GivenSetting::unquoted)
                .filter(value -> !value.isEmpty())
                .toList();
        int size = group.variables().size();
        if (group.kind() != Group.Kind.VECTOR || (values.size() != size && values.size() != 1)) {
            return values;
        }
        return IntStream.range(0, size)
                .mapToObj(i -> value(
                        GivenSetting.of(given.origin(), Map.of("", values.get(i % values.size()))),
                        "",
                        group.variables().get(i)))
                .toList();
    }

    /** A number stays as it was typed, so that the space can round it to suit its constraints. */
    private static String value(GivenSetting given, String typed, Variable column) {
        String value = column.isOrdered()
                ? given.numbers().apply(typed)
                : given.values().getOrDefault(typed, "");
        if (column.levelOf(value).isPresent()) {
            return value;
        }
        String fault = column.name() + " cannot be " + (value.isEmpty() ? "empty" : value) + "; ";
        if (!column.isOrdered()) {
            List<String> words =
                    IntStream.range(0, column.size()).mapToObj(column::text).toList();
            return Spelling.match(value, words)
                    .orElseThrow(() -> refusal(given, fault + Spelling.advice(value, words)));
        }
        double number = number(value)
                .orElseThrow(() -> refusal(given, fault + "it takes a plain number, such as " + column.text(0)));
        if (number < column.number(0) || number > column.number(column.size() - 1)) {
            return value;
        }
        throw refusal(
                given,
                fault + "the nearest valid value is " + column.text(nearest(column, number)) + " (" + column + ")");
    }

    private static OptionalDouble number(String text) {
        try {
            return OptionalDouble.of(new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    private static int nearest(Variable column, double number) {
        int low = 0;
        int high = column.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (number <= column.number(middle) / 2 + column.number(middle + 1) / 2) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static BadInputException refusal(GivenSetting given, String cause) {
        return new BadInputException(given.origin() + ": " + cause);
    }
}
