package org.plumbline.algorithms.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.api.formula.Definitions;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Model;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.api.space.Space;
import org.plumbline.api.space.Variable;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Providers;

class AutoFormulasTest {
    private static final Space PLANE = Space.of(
            Variable.real("a", BigDecimal.ZERO, BigDecimal.TEN), Variable.real("b", BigDecimal.ZERO, BigDecimal.TEN));

    /** Two responses with a noise of 0.1, and a loss whose spread is least at a = 8 and whose mean is least at a = 2. */
    private static final Model MODEL = (x, simulation) -> {
        double a = x.number("a");
        simulation.record(
                "y[0]", a + x.number("b") + 0.1 * simulation.unshared().nextGaussian());
        simulation.record(
                "y[1]", a - x.number("b") + 0.1 * simulation.unshared().nextGaussian());
        double spread = 1 + (a - 8) * (a - 8);
        simulation.record(
                "loss", (a - 2) * (a - 2) + spread * simulation.random(1).nextGaussian());
        return 0;
    };

    private static Point answer(String objective, int budget, List<Requirement> requirements) {
        return Optimization.of(PLANE, MODEL, Providers.algorithm("auto"))
                .formulas(Definitions.NONE.withFormula("aim", objective))
                .objectives(List.of(new Objective("aim", Goal.MINIMIZE)))
                .requirements(requirements)
                .budget(Budget.ofObservations(budget))
                .run(1)
                .solution();
    }

    @Test
    void aMisfitIsFittedToWithinTheNoiseOfOneObservation() {
        Point fitted = answer("sum((mean(y) - [9, 3])^2)", 60, List.of());
        assertThat(fitted.number("a")).isCloseTo(6, within(0.1));
        assertThat(fitted.number("b")).isCloseTo(3, within(0.1));
    }

    @Test
    void aKnownCostEndsInTheCornerOfAListOfLimits() {
        Point corner = answer("3 * a + b", 150, List.of(Requirement.parse("y >= [9, 3]")));
        assertThat(corner.number("a") + corner.number("b")).isBetween(9.0, 9.5);
        assertThat(corner.number("a") - corner.number("b")).isBetween(3.0, 3.5);
    }

    /** The ratio is a, within about 3% in one observation. Dividing by a denominator's overall mean would distort it. */
    @Test
    void aRatioWhoseDenominatorDependsOnTheSettingEndsNearItsLimit() {
        Model model = (x, simulation) -> {
            double served = (1 + 5 * x.number("b")) * simulation.random().nextDouble(0.9, 1.1);
            simulation.record("served", served);
            simulation.record(
                    "waited", served * x.number("a") * simulation.random().nextDouble(0.95, 1.05));
            return -x.number("a") - x.number("b");
        };
        Point answer = Optimization.of(PLANE, model, Providers.algorithm("auto"))
                .formulas(Definitions.NONE.withFormula("wait", "mean(waited) / mean(served)"))
                .requirements(List.of(Requirement.parse("wait <= 5")))
                .budget(Budget.ofObservations(120))
                .run(1)
                .solution();
        assertThat(answer.number("a")).isBetween(4.7, 5.0);
        assertThat(answer.number("b")).isGreaterThan(9.5);
    }

    /** The tail lies 1.4 deviations above the mean, so the best a is (2 + 1.4 × 8) / 2.4. */
    @Test
    void aTailIsOptimizedAndNotTheMean() {
        assertThat(answer("cvar(loss, 0.8)", 800, List.of()).number("a")).isCloseTo(5.5, within(1.0));
    }
}
