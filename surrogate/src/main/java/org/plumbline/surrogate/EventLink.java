package org.plumbline.surrogate;

/**
 * The link and the law of a response that counts events: the log odds of a share, or else the logarithm of a rate. One
 * trial of the mean height h has the variance h + c h², as under a binomial or a negative binomial law.
 *
 * @param size the value of a height of 1
 * @param trials those that one observation is worth
 * @param overdispersion c: −1 for a share, and else above 0
 * @param center the logarithm whose image is 0
 * @param unit the change of the logarithm for a change of 1 in the image
 */
record EventLink(double floor, double size, double trials, double overdispersion, double center, double unit)
        implements Transform {
    /** A height is taken to be at least this far from an end, where the logarithm is infinite. */
    private static final double NEAREST = 1e-12;

    boolean share() {
        return overdispersion < 0;
    }

    double height(double value) {
        return (value - floor) / size;
    }

    /** That of one observation, up to a constant. */
    double logLikelihood(double value, double image) {
        double theta = center + unit * image;
        double height = height(value);
        double rest = share()
                ? softplus(theta)
                : (height + 1 / overdispersion) * softplus(theta + StrictMath.log(overdispersion));
        return trials * (height * theta - rest);
    }

    /** The standard deviation of one observation, as an image. */
    double noise(double image) {
        return Math.sqrt((1 / growth(image) + Math.max(0, overdispersion)) / trials) / unit;
    }

    @Override
    public double image(double value) {
        double height = Math.max(NEAREST, height(value));
        return (StrictMath.log(share() ? height / Math.max(NEAREST, 1 - height) : height) - center) / unit;
    }

    @Override
    public double value(double image) {
        return floor + size * mean(center + unit * image);
    }

    @Override
    public double slope(double image) {
        return unit * size * growth(image);
    }

    private double mean(double theta) {
        return share() ? 1 / (1 + StrictMath.exp(-theta)) : StrictMath.exp(Math.min(theta, -StrictMath.log(NEAREST)));
    }

    /** The derivative of the mean height by its logarithm. */
    private double growth(double image) {
        double theta = center + unit * image;
        double mean = mean(share() ? -Math.abs(theta) : theta);
        return Math.max(NEAREST, share() ? mean * (1 - mean) : mean);
    }

    /** ln(1 + eˣ). */
    private static double softplus(double x) {
        return Math.max(0, x) + StrictMath.log1p(StrictMath.exp(-Math.abs(x)));
    }
}
