package org.plumbline.algorithms.adaptive;

import java.util.EnumSet;
import java.util.Set;
import org.plumbline.algorithms.adaptive.auto.AutoSearch;
import org.plumbline.algorithms.adaptive.tuning.Tuning;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.api.algorithm.Search;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Settings;

/** The default algorithm, which takes no setting. {@link AutoSearch} is its outermost loop. */
public final class Auto implements AlgorithmProvider {
    /** Made by the service loader. */
    public Auto() {}

    @Override
    public Description description() {
        return Description.of(
                        "auto",
                        "Learns a model of the objective and its noise, and simulates what best tells the leading solutions apart. The default.")
                .withRevision(5);
    }

    @Override
    public Algorithm create(Settings settings) {
        return new Algorithm() {
            @Override
            public void run(Search search) {
                new AutoSearch(search, search.surrogates(), Tuning.DEFAULT).run();
            }

            @Override
            public Set<Capability> capabilities() {
                return EnumSet.of(
                        Capability.STATISTICS,
                        Capability.REQUIREMENTS,
                        Capability.FAILURES,
                        Capability.TRADE_OFFS,
                        Capability.HISTORY,
                        Capability.TOLERANCE,
                        Capability.PARALLELISM);
            }
        };
    }
}
