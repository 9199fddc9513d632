package org.plumbline.launcher.runs.model;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Observation;
import org.plumbline.launcher.runs.model.RepeatedCall.Reply;
import org.plumbline.results.resume.CallsToRepeat;
import org.plumbline.results.resume.EarlierProblem;
import org.plumbline.results.resume.JournaledCall;

/**
 * Repeats journaled calls, and compares the numbers that the experiment uses. Others, such as the time of day, are free
 * to vary. A call that differs is made again, to tell a changed model from one that does not repeat itself.
 */
public final class Recognizer {
    /** Three normal draws lie so many times further from the first than the last two from each other once in about 13,000 times. */
    private static final double BEYOND_WAVERING = 1e4;

    /** A model with few possible replies gives the same one by chance, so it is asked until that chance is below this. */
    private static final double CHANCE = 1e-3;

    private static final int MOST_CONFIRMATIONS = 20;

    private final List<EarlierProblem> earlier;
    private final Space space;
    private final Function<Set<String>, List<String>> used;
    private final RepeatedCall.Means model;
    private final Set<String> unsteady = new TreeSet<>();

    /**
     * @param earlier the problem whose calls are repeated, and then the others from the likeliest
     * @param used gives the names that the experiment uses, from those that a reply has
     */
    public Recognizer(
            List<EarlierProblem> earlier,
            Space space,
            Function<Set<String>, List<String>> used,
            RepeatedCall.Means model) {
        this.earlier = earlier;
        this.space = space;
        this.used = used;
        this.model = model;
    }

    /** The first of the calls is at the earlier answer. Of the others, so many are made at once. */
    public Recognition recognize(List<JournaledCall> calls, int threads) throws IOException {
        JournaledCall atAnswer = calls.get(0);
        Reply first = repeat(atAnswer);
        if (first.observation().isEmpty()) {
            return repeat(calls.get(1)).observation().isPresent()
                    ? changed(atAnswer, "it has no result", null)
                    : new Recognition(
                            Optional.empty(),
                            "",
                            null,
                            List.of(),
                            first.error().or(() -> Optional.of("it was stopped")));
        }
        Observation fresh = first.observation().get();
        if (!differing(atAnswer.observation(), fresh).isEmpty()) {
            return afterDifferenceAtAnswer(atAnswer, fresh);
        }
        Map<JournaledCall, Reply> others = new LinkedHashMap<>();
        for (List<JournaledCall> together : Lists.partition(calls.subList(1, calls.size()), threads)) {
            List<Supplier<Reply>> started = together.stream()
                    .map(call -> model.start(call.run(), call.request()))
                    .toList();
            IntStream.range(0, together.size())
                    .forEach(i -> others.put(together.get(i), started.get(i).get()));
        }
        for (Map.Entry<JournaledCall, Reply> repeated : others.entrySet()) {
            JournaledCall call = repeated.getKey();
            // One failure beside a faithful reply is likelier a lapse than an edit.
            Observation other = repeated.getValue().observation().orElse(call.observation());
            if (!differing(call.observation(), other).isEmpty()) {
                boolean noLuck = atAnswer.chanceOf(
                                fresh,
                                (one, two) -> ReplyNumbers.differing(usedIn(one, two), one, two)
                                        .isEmpty())
                        == 0;
                return confirm(call, other, noLuck);
            }
        }
        return same(earlier.get(0), true);
    }

    /** Where the model is known to repeat itself, the second call goes to the generation before, in case an edit was undone. */
    private Recognition afterDifferenceAtAnswer(JournaledCall call, Observation fresh) throws IOException {
        EarlierProblem latest = earlier.get(0);
        for (EarlierProblem older : latest.replies().areRepeatable() ? earlier : List.<EarlierProblem>of()) {
            if (older.replies().generation() != latest.replies().generation() && older.looksLike(latest.entry())) {
                for (JournaledCall before : CallsToRepeat.of(older, space)) {
                    unsteady.clear();
                    boolean undone = repeat(before)
                            .observation()
                            .filter(reply ->
                                    differing(before.observation(), reply).isEmpty())
                            .isPresent();
                    return undone ? same(older, true) : confirm(call, fresh, true);
                }
            }
        }
        return confirm(call, fresh, false);
    }

    /** @param repeats whether the model has just shown that it repeats itself */
    private Recognition confirm(JournaledCall call, Observation fresh, boolean repeats) throws IOException {
        Observation journaled = call.observation();
        Map<String, Double> suspects = new LinkedHashMap<>();
        for (String name : differing(journaled, fresh)) {
            suspects.put(name, call.chanceOf(fresh, (one, other) -> !ReplyNumbers.differs(name, one, other)));
        }
        // A number that the journal has never seen is a change in a model that did repeat itself, even if it no longer
        // does.
        Optional<String> unseen = suspects.keySet().stream()
                .filter(name -> Objects.equals(suspects.get(name), 0.0))
                .findFirst();
        if (unseen.isPresent() && repeats) {
            return changed(call, ReplyNumbers.inWords(unseen.get(), journaled, fresh), true);
        }
        Set<String> wavering = new HashSet<>();
        for (int made = 1; !suspects.isEmpty(); made++) {
            Observation again = repeat(call).observation().orElse(fresh);
            wavering.addAll(differing(fresh, again));
            suspects.keySet()
                    .removeIf(name -> ReplyNumbers.distance(name, journaled, fresh)
                            <= BEYOND_WAVERING * ReplyNumbers.distance(name, fresh, again));
            for (Map.Entry<String, Double> suspect : suspects.entrySet()) {
                if (made == MOST_CONFIRMATIONS || Math.pow(suspect.getValue(), made) < CHANCE) {
                    return changed(
                            call,
                            ReplyNumbers.inWords(suspect.getKey(), journaled, fresh),
                            wavering.isEmpty() ? Boolean.TRUE : null);
                }
            }
        }
        Boolean now = wavering.containsAll(usedIn(journaled, fresh)) ? Boolean.FALSE : null;
        if (unseen.isPresent() && now != null && earlier.get(0).replies().areRepeatable()) {
            return changed(call, ReplyNumbers.inWords(unseen.get(), journaled, fresh), now);
        }
        unsteady.addAll(wavering);
        return same(earlier.get(0), now);
    }

    /** The used names whose numbers differ. It takes note of the others that do. */
    private List<String> differing(Observation one, Observation other) {
        unsteady.addAll(ReplyNumbers.differing(ReplyNumbers.responses(one, other), one, other));
        return ReplyNumbers.differing(usedIn(one, other), one, other);
    }

    private List<String> usedIn(Observation one, Observation other) {
        return used.apply(ReplyNumbers.responses(one, other));
    }

    private Reply repeat(JournaledCall call) {
        return model.repeat(call.run(), call.request());
    }

    private Recognition same(EarlierProblem problem, @Nullable Boolean repeats) {
        return new Recognition(Optional.of(problem), "", repeats, List.copyOf(unsteady), Optional.empty());
    }

    private static Recognition changed(JournaledCall call, String words, @Nullable Boolean repeats) {
        String change = "at " + call.request().solution() + " and with the same seed, " + words
                + (call.untested() ? "; or a stray reply had shifted the answers of a process that was cut short" : "");
        return new Recognition(Optional.empty(), change, repeats, List.of(), Optional.empty());
    }
}
