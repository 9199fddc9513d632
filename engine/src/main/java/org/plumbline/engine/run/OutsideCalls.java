package org.plumbline.engine.run;

import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.SimulationException;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Observation;
import org.plumbline.engine.Purpose;
import org.plumbline.engine.Request;
import org.plumbline.engine.RunFailedException;
import org.plumbline.engine.random.SimulationContext;
import org.plumbline.engine.random.Streams;

/** Simulates one observation outside any run, under the stream that a run would give it. */
public final class OutsideCalls {
    private OutsideCalls() {}

    /** The model's own value must be finite if it is the objective. */
    public static Observation tryOut(RunOptions options, Point solution, int scenario) {
        Streams streams = options.streams(0);
        Observation observation = new SimulationContext(options.problem, streams, Purpose.SCENARIO)
                .observeWithResponses(solution, scenario);
        boolean needed = options.objectives.get(0).name().equals(Objective.NAME) && options.missing.isEmpty();
        if (needed && !Double.isFinite(observation.objective())) {
            throw SimulationContext.failure(
                    solution,
                    streams.seed(Purpose.SCENARIO, scenario),
                    SimulationContext.notFinite(observation.objective()));
        }
        return observation;
    }

    public static Observation answer(RunOptions options, int run, Request request) {
        try {
            return new SimulationContext(options.problem, options.streams(run), request.purpose())
                    .observeWithResponses(request.solution(), request.number());
        } catch (RunFailedException e) {
            throw e.getCause() instanceof SimulationException known
                    ? known
                    : new SimulationException(SimulationContext.errorOf(e), e);
        }
    }
}
