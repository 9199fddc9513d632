package org.plumbline.surrogate.gp;

/**
 * Every tuned constant of the surrogate. The benchmark {@code quality.Ablation} varies each by overriding its method.
 * Variances are in units of the standardized values, and a spread is the standard deviation of a logarithm.
 */
public interface SurrogateTuning {
    SurrogateTuning DEFAULT = new SurrogateTuning() {};

    /** The prior's median for what sets a solution apart from its nearest neighbors. More would hide fine differences. */
    default double nugget() {
        return 1e-5;
    }

    /** The prior's median for each kind of noise. */
    default double noise() {
        return 0.1;
    }

    /** The prior's median for how a history's model differs from today's. Most often it does not. */
    default double drift() {
        return 0.003;
    }

    /** The prior's median for how fast interactions fade with distance. Shared noise fades at a fixed rate of this squared. */
    default double decay() {
        return 2;
    }

    /** The prior's median for the squared length scale, in standard deviations of the sites. */
    default double squaredLength() {
        return 6;
    }

    /** The prior's spread for the variances of the signal. */
    default double signalSpread() {
        return 2;
    }

    /** The prior's spread for the variances of noise, nugget and drift. */
    default double errorSpread() {
        return 3;
    }

    /** The prior's spread for the decay, and for the relevance of each variable. */
    default double shapeSpread() {
        return 1;
    }

    /**
     * The prior's spread where few noisy values would move far by chance: for the length scale, and toward no trend in a
     * limited response, under which any corner would seem safe.
     */
    default double narrowSpread() {
        return 0.5;
    }

    /** A rival kernel starts with this share of the squared length scale, to try the rough explanation of the values. */
    default double roughRival() {
        return 0.02;
    }

    /** How rough a limited response is expected to be beside an objective. Most only rise or fall across their limit. */
    default double limitRoughness() {
        return 0.2;
    }

    /** The least spread of the sites, in levels. Sites that share a level must not make the next one seem far away. */
    default double leastDeviation() {
        return 0.7;
    }

    /** The share of the sites whose principal axes are tried in place of the variables. With 0 none are. */
    default double turningShare() {
        return 0.4;
    }

    /** The depth of the bowl that an objective is expected to be: its optimum tends to lie inside. */
    default double curvature() {
        return 0.15;
    }

    /** An objective stays straight and uncut over this many deviations of noise, or it would be ranked by its median. */
    default double noiseMargin() {
        return 3;
    }

    /** Values crowd at a plateau if their upper half spans less than this share of their lower half. */
    default double plateau() {
        return 0.3;
    }

    /** A penalty is a gap of this many times the span of all values below it. */
    default double jump() {
        return 30;
    }

    /** A slope is leveled off if it rises to this many times the median height. */
    default double towering() {
        return 10;
    }

    /** Such a slope is leveled off at this many times the median height. */
    default double cut() {
        return 1.5;
    }

    /** The degrees of freedom that a typical variance counts for, beside an estimate from the data. */
    default double priorFreedom() {
        return 4;
    }

    /** How far the sites are expected to lie from the threshold of an event, in the units of its link. */
    default double eventSpread() {
        return 4;
    }

    /** The least squared coefficient of variation of an observation of events, however many it holds. */
    default double overdispersion() {
        return 0.4;
    }
}
