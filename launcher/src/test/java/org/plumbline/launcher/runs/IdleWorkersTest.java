package org.plumbline.launcher.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plumbline.launcher.runs.WorkerUse.Measured;

class IdleWorkersTest {
    private final AtomicLong now = new AtomicLong();
    private final WorkerUse use = new WorkerUse(now::get);

    @Test
    void theShareRunsFromTheFirstCallToTheLastAndFollowsWorkersThatLeave() {
        use.offer(4);
        now.addAndGet(1000);
        assertThat(use.measured()).isEmpty();
        use.call(() -> {
            use.call(() -> now.addAndGet(10));
            use.offer(2);
            now.addAndGet(10);
        });
        now.addAndGet(1000);
        use.offer(0);

        assertThat(use.measured()).contains(new Measured((20.0 + 10) / (40 + 20), 4));
    }

    @Test
    void aCheapRunKeepsItsWorkerBusyButIsNoReasonToMeasure() {
        use.offer(2);
        use.during(() -> now.addAndGet(10));
        assertThat(use.measured()).isEmpty();

        use.during(() -> use.call(() -> now.addAndGet(10)));

        assertThat(use.measured()).contains(new Measured(1, 2));
    }

    @Test
    void workThatWasMeasuredElsewhereCountsOnce() {
        WorkerUse elsewhere = new WorkerUse(now::get);
        use.offer(2);
        use.open();

        elsewhere.call(() -> now.addAndGet(10));
        use.add(elsewhere.drain());
        use.add(elsewhere.drain());

        assertThat(use.measured()).contains(new Measured(0.5, 2));
    }

    @Test
    void parallelismIsNamedOnlyWhereItWouldHelp() {
        assertThat(wide(8, 1).forecast(64).orElseThrow())
                .startsWith("About 13% of the 64 workers will be busy.")
                .contains("parallelism = 64");
        assertThat(wide(8, 3).forecast(64).orElseThrow()).contains("parallelism = 22");
        assertThat(wide(8, 8).forecast(64)).contains("About 100% of the 64 workers will be busy.");
        assertThat(wide(8, 1).forecast(1)).isEmpty();
        assertThat(wide(8, 0).forecast(64)).isEmpty();
    }

    @Test
    void aMethodThatDeclaresNoParallelismIsNotSaidToLackBatches() {
        WorkerDemand ruler = new WorkerDemand(8, 0, 1, List.of("ruler"));
        use.offer(4);
        use.call(() -> now.addAndGet(10));

        assertThat(ruler.account(use).orElseThrow())
                .startsWith("On average, 25% of the 4 workers were busy. ruler does not follow parallelism")
                .contains("as many workers as it asks for observations at once")
                .doesNotContain("parallelism =", "sequential");
        assertThat(wide(8, 1).account(use).orElseThrow()).contains("waited").doesNotContain("parallelism");
        assertThat(new WorkerDemand(8, 0, 5, List.of("ruler")).share(4)).isCloseTo(5.0 / 8, within(1e-12));
    }

    @Property(seed = "1", tries = 200)
    void theParallelismThatIsNamedFillsTheWorkers(
            @ForAll @IntRange(min = 1, max = 40) int runs, @ForAll @IntRange(min = 2, max = 2000) int workers) {
        String forecast = wide(8, runs).forecast(workers).orElseThrow();
        int named = forecast.contains("parallelism")
                ? Integer.parseInt(forecast.replaceAll(".*parallelism = (\\d+).*", "$1"))
                : 8;

        assertThat(wide(named, runs).share(workers)).isBetween(named == 8 ? 0.799 : 0.999, 1.0);
    }

    private static WorkerDemand wide(int parallelism, int runs) {
        return new WorkerDemand(parallelism, runs, 0, List.of());
    }
}
