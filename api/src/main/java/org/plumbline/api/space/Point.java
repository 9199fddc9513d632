package org.plumbline.api.space;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Structure.Decision;

/**
 * A feasible solution. It is immutable, and only its {@link Space} makes one.
 *
 * <p>An algorithm reads levels, by position in {@link Space#variables}. A model reads values, by name or by position in
 * {@link Space#columns}. Points are equal when their levels are, and their hash codes are the same in every process.
 */
public final class Point {
    private static final byte[] ALWAYS_ACTIVE = {};

    private final Space space;
    private final int[] levels;

    /** The level in each column: the same array as the levels, unless the space is one of rows. */
    private final int[] cells;

    private final int index;
    private final int hash;

    /** The first level again, or −1. It saves a model of one variable a look-up, which shows when observations are cheap. */
    private final int first;

    /** For each decision, 1 if it is active, −1 if not, and 0 until that is asked. A race only repeats work. */
    private final byte[] activity;

    private final Departure departure;

    /** That of the space, or none for a point outside it. Each observation checks this, so it is kept at hand. */
    private final @Nullable Region region;

    Point(Space space, int[] levels, int[] cells, int index) {
        this(space, levels, cells, index, Departure.NONE);
    }

    Point(Space space, int[] levels, int[] cells, int index, Departure departure) {
        this.departure = departure;
        this.space = space;
        region = departure.outside() ? null : space.region();
        this.levels = levels;
        first = levels.length > 0 ? levels[0] : -1;
        this.cells = cells;
        this.index = index;
        Structure structure = space.structure();
        activity = structure.conditional.isEmpty() ? ALWAYS_ACTIVE : new byte[structure.decisions.size()];
        int mixed = 0;
        for (int level : levels) {
            mixed = Integer.rotateLeft((mixed + level + 1) * 0x9E3779B9, 15);
        }
        this.hash = mixed;
    }

    /** {@return the space that made this point} */
    public Space space() {
        return space;
    }

    /** {@return the position in {@link Space#points}, or −1 if the space is not listed} */
    public int index() {
        return index;
    }

    /**
     * {@return the level of one variable}
     *
     * @param variable its position
     */
    public int level(int variable) {
        return variable == 0 && first >= 0 ? first : levels[variable];
    }

    /** {@return a copy of the levels of all variables} */
    public int[] levels() {
        return levels.clone();
    }

    /**
     * {@return false if a column's variable exists only {@linkplain SpaceBuilder#when under a condition} that does not
     * hold here} It then has no value, and the same level in all such points.
     *
     * @param column its position
     */
    public boolean isActive(int column) {
        if (activity.length == 0) {
            return true;
        }
        Decision owner = space.structure().owner(column);
        if (activity[owner.index()] == 0) {
            boolean active = owner.when() == null || owner.when().shortfall(this) <= 0;
            activity[owner.index()] = (byte) (active ? 1 : -1);
        }
        return activity[owner.index()] > 0;
    }

