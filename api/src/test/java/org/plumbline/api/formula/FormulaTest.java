package org.plumbline.api.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final List<String> JOBS = List.of("cut", "drill", "paint");
    private static final List<String> YES_NO = List.of("false", "true");
    private static final List<Scope.Input> INPUTS = List.of(
            number("x"),
            number("staff[0]"),
            number("staff[1]"),
            number("staff[2]"),
            new Scope.Input("policy", List.of("none", "threshold", "2"), false),
            new Scope.Input("order[0]", JOBS, false),
            new Scope.Input("order[1]", JOBS, false),
            new Scope.Input("order[2]", JOBS, false),
            new Scope.Input("open[north]", YES_NO, false),
            new Scope.Input("open[south]", YES_NO, false),
            number("buffer-size"),
            number("idle"));
    private static final IntToDoubleFunction AT =
            List.of(2.0, 3.0, 4.0, 5.0, 1.0, 2.0, 0.0, 1.0, 0.0, 1.0, 7.0, Double.NaN)::get;
    private static final Definitions DEFINITIONS = Definitions.NONE
            .withData("wages", List.of(10, 20, 30))
            .withData("rate", 0.5)
            .withFormula("cost", "pay + 40 * overtime")
            .withFormula("pay", "sum(wages * staff)")
            .withFormula("egg", "hen + 1")
            .withFormula("hen", "2 * egg");
    private static final Scope KNOWN = Scope.of(DEFINITIONS, INPUTS);
    private static final Scope REPLIED =
            KNOWN.withResponses(List.of("overtime", "wait", "calls", "lost[1]", "lost[0]", "wait time"));

    private static Scope.Input number(String name) {
        return new Scope.Input(name, List.of(), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '@', textBlock = """
            1 + 2 * 3 - 4 / 8; 6.5
            -x^2; -4
            2^3^2; 512
            2 ** -1; 0.5
            10 - 3 - 2; 5
            95 % * 200; 190
            3 x + 2(x − 1); 8
            1_000e-3; 1
            pay; 260
            staff[x] + wages[staff[0] - 3]; 15
            max(staff) - min(x, 1, 3); 4
            sum(max(staff - 4, 0), 1); 2
            sum(staff[[1, 2]] - staff[[0, 1]]); 2
            abs(-3) + sqrt(16) + log(exp(1)); 8
            0.1 + 0.2 = 0.3; 1
            0.1 + 0.2 - 0.3 > 0; 0
            not x > 3 and x >= 2 or false; 1
            policy = threshold; 1
            'none' != policy; 1
            policy = 2; 0
            position(order, cut) < position(order, drill); 1
            position(order, paint); 0
            order[0] = order[1]; 0
            sum([5, 7] * open) + open[north]; 7
            open[south] = true; 1
            buffer-size - `buffer-size` / 7; 6
            x / (x - 2); NaN
            idle > 1; NaN
            if(x = 2, rate, idle); 0.5
            x = 2 or idle > 1; 1
            x = 3 and idle > 1; 0
            wages[x + 1]; NaN
            """)
    void computes(String text, double expected) {
        assertThat(Double.valueOf(KNOWN.read(text).value(AT))).isEqualTo(Double.valueOf(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            1 + | 4 | a number or a name at its end
            (x + 1 | 7 | a closing )
            x * 0,5 | 6 | a point for decimals
            1 < x < 3 | 7 | two comparisons
            x && 1 | 3 | write and, or, not
            wait time | 6 | back quotes
            x + wiat | 5 | did you mean wait?
            sqr(x) | 1 | did you mean sqrt?
            wages * lost | 9 | lost has 2 elements, but the list before it has 3
            staff[3] | 7 | its places are 0 to 2
            open[west] | 6 | has no element west
            x[0] | 3 | not a list
            policy = treshold | 10 | did you mean threshold?
            order[0] + 1 | 1 | is a word
            1 + (wait / mean(calls)) | 6 | ambiguous
            mean(mean(wait)) | 6 | a statistic already
            mean(staff) | 1 | sum(staff) / 3
            quantile(wait, 90) | 16 | below 1
            quantile(wait) | 1 | takes 2 values
            max(wait) | 1 | use quantile
            sum(wait) / sum(calls) | 1 | use mean
            egg | 5 | egg uses hen uses egg
            """)
    void refusesWithColumnAndCause(String text, int column, String cause) {
        assertThatThrownBy(() -> REPLIED.read(text)).isInstanceOfSatisfying(FormulaException.class, e -> {
            assertThat(e.reason()).contains(cause);
            assertThat(e.column()).isEqualTo(column);
        });
    }

    @Test
    void aFaultInANamedFormulaNamesIt() {
        assertThatThrownBy(() -> KNOWN.read("cost <= 3"))
                .hasMessageStartingWith("in the formula cost, at column 12: overtime is no variable");
    }

    @Test
    void beforeTheFirstReplyAResponseHasAnyLength() {
        Scope early = KNOWN.withAnyResponse();
        assertThat(early.read("sum(lost * wages) + lost[7] + max(lost)").isKnown())
                .isFalse();
        assertThatThrownBy(() -> early.read("lost * wages * [1, 2]")).hasMessageContaining("has 2 elements");
    }

    @Test
    void statisticsAreTakenByElement() {
        Formula shares = REPLIED.read("mean(lost) / mean(calls)");
        Formula second = shares.elements().get(1);
        assertThat(second.statistics())
                .extracting(statistic -> statistic.argument().responses())
                .containsExactly(List.of("lost[1]"), List.of("calls"));
        assertThat(second.value(AT, 3, 60)).isEqualTo(0.05);
        assertThat(REPLIED.read("`wait time` + cost").value(AT, 1, 2)).isEqualTo(341);
    }

    @Test
    void theViolationIsTheDistanceFromHolding() {
        assertThat(KNOWN.read("staff <= 3").violation(AT)).isEqualTo(3);
        assertThat(KNOWN.read("x >= 9 or x * x <= 3").violation(AT)).isEqualTo(1);
        assertThat(KNOWN.read("x < 2").violation(AT)).isPositive();
        assertThat(KNOWN.read("x <= 2").violation(AT)).isZero();
    }

    @Test
    void aLinearConditionGivesItsCoefficients() {
        LinearCondition linear =
                KNOWN.read("pay / 10 - 1 < -(x - 3) * rate").asLinear().orElseThrow();
        assertThat(linear.coefficients()).isEqualTo(Map.of(0, 0.5, 1, 1.0, 2, 2.0, 3, 3.0));
        assertThat(linear.relation() + linear.bound()).isEqualTo("<2.5");
        assertThat(KNOWN.read("x * staff[0] <= 3").asLinear()).isEmpty();
        assertThat(KNOWN.read("abs(x) <= 3").asLinear()).isEmpty();
    }

    @Test
    void refusesWhatPassesItsLimits() {
        assertThatThrownBy(() -> KNOWN.read("(".repeat(9999))).hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> KNOWN.read("-".repeat(9999))).hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> KNOWN.read("x+".repeat(50_001))).hasMessageContaining("100000 characters");
        assertThat(KNOWN.read("x+".repeat(40_000) + "x").value(AT)).isEqualTo(80_002);
        Definitions doubling = Definitions.NONE.withFormula("f0", "[1, 2]");
        Definitions chain = doubling;
        for (int i = 1; i < 500; i++) {
            doubling = doubling.withFormula("f" + i, "[f" + (i - 1) + ", f" + (i - 1) + "]");
            chain = chain.withFormula("f" + i, "f" + (i - 1) + " + 1");
        }
        Scope wide = Scope.of(doubling, List.of());
        Scope deep = Scope.of(chain, List.of());
        assertThatThrownBy(() -> wide.read("f60")).hasMessageContaining("operations");
        assertThatThrownBy(() -> deep.read("f499")).hasMessageContaining("nested deeper");
    }

    @Test
    void anyTextGivesAFormulaThatComputesOrAFaultWithAColumn() {
        List<String> tokens =
                List.of(("x|staff|policy|order|open|lost|wait|pay|cut|north|none|0|1|2.5|9%|1e999|+|-|*|/|^|(|)|[|]|,"
                                + "|=|!=|<|>=|and|or|not|min(|sum(|if(|mean(|cvar(|position(|log(|`|'|.| |\ud83d|true")
                        .split("\\|", -1));
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        for (Scope scope : List.of(KNOWN, KNOWN.withAnyResponse(), REPLIED)) {
            for (int trial = 0; trial < 10_000; trial++) {
                StringBuilder text = new StringBuilder(trial % 2 == 0 ? "" : wellFormed(random, tokens, 3));
                for (int edit = random.nextInt(trial % 2 == 0 ? 8 : 2); edit > 0; edit--) {
                    text.insert(random.nextInt(text.length() + 1), tokens.get(random.nextInt(tokens.size())));
                }
                try {
                    Formula formula = scope.read(text.toString());
                    double[] unknowns = new double
                            [formula.responses().size() + formula.statistics().size()];
                    assertThat(formula.values(AT, unknowns)).hasSameSizeAs(formula.elements());
                    if (formula.isKnown()) {
                        assertThat(formula.violation(AT) == 0).isEqualTo(formula.holds(AT));
                    }
                    read++;
                } catch (FormulaException e) {
                    assertThat(e.column()).isBetween(1, e.formula().isPresent() ? 20 : text.length() + 1);
                }
            }
        }
        assertThat(read).isGreaterThan(3000);
    }

    private static String wellFormed(SplittableRandom random, List<String> tokens, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return tokens.get(random.nextInt(15));
        }
        List<String> forms = List.of(
                "(@ + @)",
                "@ * @",
                "@ ^ @",
                "(@ = @)",
                "(@ < @)",
                "@[@]",
                "[@, @]",
                "if(@, @, @)",
                "max(@)",
                "sum(@)",
                "mean(@)",
                "position(@, @)",
                "(not @ or @)");
        String text = forms.get(random.nextInt(forms.size()));
        while (text.contains("@")) {
            text = text.replaceFirst("@", wellFormed(random, tokens, depth - 1));
        }
        return text;
    }

    @Test
    void slopesAgreeWithDifferences() {
        Formula formula = REPLIED.read("sqrt(wait) * log(calls) / exp(overtime) - abs(-wait)^calls"
                + " + max(lost) * if(x > 1, min(wait, 9), calls) + wait * wait");
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 100; trial++) {
            double[] at = random.doubles(5, 0.5, 2).toArray();
            double[] slopes = formula.slopes(AT, at);
            IntStream.range(0, at.length).forEach(i -> {
                double[] moved = Arrays.copyOf(at, at.length);
                moved[i] += 1e-7;
                assertThat((formula.value(AT, moved) - formula.value(AT, at)) / 1e-7)
                        .isCloseTo(slopes[i], within(1e-4));
            });
        }
    }
}
