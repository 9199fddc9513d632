package org.plumbline.api.space;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The values of an ordered variable: exact decimals in rising order, evenly spaced or listed. */
final class NumberGrid implements Levels {
    private static final BigDecimal MOST_STEPS = BigDecimal.valueOf(1_000_000_000);
    private static final int EXACT_DIGITS = 15;

    /** A real variable has from 10^6 to 10^7 steps, unless its bounds have further digits. */
    private static final int REAL_DIGITS = 6;

    /** Zero when the values are listed. */
    final BigDecimal step;

    private final int size;
    private final BigDecimal first;
    private final List<BigDecimal> listed;

    /** The bounds that a real variable was given; none for any other. */
    private final List<BigDecimal> realBounds;

    // When these three whole numbers are exact, (origin + level * stride) / divisor is the double nearest to the value.
    private final double origin;
    private final double stride;
    private final double divisor;
    private final boolean arithmetic;

    private NumberGrid(
            int size, BigDecimal first, BigDecimal step, List<BigDecimal> listed, List<BigDecimal> realBounds) {
        this.size = size;
        this.first = first;
        this.step = step;
        this.listed = listed;
        this.realBounds = realBounds;
        int scale = Math.max(0, Math.max(first.scale(), step.scale()));
        origin = first.movePointRight(scale).doubleValue();
        stride = step.movePointRight(scale).doubleValue();
        divisor = BigDecimal.ONE.movePointRight(scale).doubleValue();
        arithmetic = stride > 0 && scale <= EXACT_DIGITS && Math.abs(origin) + stride * size < 0x1p53;
    }

    static NumberGrid stepped(String name, BigDecimal min, BigDecimal max, BigDecimal step) {
        if (step.signum() <= 0) {
            throw new IllegalArgumentException(name + " has a step of " + step + ", but it must be above 0");
        }
        BigDecimal steps = width(name, min, max).divide(step, 0, RoundingMode.FLOOR);
        if (steps.compareTo(MOST_STEPS) > 0) {
            throw new IllegalArgumentException(name + " has more than the limit of a billion steps");
        }
        return new NumberGrid(
                steps.intValue() + 1, min.stripTrailingZeros(), step.stripTrailingZeros(), List.of(), List.of());
    }

    static NumberGrid real(String name, BigDecimal min, BigDecimal max) {
        if (!fitsADouble(min) || !fitsADouble(max)) {
            throw new IllegalArgumentException(name + " has a bound outside the range of a double");
        }
        BigDecimal width = width(name, min, max);
        int usual = REAL_DIGITS - SignificantDigits.exponent(width);
        int given = Math.max(
                min.stripTrailingZeros().scale(), max.stripTrailingZeros().scale());
        int scale = width.scaleByPowerOfTen(given).compareTo(MOST_STEPS) <= 0 ? Math.max(usual, given) : usual;
        NumberGrid grid = stepped(name, min.setScale(scale, RoundingMode.CEILING), max, BigDecimal.valueOf(1, scale));
        return new NumberGrid(grid.size, grid.first, grid.step, List.of(), List.of(min, max));
    }

    static NumberGrid listed(String name, List<BigDecimal> values) {
        List<BigDecimal> sorted = values.stream().sorted().toList();
        for (int level = 1; level < sorted.size(); level++) {
            if (sorted.get(level).compareTo(sorted.get(level - 1)) == 0) {
                throw new IllegalArgumentException(name + " repeats the value " + sorted.get(level));
            }
        }
        return new NumberGrid(sorted.size(), BigDecimal.ZERO, BigDecimal.ZERO, sorted, List.of());
    }

    NumberGrid forLogScale(String name) {
        if (least().signum() <= 0) {
            throw new IllegalArgumentException(
                    name + " starts at " + least().toPlainString() + ", but a log scale needs values above 0");
        }
        if (!isReal() || size == 1) {
            return this;
        }
        List<BigDecimal> grid = new SignificantDigits(least(), realBounds.get(1));
        return new NumberGrid(grid.size(), BigDecimal.ZERO, BigDecimal.ZERO, grid, realBounds);
    }

    boolean isReal() {
        return !realBounds.isEmpty();
    }

    boolean isEvenlySpaced() {
        return step.signum() > 0;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public BigDecimal decimal(int level) {
        return isEvenlySpaced()
                ? first.add(step.multiply(BigDecimal.valueOf(level))).stripTrailingZeros()
                : listed.get(level);
    }

    double number(int level) {
        if (!arithmetic) {
            return decimal(level).doubleValue();
        }
        double scaled = origin + stride * level;
        return divisor == 1 ? scaled : scaled / divisor;
    }

    /** Each request and each entry of the journal prints its values, and most are whole. */
    @Override
    public String text(int level) {
        return arithmetic && divisor == 1
                ? Long.toString((long) number(level))
                : decimal(level).toPlainString();
    }

    @Override
    public Object value(int level) {
        return new BigDecimal(text(level));
    }

    @Override
    public int levelOf(String text) {
        BigDecimal value;
        try {
            value = new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            return -1;
        }
        if (!fitsADouble(value)) {
            return -1;
        }
        int level = nearest(value);
        if (isReal()) {
            BigDecimal within = value.max(least()).min(realBounds.get(1));
            return Dust.isLevel(value, within, realBounds.get(1).subtract(least())) ? level : -1;
        }
        BigDecimal gap = decimal(level).subtract(decimal(level > 0 ? level - 1 : Math.min(1, size - 1)));
        return Dust.isLevel(value, decimal(level), gap) ? level : -1;
    }

    int nearest(BigDecimal value) {
        if (listed instanceof SignificantDigits grid) {
            return grid.nearest(value);
        }
        int above = firstAtLeast(value);
        boolean lower =
                above > 0 && value.add(value).compareTo(decimal(above - 1).add(decimal(above))) < 0;
        return lower ? above - 1 : above;
    }

    /** The first level whose value is not below the given one, or else the last. */
    private int firstAtLeast(BigDecimal value) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (decimal(middle).compareTo(value) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private BigDecimal least() {
        return isReal() ? realBounds.get(0) : decimal(0);
    }

    private static BigDecimal width(String name, BigDecimal min, BigDecimal max) {
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException(name + " has a min of " + min + ", which is above its max of " + max);
        }
        return max.subtract(min);
    }

    private static boolean fitsADouble(BigDecimal value) {
        return value.signum() == 0 || (Double.isFinite(value.doubleValue()) && value.doubleValue() != 0);
    }
}