    /**
     * {@return the solution as a model gets it: the {@linkplain Variable#value value} of each active variable, and a
     * list of values or items for each active group, by name}
     */
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Decision decision : space.structure().decisions) {
            if (isActive(decision.first())) {
                values.put(decision.name(), value(decision));
            }
        }
        return Collections.unmodifiableMap(values);
    }

    /** {@return the value of each {@linkplain Space#withInputs given input}: the usual one, unless this point is under another} */
    public Map<String, Object> given() {
        Map<String, Object> given = new TreeMap<>(space.given());
        given.putAll(departure.inputs());
        return Collections.unmodifiableMap(given);
    }

    /** {@return whether every given input has its usual value} */
    public boolean isUsual() {
        return departure.inputs().isEmpty();
    }

    /**
     * {@return the same setting under other inputs, which is not equal to this point}
     *
     * @param inputs values of given inputs, or their texts; any other input has its usual value
     * @throws IllegalArgumentException if one is not a given input, or not of its kind
     */
    public Point under(Map<String, ?> inputs) {
        return new Point(
                space, levels, cells, index, departure.under(space.inputs().departures(inputs)));
    }

    /**
     * {@return the indexes among its {@linkplain Group#items items} of a permutation, place by place, or of those that
     * a subset has, in rising order; none if the group is inactive}
     *
     * @param name the name of the permutation or subset
     */
    public int[] items(String name) {
        Decision group = space.structure().decision(name);
        if (!group.hasRule()) {
            throw new IllegalArgumentException(name + " is neither a permutation nor a subset");
        }
        if (!isActive(group.first())) {
            return new int[0];
        }
        return group.is(Group.Kind.PERMUTATION)
                ? Arrays.copyOfRange(cells, group.first(), group.end())
                : IntStream.range(0, group.size())
                        .filter(item -> cells[group.first() + item] == 1)
                        .toArray();
    }

    /**
     * {@return the value in a numeric column, or NaN if it is inactive}
     *
     * @param column its position
     */
    public double number(int column) {
        if (isBeyond(column)) {
            return ((BigDecimal) value(column)).doubleValue();
        }
        return isActive(column) ? space.column(column).number(cells[column]) : Double.NaN;
    }

    /**
     * {@return the value in a numeric column}
     *
     * @param name its name
     */
    public double number(String name) {
        return space.given().get(name) instanceof BigDecimal usual
                ? ((BigDecimal) departure.inputs().getOrDefault(name, usual)).doubleValue()
                : number(space.positionOf(name));
    }

    /**
     * {@return the value in a column of whole numbers}
     *
     * @param column its position
     * @throws ArithmeticException if the value is not an {@code int}
     */
    public int integer(int column) {
        double value = number(column);
        if (value != (int) value) {
            throw new ArithmeticException(space.column(column).name() + " is " + text(column) + ", not an int");
        }
        return (int) value;
    }

    /**
     * {@return the value in a column of whole numbers}
     *
     * @param name its name
     * @throws ArithmeticException if the value is not an {@code int}
     */
    public int integer(String name) {
        return integer(space.positionOf(name));
    }

    /**
     * {@return the value in any column, as it prints; empty if it is inactive}
     *
     * @param column its position
     */
    public String text(int column) {
        if (isBeyond(column)) {
            return plain(value(column)).toString();
        }
        return isActive(column) ? space.column(column).text(cells[column]) : "";
    }

    /**
     * {@return the value in any column, as it prints}
     *
     * @param name its name
     */
    public String text(String name) {
        Object usual = space.given().get(name);
        return usual == null
                ? text(space.positionOf(name))
                : plain(departure.inputs().getOrDefault(name, usual)).toString();
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Point point
                        && hash == point.hash
                        && Arrays.equals(levels, point.levels)
                        && departure.equals(point.departure));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** {@return the values by name, such as {@code s=20, S=53}} */
    @Override
    public String toString() {
        StringJoiner values = new StringJoiner(", ");
        values().forEach((name, value) -> values.add(name + "=" + plain(value)));
        departure.inputs().forEach((name, value) -> values.add(name + "=" + plain(value)));
        return values.toString();
    }

    private Object value(Decision decision) {
        Group group = decision.group();
        if (group == null) {
            return value(decision.first());
        }
        return decision.hasRule()
                ? Arrays.stream(items(group.name()))
                        .mapToObj(group.item()::value)
                        .toList()
                : IntStream.range(decision.first(), decision.end())
                        .mapToObj(this::value)
                        .toList();
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Point::plain).toList();
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value;
    }

    boolean liesIn(Region other) {
        return region == other;
    }

    Departure departure() {
        return departure;
    }

    boolean isBeyond(int column) {
        return departure.outside() && departure.beyond().containsKey(column) && isActive(column);
    }

    private Object value(int column) {
        BigDecimal beyond = departure.beyond().get(column);
        return beyond != null ? beyond : space.column(column).value(cells[column]);
    }

    int cell(int column) {
        return cells[column];
    }

    int compareLevels(int[] others) {
        return Arrays.compare(levels, others);
    }
}
