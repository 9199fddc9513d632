package org.plumbline.benchmarks.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.Sample;
import org.plumbline.benchmarks.generator.GeneratedProblem;
import org.plumbline.benchmarks.generator.ProblemKind;
import org.plumbline.benchmarks.generator.ScoredProblem;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Optimization;

/**
 * Varies each tuned constant of {@code auto} and its surrogate, on generated problems where it matters. A cell is the
 * geometric mean of (loss + 1%) over the same with the usual value, with a star where that is two standard errors from 1.
 */
public final class Ablation {
    /** Keeps a change among tiny losses from counting as a large one. */
    private static final double SLIGHT = 0.01;

    /** Constants that switch a part off at 0, which is tried in place of any lower value. */
    private static final Set<String> PARTS = Set.of(
            "caution",
            "curvature",
            "onwardSteps",
            "openingReach",
            "probes",
            "quadraticMisfit",
            "startLead",
            "turningShare");

    /** The problems for some constants. The last suite takes all others. */
    private record Suite(String kinds, int budget, int seeds, String constants) {}

    private static final List<Suite> SUITES = List.of(
            new Suite(
                    "limits,hard-limits",
                    100,
                    2,
                    "commonGain excessPrice limitRoughness risk riskAversion rungRatio verdictWeight"),
            new Suite("rare-share,service-level,pass-or-fail,no-loss", 120, 5, "eventSpread overdispersion"),
            new Suite("rare-failures,failing-edge", 120, 8, "rareFailures"),
            new Suite("fronts", 100, 3, "frontDescents frontStride"),
            new Suite("alternatives", 1000, 60, "ampleForRace legGrowth mostDelay"),
            new Suite("valley,rugged,inventory,real-valley", 40, 6, "drift misleadingDrift"),
            new Suite("percentile,risk", 600, 4, "tailValues"),
            new Suite("wall,huge-penalty,good-start,added-constant", 100, 8, "cut jump noiseMargin plateau towering"),
            new Suite("basins,wells,rugged,noiseless", 1000, 3, "challengeAfter patience"),
            new Suite(
                    "valley,wide,staffing,categorical",
                    600,
                    3,
                    "fewObservations memory overlap overlapFrom roundGrowth widestRound"),
            new Suite("plain,pitfalls,real", 80, 1, ""));

    private final Options options;

    private Ablation(Options options) {
        this.options = options;
    }

    /**
     * Runs on one thread.
     *
     * @param arguments {@code constants} takes names of methods of {@code Tuning} and {@code SurrogateTuning};
     *     {@code factor} multiplies each value, and {@code times} the number of problems
     */
    public static void main(String[] arguments) {
        Ablation ablation = new Ablation(new Options(arguments, "constants=", "factor=0.5", "times=1", "first=0"));
        List<String> named = ablation.options.words("constants");
        List<String> open = new ArrayList<>(named.isEmpty() ? Variant.constants() : named);
        Markdown.header("Constant", "Value", "Tried", "Loss", "Runs");
        for (Suite suite : SUITES) {
            List<String> own = open.stream()
                    .filter(name -> suite.constants().isEmpty()
                            || List.of(suite.constants().split(" ")).contains(name))
                    .toList();
            open.removeAll(own);
            if (!own.isEmpty()) {
                ablation.print(suite, own);
            }
        }
    }

    private void print(Suite suite, List<String> constants) {
        double[] usual = losses(suite, new Variant(Map.of()));
        for (String name : constants) {
            double value = Variant.usual(name);
            double factor = Double.parseDouble(options.word("factor"));
            double tried = PARTS.contains(name) && factor < 1 ? 0 : factor * value;
            Markdown.row(
                    "`" + name + "`",
                    Markdown.rounded(value, 3),
                    Markdown.rounded(tried, 3),
                    ratio(losses(suite, new Variant(Map.of(name, tried))), usual),
                    usual.length);
        }
    }

    private static String ratio(double[] varied, double[] usual) {
        Sample logarithms = new Sample();
        for (int i = 0; i < usual.length; i++) {
            logarithms.add(Math.log((varied[i] + SLIGHT) / (usual[i] + SLIGHT)));
        }
        return Markdown.rounded(Math.exp(logarithms.mean()), 3)
                + (Math.abs(logarithms.mean()) > 2 * logarithms.standardError() ? " \\*" : "");
    }

    private double[] losses(Suite suite, Algorithm algorithm) {
        Options chosen = new Options(
                new String[0],
                "kinds=" + suite.kinds(),
                "first=" + options.word("first"),
                "seeds=" + suite.seeds() * options.number("times"));
        List<Double> losses = new ArrayList<>();
        for (ProblemKind kind : chosen.kinds()) {
            for (int seed : chosen.seeds()) {
                ScoredProblem problem = kind.scored(seed);
                Optimization run = problem.posedTo(algorithm)
                        .budget(Budget.ofObservations(suite.budget()))
                        .seed(seed);
                if (suite.constants().contains("drift") && problem instanceof GeneratedProblem single) {
                    run = run.history(EarlierWork.history(single, seed % 4 == 0));
                }
                double loss = Losses.Score.of(problem, run, 1).loss();
                losses.add(Double.isNaN(loss) ? 1 : loss);
            }
        }
        return losses.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
