package org.plumbline.algorithms.adaptive.surrogate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.algorithms.adaptive.evidence.BlockMeasurement;
import org.plumbline.algorithms.adaptive.evidence.Evidence;
import org.plumbline.algorithms.adaptive.gp.Posterior;
import org.plumbline.algorithms.adaptive.gp.Prediction;
import org.plumbline.algorithms.adaptive.gp.Surface;
import org.plumbline.algorithms.adaptive.gp.TrainingSite;
import org.plumbline.api.space.Point;

/** The model of one output at one moment. Its predictions are images under a warp, with a deviation of about 1. */
public final class Fit {
    /** The noise that an exact value is given, which keeps the covariance of its repeats regular. */
    static final double EXACT = 1e-3;

    /** How far an exact value is put from a limit at least, so that the limit leaves no doubt. */
    private static final double CLEARANCE = 1e-3;

    /**
     * What sets the model of a limited output apart.
     *
     * @param excess the greatest mean that is taken to meet the limit
     * @param deviation that of the image of one observation on the limit; 0 if no verdict rests on such observations
     * @param noiseScale the standard deviation of an observation at an image, relative to the typical one
     */
    record Bound(double excess, double deviation, DoubleUnaryOperator noiseScale) {}

    private final int output;
    private final Posterior posterior;
    private final Warp warp;
    private final double ceiling;
    private final Bound bound;
    private final Surface surface;
    private final Map<Point, Double> fitted = new HashMap<>();

    /** That of an objective, whose values above a ceiling were cut off. */
    Fit(int output, List<BlockMeasurement> measurements, Posterior posterior, Warp warp, double ceiling) {
        this(output, measurements, posterior, warp, ceiling, new Bound(Double.NaN, 0, image -> 1));
    }

    Fit(int output, List<BlockMeasurement> measurements, Posterior posterior, Warp warp, Bound bound) {
        this(output, measurements, posterior, warp, Double.POSITIVE_INFINITY, bound);
    }

    private Fit(
            int output,
            List<BlockMeasurement> measurements,
            Posterior posterior,
            Warp warp,
            double ceiling,
            Bound bound) {
        this.output = output;
        this.posterior = posterior;
        this.warp = warp;
        this.ceiling = ceiling;
        this.bound = bound;
        surface = posterior.surface();
        double[] images = posterior.fitted();
        for (int i = 0; i < images.length; i++) {
            fitted.put(measurements.get(i).point(), images[i]);
        }
    }

    /** The site of a measurement. Its noise is ignored if the output is exact, unless it is from the history. */
    static TrainingSite site(BlockMeasurement measurement, boolean exact, double noiseScale, double sharedScale) {
        boolean historic = measurement.isHistoric();
        boolean noisy = historic || !exact;
        return new TrainingSite(
                measurement.point(),
                measurement.block(),
                historic,
                noisy ? noiseScale : EXACT,
                noisy ? sharedScale : 0);
    }

    public Posterior posterior() {
        return posterior;
    }

    int output() {
        return output;
    }

    /** The predicted image of a solution. */
    public double mean(Point point) {
        Double known = fitted.get(point);
        return known != null ? known : surface.at(point).value();
    }

    /** The output in its own units. */
    public double value(double image) {
        return warp.value(image);
    }

    /** The change of the output for a small change of its image. */
    public double slope(double image) {
        return warp.slope(image);
    }

    /** The image of the limit, if the output has one. */
    public double limit() {
        return warp.image(bound.excess());
    }

    /** The standard deviation of the image of one fresh observation on the limit; 0 if no verdict rests on those. */
    public double verdictDeviation() {
        return bound.deviation();
    }

    /** The joint belief about some distinct solutions. What was observed without noise is known, whatever the model says. */
    public Prediction predict(List<Point> points, Evidence evidence) {
        Prediction prediction = posterior.predict(points);
        boolean exact = evidence.noise().isExact(output);
        for (int i = 0; i < points.size(); i++) {
            double seen = evidence.of(points.get(i)).mean(output);
            if (exact && !Double.isNaN(seen)) {
                prediction.fix(i, exactImage(seen));
            }
            prediction.scaleNoise(i, exact ? EXACT : bound.noiseScale().applyAsDouble(prediction.mean(i)));
        }
        return prediction;
    }

    private double exactImage(double value) {
        double image = warp.image(Math.min(value, ceiling));
        if (Double.isNaN(bound.excess())) {
            return image;
        }
        return value <= 0 ? Math.min(image, limit() - CLEARANCE) : Math.max(image, limit() + CLEARANCE);
    }
}
