package org.plumbline.engine.bounds;

import java.util.stream.DoubleStream;
import org.plumbline.api.problem.Range;

/** The ranges of some values. There is at least one, and all are finite. */
public final class Ranges {
    private Ranges() {}

    public static Range seen(double[] values) {
        return new Range(
                DoubleStream.of(values).min().orElseThrow(),
                DoubleStream.of(values).max().orElseThrow());
    }

    /** Values of one sign are taken to keep it, and those that crowd against 1 or reach 100 to be shares. */
    public static Range possible(double[] values) {
        Range seen = seen(values);
        double most = Double.MAX_VALUE / 4;
        if (seen.low() < 0) {
            return new Range(Math.min(-most, seen.low()), seen.high() <= 0 ? 0 : Math.max(most, seen.high()));
        }
        boolean crowded =
                2 * DoubleStream.of(values).filter(value -> value > 0.5).count() > values.length;
        boolean share = seen.high() == 1 || (seen.high() < 1 && crowded);
        return new Range(0, share ? 1 : seen.high() == 100 ? 100 : Math.max(most, seen.high()));
    }
}
