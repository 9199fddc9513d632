package org.plumbline.problems.combinatorial;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemContext;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.api.problem.Simulation;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Settings;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.SpaceBuilder;
import org.plumbline.api.space.Variable;

/**
 * The {@code policies} problem: a choice of policy, each with three parameters of its own. The best policy is the one
 * that is most sensitive to them, and so looks worst until it is tuned.
 */
public final class Policies implements ProblemProvider {
    private static final String POLICY = "policy";
    private static final List<String> PARAMETERS = List.of("a", "b", "c");
    private static final double BEST = 50;
    private static final double NOISE = 0.5;

    /** By policy, how much its best setting costs above the best of all. */
    private static final double[] FLOORS = {3.0000, 0.0000, 1.5000, 4.5000};

    /** By policy, the best value of each parameter. */
    private static final double[] CENTERS = {
        0.5267, 0.3903, 0.4083, 0.4121, 0.8412, 0.5929, 0.6220, 0.3810, 0.6259, 0.2361, 0.1862, 0.7451
    };

    @Override
    public Description description() {
        return Description.of("policies", "One of four policies, each with three real parameters of its own.");
    }

    @Override
    public Problem create(Settings settings, ProblemContext context) {
        List<String> policies =
                IntStream.range(0, FLOORS.length).mapToObj(index -> "p" + index).toList();
        SpaceBuilder space = Space.builder().add(Variable.categorical(POLICY, policies));
        for (String policy : policies) {
            PARAMETERS.forEach(letter -> space.add(Variable.real(policy + letter, BigDecimal.ZERO, BigDecimal.ONE)));
        }
        for (String policy : policies) {
            PARAMETERS.forEach(letter -> space.when(policy + letter, POLICY + " = " + policy));
        }
        return new Tuning(space.build());
    }

    private record Tuning(Space space) implements Problem {
        @Override
        public double observe(Point solution, Simulation simulation) {
            return trueObjective(solution).orElseThrow()
                    + NOISE * simulation.unshared().nextGaussian();
        }

        @Override
        public OptionalDouble trueObjective(Point solution) {
            int policy = solution.level(0);
            double squares = 0;
            for (int i = policy * PARAMETERS.size(); i < (policy + 1) * PARAMETERS.size(); i++) {
                double apart = solution.number(1 + i) - CENTERS[i];
                squares += apart * apart;
            }
            return OptionalDouble.of(BEST + FLOORS[policy] + 40 / (1 + FLOORS[policy] / 3) * squares);
        }

        @Override
        public OptionalDouble optimum(Goal goal) {
            return goal == Goal.MINIMIZE ? OptionalDouble.of(BEST) : OptionalDouble.empty();
        }
    }
}
