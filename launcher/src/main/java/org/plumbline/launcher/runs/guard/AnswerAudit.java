package org.plumbline.launcher.runs.guard;

import java.io.IOException;
import java.util.Optional;
import org.plumbline.engine.random.Seeds;
import org.plumbline.results.journal.ObservationEntry.Address;
import org.plumbline.results.journal.ObservationLog;

/**
 * Finds the retracted answers among those that one run has journaled in this launch.
 *
 * @param seeds those that the problem's model gets
 * @param run its number; 0 for a comparison
 * @param from the size that its journal had before
 */
public record AnswerAudit(Retractions retractions, String problem, Seeds seeds, int run, long from) {
    /** Drops them, and says why the run cannot stand if there were any. */
    public Optional<String> apply(ObservationLog log) throws IOException {
        int dropped = log.drop(from, entry -> isRetracted(entry.address()));
        return Optional.of("What the simulator has taken back was dropped: " + dropped
                        + " of this run's observations. Running again pays for none of the others twice.")
                .filter(any -> dropped > 0);
    }

    boolean isRetracted(Address address) {
        return retractions.has(problem, address.values(), seeds.of(run, address.purpose(), address.number()));
    }
}
