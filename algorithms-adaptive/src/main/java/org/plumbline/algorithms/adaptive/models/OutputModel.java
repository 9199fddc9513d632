package org.plumbline.algorithms.adaptive.models;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.api.space.Point;

/**
 * What is believed of one objective, or of the excess over one limit. The belief is normal on a latent scale, on which
 * lower is better and the simulated solutions spread by about 1.
 */
public interface OutputModel {
    /** The latent mean at a simulated solution. */
    double mean(Point point);

    /** The latent mean, for a descent to call many times. */
    ToDoubleFunction<Point> surface();

    /** The joint belief about some distinct solutions. */
    Belief predict(List<Point> points);

    /** The output in its own units. */
    double value(double latent);

    /** The inverse of that. */
    double latent(double value);

    /** The derivative of the value. */
    double slope(double latent);

    /** The greatest latent mean that meets the limit, if the output has one. */
    double limit();

    /** The latent standard deviation of one fresh observation on the limit; 0 if no verdict rests on their mean. */
    double verdictDeviation();
}
