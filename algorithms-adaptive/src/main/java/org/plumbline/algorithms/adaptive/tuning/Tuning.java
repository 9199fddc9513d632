package org.plumbline.algorithms.adaptive.tuning;

/** Every tuned constant of {@code auto}. The benchmark {@code quality.Ablation} varies each by overriding its method. */
public interface Tuning {
    Tuning DEFAULT = new Tuning() {};

    /** The share of the budget that is spread over the space before the models have a say. */
    default double openingShare() {
        return 0.1;
    }

    /** How far the opening draws around a setting that leads it, as a share of each range. With 0 it draws none. */
    default double openingReach() {
        return 0.25;
    }

    /** The fewest solutions in a round. Fewer under one scenario would gain too little from its common noise. */
    default int narrowestRound() {
        return 8;
    }

    /** The most solutions in a round under noise. More would push earlier rounds out of the memory too soon. */
    default int widestRound() {
        return 24;
    }

    /** A round adds this share of the observations so far, so that fitting takes an ever smaller share of the time. */
    default double roundGrowth() {
        return 0.1;
    }

    /** The values that a block is expected to hold in the tail of a quantile. Fewer bias it; more leave fewer blocks. */
    default double tailValues() {
        return 3;
    }

    /** The fewest measurements that the models keep. More see further, and cost time by their cube. */
    default int memory() {
        return 128;
    }

    /** Up to this many observations each is taken to be costly, and the kernels learn more often. */
    default int fewObservations() {
        return 500;
    }

    /** The observations in flight for each worker when a round is planned. They keep workers busy, but are chosen blind. */
    default double overlap() {
        return 1.75;
    }

    /** With fewer observations for each worker, a round waits for the one before. With twice as many the overlap is full. */
    default double overlapFrom() {
        return 27;
    }

    /** The candidates that a round weighs, beside two for each of its places. */
    default int candidates() {
        return 40;
    }

    /** The share of the simulated solutions that set the scale of moves, and stay in the memory however old. */
    default double eliteShare() {
        return 0.25;
    }

    /** The price of lying beyond a limit, when solutions are ranked and in a descent. */
    default double excessPrice() {
        return 3;
    }

    /** The moves that a descent tries for each variable. */
    default int descentTries() {
        return 6;
    }

    /** A variation is the best of up to this many draws. More exploit the models, and fewer explore. */
    default int draws() {
        return 5;
    }

    /** The longest usual move, in units of the elite's spread. */
    default double reach() {
        return 1.5;
    }

    /** The least spread, in levels, at which a move still reaches the next level often. */
    default double leastSpread() {
        return 0.7;
    }

    /** The probes for each variable, which show slopes that noise hides nearby. */
    default double probes() {
        return 1.5;
    }

    /** A probe or an onward step goes up to this many times as far as a usual move. */
    default double probeReach() {
        return 4;
    }

    /** The candidates that go on past the leader, down a valley. */
    default int onwardSteps() {
        return 2;
    }

    /** The share of the best sites' variance that a quadratic may miss, if its lowest point is to be a candidate. */
    default double quadraticMisfit() {
        return 0.05;
    }

    /** How much the loss from a verdict's error counts beside the models' doubt about one variable, when the two share the budget. */
    default double verdictWeight() {
        return 12;
    }

    /** How much more a round must tell under common scenarios, whose shared noise is only estimated, than under separate ones. */
    default double commonGain() {
        return 1.5;
    }

    /** The deviations by which a prediction is charged before it is recommended. */
    default double caution() {
        return 0.5;
    }

    /** The deviations by which a solution must beat the start to take its place. */
    default double startLead() {
        return 1;
    }

    /** The deviations that leave no doubt: of a lead, of a broken limit, or of observations against a model. */
    default double clear() {
        return 2.5;
    }

    /** The risk of breaking a limit, or of not being confirmed, below which more safety is worth nothing. */
    default double risk() {
        return 0.04;
    }

    /** The power of its chance by which a gain counts. Above 1, since an answer that fails also leaves no verdict. */
    default double riskAversion() {
        return 2;
    }

    /** The ratio between the margins of neighbors on the short list. */
    default double rungRatio() {
        return 1.6;
    }

    /** How much more often than the safer ones a solution may fail, where no verdict is at stake. */
    default double rareFailures() {
        return 0.1;
    }

    /** A search has settled once the same leader has been clear for this many rounds, or without noise has stood for their square. */
    default int patience() {
        return 3;
    }

    /** A search that has not settled is challenged after this many observations for each variable. */
    default int challengeAfter() {
        return 1000;
    }

    /** A history is dropped once its drift passes this share of the variance of the values. */
    default double misleadingDrift() {
        return 0.1;
    }

    /** With this many observations for each row of a list, a race does better than a model of the rows' columns. */
    default int ampleForRace() {
        return 10;
    }

    /** A leg of a race adds this share of the course so far. */
    default double legGrowth() {
        return 0.3;
    }

    /** A contender that clearly trails runs less far, by up to this factor. */
    default double mostDelay() {
        return 8;
    }

    /** The descents that push a front forward in a round. */
    default int frontDescents() {
        return 12;
    }

    /** How far along a front a descent may aim, and how far the reference lies beyond it, as shares of its span. */
    default double frontStride() {
        return 0.12;
    }
}
