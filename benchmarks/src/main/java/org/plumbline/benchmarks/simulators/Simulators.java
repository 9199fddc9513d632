package org.plumbline.benchmarks.simulators;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.plumbline.benchmarks.simulators.TimedModel.Timing;

/**
 * Prints the figures for outside simulators. The arguments choose among round-trip, runs and auto; none means all.
 * {@code against DIR [PAIRS]} instead compares the round trip with that of the release whose jars are in a folder.
 */
public final class Simulators {
    private static final List<String> PARTS = List.of("round-trip", "runs", "auto");
    private static final int EXCHANGES = 200_000;
    private static final int PAIRS = 5;
    private static final int WORKERS = 8;

    /** This method asks for one observation at a time, so nothing hides a round trip. */
    private static final String ONE_BY_ONE = "algorithms.modified-ruler.ruler = [0, 700]\n";

    private Simulators() {}

    /** Runs the chosen parts, which take about four minutes in all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length >= 2 && arguments[0].equals("against")) {
            against(Path.of(arguments[1]), arguments.length > 2 ? Integer.parseInt(arguments[2]) : 2 * PAIRS - 1);
            return;
        }
        for (String part : arguments.length == 0 ? PARTS : List.of(arguments)) {
            switch (part) {
                case "round-trip" -> roundTrip();
                case "runs" -> speedUp("8 runs", ONE_BY_ONE + "runs = 8\nbudget.observations = 200\n");
                case "auto" -> speedUp("One run of auto", "budget.observations = 1000\n");
                default -> throw new IllegalArgumentException(part + " is not one of " + PARTS);
            }
        }
    }

    private static void roundTrip() throws IOException, InterruptedException {
        double[] ratios = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            try (TimedModel bare = new TimedModel("0");
                    TimedModel launched = new TimedModel("0")) {
                double pipe = bare.exchange(EXCHANGES).microsEach();
                double journaled = launched.launch(ONE_BY_ONE + "budget.observations = " + EXCHANGES, 1)
                        .microsEach();
                ratios[pair] = journaled / pipe;
                System.out.printf(
                        Locale.ROOT, "Round trip: %.1f us through a bare pipe, %.1f us journaled%n", pipe, journaled);
            }
        }
        summarize(ratios, "a bare pipe");
    }

    /** The two take turns at going first, so that a drift of the machine favours neither. */
    private static void against(Path jars, int count) throws IOException, InterruptedException {
        List<String> classPaths = List.of(jars + File.separator + "*", System.getProperty("java.class.path"));
        List<Timing[]> pairs = new ArrayList<>();
        for (int pair = 0; pair < count; pair++) {
            Timing[] timings = new Timing[2];
            for (int turn = 0; turn < 2; turn++) {
                int which = (pair + turn) % 2;
                try (TimedModel model = new TimedModel("0")) {
                    timings[which] =
                            model.launch(classPaths.get(which), ONE_BY_ONE + "budget.observations = " + EXCHANGES, 1);
                }
            }
            pairs.add(timings);
            System.out.printf(
                    Locale.ROOT,
                    "Round trip: %.1f us (%.1f of the launcher's processor time) in the release, %.1f us (%.1f) here%n",
                    timings[0].microsEach(),
                    1e6 * timings[0].processor() / EXCHANGES,
                    timings[1].microsEach(),
                    1e6 * timings[1].processor() / EXCHANGES);
        }
        summarize(ratios(pairs, Timing::working), "the release's, by the clock");
        summarize(ratios(pairs, Timing::processor), "the release's, in processor time");
        summarize(
                ratios(pairs, Timing::wholeProcessor),
                "the release's, in processor time with start-up, tables and report");
    }

    private static double[] ratios(List<Timing[]> pairs, ToDoubleFunction<Timing> figure) {
        return pairs.stream()
                .mapToDouble(pair -> figure.applyAsDouble(pair[1]) / figure.applyAsDouble(pair[0]))
                .toArray();
    }

    private static void summarize(double[] ratios, String baseline) {
        Arrays.sort(ratios);
        System.out.printf(
                Locale.ROOT,
                "Round trip: %.2f times %s (median; from %.2f to %.2f)%n",
                ratios[ratios.length / 2],
                baseline,
                ratios[0],
                ratios[ratios.length - 1]);
    }

    private static void speedUp(String title, String settings) throws IOException, InterruptedException {
        try (TimedModel alone = new TimedModel("0.05");
                TimedModel together = new TimedModel("0.05")) {
            Timing one = alone.launch(settings, 1);
            Timing many = together.launch(settings, WORKERS);
            if (one.observations() != many.observations() || !alone.results().equals(together.results())) {
                throw new IllegalStateException(title + ": the results depend on the number of workers");
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s, %d observations of 50 ms, same results: %d workers are %.2f times as fast as one"
                            + " (%.1f s and %.1f s); %.2f times with start-up and report (%.1f s and %.1f s)%n",
                    title,
                    one.observations(),
                    WORKERS,
                    one.working() / many.working(),
                    many.working(),
                    one.working(),
                    one.whole() / many.whole(),
                    many.whole(),
                    one.whole());
        }
    }
}
