package org.plumbline.benchmarks.speed;

import java.lang.management.ManagementFactory;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Providers;

/** The engine's processor time per observation beside that of the inlined loop. Unlike the clock, it suits a busy machine. */
public final class CheapObservation {
    private static final int RUNS = 60;
    private static final long BUDGET = 2_000_000;

    private CheapObservation() {}

    /** The two take turns, and the fastest run of each counts. */
    public static void main(String[] args) {
        InlinedRuler inlined = new InlinedRuler(1);
        Optimization optimization = Optimization.of(
                        Providers.problem("ten-states"), Providers.algorithm("modified-ruler"))
                .budget(Budget.ofObservations(BUDGET));
        double loop = Double.POSITIVE_INFINITY;
        double engine = Double.POSITIVE_INFINITY;
        for (int run = 1; run <= RUNS; run++) {
            double began = nanos();
            int leader = inlined.run(run, BUDGET);
            double between = nanos();
            if (optimization.run(run).solution().index() != leader) {
                throw new IllegalStateException("The engine and the loop disagree on the optimum");
            }
            engine = Math.min(engine, (nanos() - between) / BUDGET);
            loop = Math.min(loop, (between - began) / BUDGET);
        }
        LauncherSpeed.print("Inlined loop: %.1f ns; engine: %.1f ns, %.2f times the loop", loop, engine, engine / loop);
    }

    private static double nanos() {
        return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
