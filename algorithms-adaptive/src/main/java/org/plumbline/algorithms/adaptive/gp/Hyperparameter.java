package org.plumbline.algorithms.adaptive.gp;

/** A positive parameter of the kernel, with the median of its prior and the scale of that prior in logarithms. Variances are in units of the standardized values. */
enum Hyperparameter {
    /** The variance of the effects that variables have each on their own. */
    ADDITIVE(1, 2),
    /** The variance of the effects that they have together. */
    INTERACTION(1, 2),
    /**
     * The variance of what sets one solution apart from even its nearest neighbors. Few values cannot tell it from noise,
     * and its prior would hide any smaller difference near the optimum.
     */
    NUGGET(1e-5, 2.5),
    /** The variance of the coefficients of the {@link QuadraticTrend}. */
    TREND(1, 2),
    /** The variance of the difference between the history's model and today's. Most often there is none. */
    DISCREPANCY(0.003, 4),
    /** The variance of noise that a scenario adds to all solutions alike. */
    COMMON_NOISE(0.1, 3),
    /** The variance of noise that a scenario adds to nearby solutions alike. */
    LOCAL_NOISE(0.05, 2.5),
    /** The variance of noise that solutions do not share. */
    INDEPENDENT_NOISE(0.1, 3),
    /** How fast interactions fade with distance. */
    DECAY(2, 1.2),
    /**
     * The square of the length scale, in standard deviations of the sites along an axis. Few noisy values would move it
     * far by chance, so its prior is narrow, with heavy tails for the values that leave no doubt.
     */
    SQUARED_LENGTH(6, 0.5);

    final double logMedian;
    final double logDeviation;

    Hyperparameter(double median, double logDeviation) {
        this.logMedian = StrictMath.log(median);
        this.logDeviation = logDeviation;
    }

    /** Its position among the parameters of a kernel. */
    @SuppressWarnings("EnumOrdinal") // The position lives only as long as a run.
    int index() {
        return ordinal();
    }

    boolean isVariance() {
        return this != DECAY && this != SQUARED_LENGTH;
    }
}
