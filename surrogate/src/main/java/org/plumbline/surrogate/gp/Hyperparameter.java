package org.plumbline.surrogate.gp;

/** A positive parameter of the kernel. Its logarithm has a prior, which {@link SurrogateTuning} sets. */
enum Hyperparameter {
    /** The variance of the effects that variables have each on their own. */
    ADDITIVE,
    /** The variance of the effects that they have together. */
    INTERACTION,
    /** The variance of what sets one solution apart from even its nearest neighbors. */
    NUGGET,
    /** The variance of the coefficients of the {@link QuadraticTrend}. */
    TREND,
    /** The variance of the difference between the history's model and today's. */
    DISCREPANCY,
    /** The variance of noise that a scenario adds to all solutions alike. */
    COMMON_NOISE,
    /** The variance of noise that a scenario adds to nearby solutions alike. */
    LOCAL_NOISE,
    /** The variance of noise that solutions do not share. */
    INDEPENDENT_NOISE,
    /** How fast interactions fade with distance. */
    DECAY,
    /** The square of the length scale. Its prior is narrow, with heavy tails for the values that leave no doubt. */
    SQUARED_LENGTH;

    double median(double roughness, SurrogateTuning tuning) {
        return switch (this) {
            case ADDITIVE -> roughness;
            case INTERACTION -> 1;
            case TREND -> 1 / roughness;
            case NUGGET -> tuning.nugget();
            case DISCREPANCY -> tuning.drift();
            case COMMON_NOISE, LOCAL_NOISE, INDEPENDENT_NOISE -> tuning.noise();
            case DECAY -> tuning.decay();
            case SQUARED_LENGTH -> tuning.squaredLength();
        };
    }

    double spread(SurrogateTuning tuning) {
        return switch (this) {
            case ADDITIVE, INTERACTION, TREND -> tuning.signalSpread();
            case NUGGET, DISCREPANCY, COMMON_NOISE, LOCAL_NOISE, INDEPENDENT_NOISE -> tuning.errorSpread();
            case DECAY -> tuning.shapeSpread();
            case SQUARED_LENGTH -> tuning.narrowSpread();
        };
    }

    /** Its position among the parameters of a kernel. */
    @SuppressWarnings("EnumOrdinal") // The position lives only as long as a run.
    int index() {
        return ordinal();
    }

    boolean isNoise() {
        return this == COMMON_NOISE || this == LOCAL_NOISE || this == INDEPENDENT_NOISE;
    }

    boolean isVariance() {
        return this != DECAY && this != SQUARED_LENGTH;
    }
}
