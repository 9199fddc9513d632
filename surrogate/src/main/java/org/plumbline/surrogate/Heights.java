package org.plumbline.surrogate;

import java.util.List;
import java.util.stream.DoubleStream;
import org.plumbline.api.surrogate.Replicates;
import org.plumbline.surrogate.gp.SurrogateTuning;
import org.plumbline.surrogate.gp.Vectors;

/** The measurements of a response as heights over its floor, taken as counts of events of some size, without a model. */
final class Heights {
    /** A response counts events if this share of its means lie on the floor. */
    private static final double ON_THE_FLOOR = 0.1;

    /** Measurements count less in the dispersion from this multiple of the limit's height on. */
    private static final double FAR = 2;

    /** A limit below this share of an event is as good as none. */
    private static final double UNMEASURABLE = 0.05;

    private static final double ROUNDING = 1e-6;

    private final List<Replicates> measurements;
    private final double[] means;
    private final double floor;
    private final double top;
    private final boolean binary;
    private final boolean events;

    Heights(List<Replicates> measurements) {
        this.measurements = measurements;
        boolean exact = measurements.get(measurements.size() - 1).isExact();
        means = measurements.stream().mapToDouble(Replicates::mean).toArray();
        floor = measurements.stream().mapToDouble(Replicates::least).min().orElseThrow();
        top = measurements.stream().mapToDouble(Replicates::greatest).max().orElseThrow();
        // Where all observations are one of two values, the variance follows from the mean.
        binary = measurements.stream().allMatch(each -> isEnd(each.least()) && isEnd(each.greatest()))
                && measurements.stream()
                        .allMatch(each -> squares(each)
                                >= (1 - ROUNDING)
                                        * (double) each.count()
                                        * (each.mean() - floor)
                                        * (top - each.mean()));
        // Without noise, a value of 0 or 1 still says only on which side of an edge a solution lies.
        events = exact ? binary && floor == 0 && top == 1 : top > floor && (binary || isCrowded(floor));
    }

    static double squares(Replicates data) {
        return data.count() > 1 ? data.variance() * (double) (data.count() - 1) : 0;
    }

    /**
     * The link of events, whose image of a limit is 0 if that lies between the extremes.
     *
     * @param dispersion the size of an event
     */
    EventLink link(double limit, double dispersion, SurrogateTuning tuning) {
        boolean share = binary || isCrowded(top);
        double size = share ? top - floor : span(limit);
        double trials = binary ? 1 : Math.max(share ? 1 : 0, size / dispersion);
        double overdispersion = share ? -1 : tuning.overdispersion() * Math.max(1, trials);
        EventLink plain = new EventLink(floor, size, trials, overdispersion, 0, 1);
        double center = plain.image(limit > floor && limit < top ? limit : Vectors.mean(means));
        return new EventLink(floor, size, trials, overdispersion, center, tuning.eventSpread());
    }

    /** The height at which the law is to be truest. Nothing is observed near a limit that lies far below every event. */
    private double span(double limit) {
        double event = typicalEvent();
        return limit - floor > UNMEASURABLE * event ? limit - floor : event;
    }

    /** The size of an event before there is a model: each height is taken as one. */
    double typicalEvent() {
        return Vectors.quantile(
                DoubleStream.of(means)
                        .map(mean -> mean - floor)
                        .filter(height -> height > 0)
                        .toArray(),
                0.25);
    }

    /**
     * The variance of an observation near a limit over its height, which is the size of one event. As a ratio it is
     * accurate from few events. Those far beyond the limit are larger, and count less.
     */
    double dispersion(double limit, double[] expected, double overdispersion) {
        double span = span(limit);
        double squares = span * span;
        double sum = span;
        for (int i = 0; i < means.length; i++) {
            double height = (expected[i] - floor) / span;
            double weight = 1 / (1 + height * height / FAR / FAR);
            double count = (double) measurements.get(i).count();
            double own = squares(measurements.get(i)) + count * (means[i] - expected[i]) * (means[i] - expected[i]);
            squares += weight * own / (1 + overdispersion * height);
            sum += weight * count * (means[i] - floor);
        }
        return squares / sum;
    }

    double[] distancesFrom(double limit) {
        return DoubleStream.of(means).map(mean -> Math.abs(mean - limit)).toArray();
    }

    private boolean isEnd(double value) {
        return value == floor || value == top;
    }

    private boolean isCrowded(double level) {
        long count = DoubleStream.of(means).filter(mean -> mean == level).count();
        return (double) count >= Math.max(2, ON_THE_FLOOR * means.length);
    }

    double[] means() {
        return means.clone();
    }

    double floor() {
        return floor;
    }

    /** Whether the response often is exactly its floor, as a rare share or a loss is. */
    boolean areEvents() {
        return events;
    }
}
