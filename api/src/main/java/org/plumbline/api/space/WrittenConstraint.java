package org.plumbline.api.space;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.formula.LinearCondition;
import org.plumbline.api.formula.Scope;
import org.plumbline.api.space.Constraint.Relation;

/**
 * One condition in the language of formulas. A space keeps it as a {@link Constraint} if it is linear, since that is
 * exact and narrows a search, and otherwise as a {@link Condition}.
 */
record WrittenConstraint(String text, Formula formula, List<Variable> variables) {
    private static final MathContext DIGITS_OF_A_DOUBLE = new MathContext(15);
    private static final long LARGEST_DENOMINATOR = 1_000_000;
    private static final int EQUALITY_DRAWS = 1_000;

    /** Reads a text, which on lists gives a condition for each element. A flag is a condition by itself. */
    static List<WrittenConstraint> read(String text, Scope scope, List<Variable> variables) {
        Formula formula = scope.read(text);
        int[] inputs = formula.inputs();
        boolean flag = inputs.length == 1 && variables.get(inputs[0]).value(0) instanceof Boolean;
        if (!formula.isCondition() && !flag) {
            throw new IllegalArgumentException("it compares nothing; it needs one of <=, >=, =, !=, < and >");
        }
        return formula.elements().stream()
                .map(element -> new WrittenConstraint(text, element, variables))
                .toList();
    }

    /** Reads a text that is to cut a space. */
    static List<WrittenConstraint> constraints(String text, Scope scope, List<Variable> variables) {
        List<WrittenConstraint> all = read(text, scope, variables);
        all.forEach(WrittenConstraint::requireRoom);
        return all;
    }

    /** Refuses what would leave a few chance points of a real range, where a curve was meant. */
    private void requireRoom() {
        int[] inputs = formula.inputs();
        if (!formula.isEquality()
                || formula.asLinear().isPresent()
                || Arrays.stream(inputs).noneMatch(input -> variables.get(input).isReal())) {
            return;
        }
        RandomGenerator random = Sampler.fixedRandom();
        int[] levels = new int[variables.size()];
        for (int draw = 0; draw < EQUALITY_DRAWS; draw++) {
            Arrays.stream(inputs)
                    .forEach(input ->
                            levels[input] = random.nextInt(variables.get(input).size()));
            if (formula.holds(input -> FormulaInputs.value(variables.get(input), levels[input]))) {
                return;
            }
        }
        throw new IllegalArgumentException("it is an equality that is not linear, which real values hardly ever meet;"
                + " allow a margin, as in abs(x * y - 1) <= 0.001");
    }

    /** Empty if it is not linear, or its numbers do not fit. */
    Optional<Constraint> asConstraint() {
        try {
            return formula.asLinear().map(this::exact);
        } catch (IllegalArgumentException doesNotFit) {
            return Optional.empty();
        }
    }

    /** The condition under which a variable is active. */
    Condition asSwitch() {
        return Condition.of(text, names(), point -> formula.holds(FormulaInputs.at(point)));
    }

    /**
     * In a linear constraint an inactive variable adds nothing to a sum of others, as in {@code a + b <= 10}. Where it has
     * a side to itself, as in {@code a <= b}, and in any other constraint, it makes the result unknown.
     */
    Condition asCondition() {
        SortedMap<Integer, Double> weights =
                formula.asLinear().map(LinearCondition::coefficients).orElseGet(TreeMap::new);
        return Condition.graded(text, names(), point -> {
            IntToDoubleFunction values = FormulaInputs.at(point);
            IntToDoubleFunction inputs = input -> !point.isActive(input) && isSummedWithActive(input, weights, point)
                    ? 0
                    : values.applyAsDouble(input);
            double violation = formula.violation(inputs);
            return violation == Double.POSITIVE_INFINITY && Double.isNaN(formula.value(inputs))
                    ? Double.NaN
                    : violation;
        });
    }

    private static boolean isSummedWithActive(int input, Map<Integer, Double> weights, Point point) {
        double own = weights.getOrDefault(input, 0.0);
        return weights.entrySet().stream()
                .anyMatch(other -> own * other.getValue() > 0 && point.isActive(other.getKey()));
    }

    private List<String> names() {
        return IntStream.of(formula.inputs())
                .mapToObj(input -> variables.get(input).name())
                .toList();
    }

    /** All numbers are multiplied by their common denominator, so that a division by 3 stays exact. */
    private Constraint exact(LinearCondition linear) {
        BigInteger common = BigInteger.valueOf(denominator(linear.bound()));
        for (double coefficient : linear.coefficients().values()) {
            BigInteger own = BigInteger.valueOf(denominator(coefficient));
            BigInteger multiple = common.multiply(own).divide(common.gcd(own));
            common = multiple.longValue() <= LARGEST_DENOMINATOR ? multiple : common;
        }
        long times = common.longValue() * (linear.relation().startsWith(">") ? -1 : 1);
        Map<Integer, BigDecimal> coefficients = new TreeMap<>();
        linear.coefficients().forEach((input, coefficient) -> coefficients.put(input, decimal(coefficient, times)));
        Relation relation = linear.relation().equals("=")
                ? Relation.EQUAL
                : linear.relation().endsWith("=") ? Relation.AT_MOST : Relation.BELOW;
        return Constraint.linear(text, variables, coefficients, relation, decimal(linear.bound(), times));
    }

    /** The least whole number whose product with a number has no {@link Dust}, by continued fractions; or else 1. */
    private static long denominator(double number) {
        double rest = Math.abs(number);
        double before = 0;
        for (double denominator = 1; denominator <= LARGEST_DENOMINATOR; ) {
            if (!Dust.isIn(decimal(number, (long) denominator))) {
                return (long) denominator;
            }
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + before;
            before = denominator;
            denominator = next;
        }
        return 1;
    }

    private static BigDecimal decimal(double number, long times) {
        BigDecimal product = new BigDecimal(number).multiply(BigDecimal.valueOf(times));
        boolean whole = number == Math.rint(number) && Math.abs(number) <= 0x1p53;
        return (whole ? product : product.round(DIGITS_OF_A_DOUBLE)).stripTrailingZeros();
    }
}
