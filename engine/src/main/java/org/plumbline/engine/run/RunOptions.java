package org.plumbline.engine.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Neighborhood;
import org.plumbline.api.space.Point;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Checkpoints;
import org.plumbline.engine.EarlierObservation;
import org.plumbline.engine.StopRule;
import org.plumbline.engine.observe.Stage;
import org.plumbline.engine.random.Streams;

/** What the caller has chosen. A copy is changed only before the {@code Optimization} that holds it is made. */
public final class RunOptions {
    public final Problem problem;
    public final Algorithm algorithm;
    public List<Objective> objectives;
    public List<Requirement> requirements = List.of();
    public Definitions definitions = Definitions.NONE;
    public Map<String, String> origins = Map.of();
    public double confidence = 0.95;
    public boolean toleratesFailures;
    public Map<String, OptionalDouble> missing = Map.of();
    public List<EarlierObservation> history = List.of();
    public int frontSize = 20;
    public int parallelism = 8;
    public Optional<Point> start;
    public Optional<Neighborhood> neighborhood = Optional.empty();
    public List<Stage> stages = List.of(Stage.of(Budget.UNLIMITED));
    public StopRule stop = StopRule.NEVER;
    public Checkpoints checkpoints = Checkpoints.NONE;
    public boolean openEndedCheckpoints;
    public int checkpointEvaluation;
    public OptionalInt finalEvaluation = OptionalInt.empty();
    public long seed = 1;
    public boolean keepsVisits;

    public RunOptions(Problem problem, Algorithm algorithm) {
        this.problem = problem;
        this.algorithm = algorithm;
        objectives = List.of(new Objective(Objective.NAME, problem.goal()));
        start = problem.start();
    }

    public RunOptions(RunOptions other) {
        problem = other.problem;
        algorithm = other.algorithm;
        objectives = other.objectives;
        requirements = other.requirements;
        definitions = other.definitions;
        origins = other.origins;
        confidence = other.confidence;
        toleratesFailures = other.toleratesFailures;
        missing = other.missing;
        history = other.history;
        frontSize = other.frontSize;
        parallelism = other.parallelism;
        openEndedCheckpoints = other.openEndedCheckpoints;
        start = other.start;
        neighborhood = other.neighborhood;
        stages = other.stages;
        stop = other.stop;
        checkpoints = other.checkpoints;
        checkpointEvaluation = other.checkpointEvaluation;
        finalEvaluation = other.finalEvaluation;
        seed = other.seed;
        keepsVisits = other.keepsVisits;
    }

    public Budget budget() {
        return stages.get(stages.size() - 1).budget();
    }

    public Streams streams(int run) {
        return new Streams(seed, run, problem.maxSeed());
    }
}
