package org.plumbline.api.space;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A named decision with finitely many values. Each value has a <em>level</em>, counted from 0: algorithms work with
 * levels, and models with values. Numbers are ordered, unless they are only labels; words are not. A variable is immutable.
 *
 * <p>A {@linkplain #real real} variable is a very fine grid. Search one, and any {@linkplain #onLogScale log-scaled}
 * variable, by {@linkplain #position position} and not by steps of one level.
 *
 * <p>The factories throw {@link IllegalArgumentException} for no values, a repeated value, or more than a billion.
 */
public final class Variable {
    private final String name;
    private final Levels values;
    private final int size;
    private final boolean logScaled;

    private Variable(String name, Levels values, boolean logScaled) {
        size = values.size();
        if (name.isBlank() || size == 0) {
            throw new IllegalArgumentException(size == 0 ? name + " has no values" : "a variable has no name");
        }
        this.name = name;
        this.values = values;
        this.logScaled = logScaled;
    }

    /**
     * {@return a variable that takes each whole number of a range}
     *
     * @param name its name
     * @param min the least value
     * @param max the greatest value
     */
    public static Variable integer(String name, long min, long max) {
        return stepped(name, BigDecimal.valueOf(min), BigDecimal.valueOf(max), BigDecimal.ONE);
    }

    /**
     * {@return a variable that takes min, min + step and so on, in exact decimal arithmetic}
     *
     * @param name its name
     * @param min the least value
     * @param max the limit that no value exceeds
     * @param step the distance between values, above 0
     */
    public static Variable stepped(String name, BigDecimal min, BigDecimal max, BigDecimal step) {
        return new Variable(name, NumberGrid.stepped(name, min, max, step), false);
    }

    /**
     * Makes a variable that takes any value of a range, to within a millionth of its width. Its values are the multiples
     * of a power of ten, so they print with the digits that matter. A bound whose digits go past a billionth of the width
     * is rounded inward.
     *
     * @param name its name
     * @param min the least value
     * @param max the greatest value
     * @return the variable
     */
    public static Variable real(String name, BigDecimal min, BigDecimal max) {
        return new Variable(name, NumberGrid.real(name, min, max), false);
    }

    /**
     * {@return this variable, to be searched by ratio} A real one then takes its bounds, and the numbers of five
     * significant digits between them. Any other keeps its values.
     *
     * @throws IllegalArgumentException unless all values are numbers above 0
     */
    public Variable onLogScale() {
        if (!(values instanceof NumberGrid grid)) {
            throw new IllegalArgumentException(name + " takes words, so it has no scale");
        }
        return new Variable(name, grid.forLogScale(name), true);
    }

    /**
     * {@return an ordered variable that takes the given numbers, with levels in rising order}
     *
     * @param name its name
     * @param values the numbers, in any order
     */
    public static Variable numbers(String name, List<BigDecimal> values) {
        return new Variable(name, NumberGrid.listed(name, values), false);
    }

    /**
     * {@return an unordered variable that takes the given words}
     *
     * @param name its name
     * @param values the words, in the order of their levels
     */
    public static Variable categorical(String name, List<String> values) {
        return unordered(name, values);
    }

    /**
     * {@return an unordered variable whose values keep their type on the way to a model}
     *
     * @param name its name
     * @param values words, Booleans or numbers, in the order of their levels; a mixture is taken as words
     */
    public static Variable unordered(String name, List<?> values) {
        return new Variable(name, Labels.of(name, values), false);
    }

    /** {@return the name} */
    public String name() {
        return name;
    }

    /** {@return the number of levels} */
    public int size() {
        return size;
    }

    /** {@return whether the values are numbers, which rise with the level} */
    public boolean isOrdered() {
        return values instanceof NumberGrid;
    }

    /** {@return whether it stands for any value of a range} */
    public boolean isReal() {
        return values instanceof NumberGrid grid && grid.isReal();
    }

    /** {@return whether it is searched by ratio} */
    public boolean isLogScaled() {
        return logScaled;
    }

    /**
     * {@return where a level lies on the variable's scale, from 0 to 1} Positions are even in the levels, or on a log
     * scale in the logarithms of the values.
     *
     * @param level from 0
     */
    public double position(int level) {
        if (Objects.checkIndex(level, size) == 0) {
            return 0;
        }
        if (!logScaled) {
            return level / (size - 1.0);
        }
        double low = StrictMath.log(number(0));
        return (StrictMath.log(number(level)) - low) / (StrictMath.log(number(size - 1)) - low);
    }

    /**
     * {@return the level nearest to a position}
     *
     * @param position as {@link #position} gives it; one beyond an end stands for that end
     * @throws IllegalArgumentException if it is NaN
     */
    public int levelAt(double position) {
        if (Double.isNaN(position)) {
            throw new IllegalArgumentException("The position on " + name + " is NaN, which is near no level");
        }
        if (position <= 0 || position >= 1) {
            return position >= 1 ? size - 1 : 0;
        }
        if (!(logScaled && values instanceof NumberGrid grid)) {
            return (int) Math.round(position * (size - 1));
        }
        double logarithm = (1 - position) * StrictMath.log(number(0)) + position * StrictMath.log(number(size - 1));
        return grid.nearest(new BigDecimal(Math.min(StrictMath.exp(logarithm), Double.MAX_VALUE)));
    }

    /**
     * {@return the exact value as a number; true and false count as 1 and 0}
     *
     * @param level from 0
     * @throws IllegalStateException if the variable takes words
     */
    public BigDecimal decimal(int level) {
        if (values instanceof Labels labels && !labels.isNumeric()) {
            throw new IllegalStateException(name + " is categorical, so its values are text, not numbers");
        }
        return values.decimal(Objects.checkIndex(level, size));
    }

    /**
     * {@return the double nearest to the {@linkplain #decimal exact value}}
     *
     * @param level from 0
     * @throws IllegalStateException if the variable takes words
     */
    public double number(int level) {
        return values instanceof NumberGrid grid
                ? grid.number(Objects.checkIndex(level, size))
                : decimal(level).doubleValue();
    }

    /**
     * {@return the value as it prints in any locale: a word, or a number without an exponent}
     *
     * @param level from 0
     */
    public String text(int level) {
        return values.text(Objects.checkIndex(level, size));
    }

    /**
     * {@return the value as a model gets it: a {@link BigDecimal}, a {@link String} or a {@link Boolean}}
     *
     * @param level from 0
     */
    public Object value(int level) {
        return values.value(Objects.checkIndex(level, size));
    }

    /**
     * {@return the level of a value, if the variable takes it; a real one takes the nearest to any within its bounds}
     * The rounding error of a double is overlooked, so 0.30000000000000004 and 0.3 are one value.
     *
     * @param value a word, or a number in any decimal notation
     */
    public OptionalInt levelOf(String value) {
        int level = values.levelOf(value);
        return level < 0 ? OptionalInt.empty() : OptionalInt.of(level);
    }

    /** {@return the name and a short account of the values} */
    @Override
    public String toString() {
        String scale = logScaled ? " on a log scale" : "";
        if (isReal()) {
            return name + ", any value from " + text(0) + " to " + text(size - 1) + scale;
        }
        if (isEvenlySpaced()) {
            BigDecimal step = ((NumberGrid) values).step;
            String steps = step.compareTo(BigDecimal.ONE) == 0 ? "" : " in steps of " + step.toPlainString();
            return name + " from " + text(0) + " to " + text(size - 1) + steps + scale;
        }
        return name + " in " + listing();
    }

    /** The values in brackets, with a gap if they are many. */
    String listing() {
        return size <= 12
                ? IntStream.range(0, size).mapToObj(this::text).toList().toString()
                : "[" + text(0) + ", " + text(1) + ", ... " + text(size - 1) + "]";
    }

    Variable named(String other) {
        return new Variable(other, values, logScaled);
    }

    /** Whether it can be in a linear constraint: its values are numbers that only rise or only fall with the level. */
    boolean isMonotone() {
        return isOrdered() || values.value(0) instanceof Boolean;
    }

    boolean isNumeric() {
        return !(values instanceof Labels labels) || labels.isNumeric();
    }

    List<String> words() {
        return values instanceof Labels labels ? labels.texts() : List.of();
    }

    boolean isEvenlySpaced() {
        return values instanceof NumberGrid grid && grid.isEvenlySpaced();
    }
}
