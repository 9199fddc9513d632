package org.plumbline.results.resume;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Request;
import org.plumbline.results.journal.ObservationEntry;
import org.plumbline.results.journal.ObservationEntry.Address;
import org.plumbline.results.journal.ObservationIndex;

/**
 * A call that had a result, and can be repeated.
 *
 * @param run 0 for a comparison
 * @param file that of its run's observations
 * @param untested whether a launch that was cut short has left it to be tested
 */
public record JournaledCall(int run, Path file, Request request, Observation observation, boolean untested) {
    /** Among so many replies at a setting, one that is likely has been seen. */
    private static final int ENOUGH_REPLIES = 10;

    /**
     * How likely a model that ignores its seed is to give a reply here, judging by the run's other calls. It is the
     * reply's share of those at this setting or of all, whichever is more. Where this setting has few, and another shows
     * that the model has few possible replies, it is at least what Laplace's rule of succession gives one never seen.
     */
    public double chanceOf(Observation reply, BiPredicate<Observation, Observation> alike) throws IOException {
        Address own = Address.of(request);
        Sample here = new Sample();
        Sample anywhere = new Sample();
        Map<List<String>, Observation> last = new HashMap<>();
        Map<List<String>, Set<Boolean>> ties = new HashMap<>();
        try (ObservationIndex index = ObservationIndex.of(file)) {
            for (ObservationEntry entry : index.observations()) {
                Observation other = entry.observation();
                List<String> setting = entry.address().values();
                if (other != null && !entry.address().equals(own)) {
                    int hit = alike.test(reply, other) ? 1 : 0;
                    anywhere.add(hit);
                    if (setting.equals(own.values())) {
                        here.add(hit);
                    }
                    Optional.ofNullable(last.put(setting, other))
                            .ifPresent(before -> ties.computeIfAbsent(setting, absent -> new HashSet<>())
                                    .add(alike.test(before, other)));
                }
            }
        }
        boolean mayBeUnseen =
                here.count() < ENOUGH_REPLIES && ties.values().stream().anyMatch(seen -> seen.size() == 2);
        return DoubleStream.of(here.mean(), anywhere.mean(), mayBeUnseen ? 1.0 / (here.count() + 2) : 0)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }
}
