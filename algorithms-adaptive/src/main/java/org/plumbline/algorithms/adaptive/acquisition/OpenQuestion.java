package org.plumbline.algorithms.adaptive.acquisition;

import org.plumbline.algorithms.adaptive.models.Belief;

/**
 * What is to be found out about one output: for each candidate, on which side of a threshold it lies.
 *
 * @param reference the candidate from which differences are taken, or −1 for the values themselves
 * @param distances how far each candidate is believed to lie from its threshold
 * @param stakes what a unit on the wrong side would cost, for each candidate
 * @param verdictDeviation that of one observation of a verdict on the output; 0 if none rests on it
 */
@SuppressWarnings("ArrayRecordComponent") // Questions are never compared, and their arrays never changed.
record OpenQuestion(Belief belief, int reference, double[] distances, double[] stakes, double verdictDeviation) {
    double variance(int candidate) {
        return belief.variance(candidate, reference);
    }

    /**
     * How fast the expected loss from a candidate falls with its variance s². For a normal belief that is in proportion
     * to φ(distance / s) / s; the bell here has a narrower middle and a heavier tail, which keeps distant candidates in
     * play.
     */
    double weight(int candidate, double variance) {
        double tail = 1 / (1 + distances[candidate] * distances[candidate] / variance / 4);
        return variance <= Belief.LEAST_VARIANCE
                ? 0
                : stakes[candidate] * tail * tail * tail * tail / Math.sqrt(variance);
    }
}
