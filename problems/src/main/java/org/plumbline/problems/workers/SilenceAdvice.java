package org.plumbline.problems.workers;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.problems.process.Activity;
import org.plumbline.problems.process.Child;
import org.plumbline.problems.process.Line;
import org.plumbline.problems.reply.FailedTry;
import org.plumbline.problems.reply.FailedTry.Fault;
import org.plumbline.problems.reply.ReplyReader;

/** Says why a long-lived process may not have replied, from what it has printed since the request. */
final class SilenceAdvice implements Patience.Advice {
    private static final int LINES_KEPT = 20;
    private static final int LINES_QUOTED = 3;

    /** Braces, the word objective, or a number alone. */
    private static final Pattern LIKE_A_REPLY =
            Pattern.compile("[{}]|(?i:objective)|^(\\[1] )?[-+]?\\.?\\d[\\d.,eE+-]*+$");

    private final ReplyReader replies;
    private final ProcessSlot slot;
    private final Deque<String> printed = new ArrayDeque<>();
    private boolean hasAnswered;

    SilenceAdvice(ReplyReader replies, ProcessSlot slot) {
        this.replies = replies;
        this.slot = slot;
    }

    void answered() {
        hasAnswered = true;
    }

    void forget() {
        printed.clear();
    }

    void printed(Line line) {
        if (!line.text().isEmpty()) {
            printed.add(line.text());
        }
        if (printed.size() > LINES_KEPT) {
            printed.remove();
        }
    }

    @Override
    public String give() throws FailedTry, IOException {
        Child process = slot.process().orElseThrow();
        Activity activity = process.activity();
        String unfinished = process.unfinishedLine();
        String form = "A reply is one whole line of JSON on standard output, such as " + replies.example() + ".";
        String state = isStalled() ? "" : "It may just be slow. ";
        if (LIKE_A_REPLY.matcher(unfinished).find()) {
            return state + "It printed " + FailedTry.quote(unfinished) + " with no line break after it. " + form;
        }
        List<String> attempt = printed.stream()
                .dropWhile(line -> !LIKE_A_REPLY.matcher(line).find())
                .toList();
        if (!attempt.isEmpty()) {
            requireNamedObjectives(activity);
            return state + "It printed " + quote(attempt) + ", which is no reply: " + flaw(attempt.get(0)) + ". "
                    + form;
        }
        Optional<String> misplaced =
                process.logTail().stream().filter(replies::isReply).findFirst();
        if (misplaced.isPresent()) {
            return state + "It printed " + FailedTry.quote(misplaced.get()) + " on standard error. " + form;
        }
        String seen =
                printed.isEmpty() ? "" : "It printed " + FailedTry.quote(printed.getLast()) + ", which is no reply. ";
        return state + seen + "A likely cause is that it does not flush its output after each reply. " + form;
    }

    /** Where the system leaves a doubt, it takes an attempt at a reply to settle it. */
    @Override
    public boolean isStalled() {
        Child process = slot.process().orElseThrow();
        Activity activity = process.activity();
        return activity == Activity.AWAITING_INPUT
                || (activity.seemsIdle()
                        && Stream.concat(printed.stream(), Stream.of(process.unfinishedLine()))
                                .anyMatch(line -> LIKE_A_REPLY.matcher(line).find()));
    }

    /**
     * An object without the key {@code objective} is a line of the log, after which the reply may yet come. Where the
     * experiment names other keys, a process that has gone quiet after such a line has answered without them.
     */
    private void requireNamedObjectives(Activity activity) throws FailedTry, IOException {
        Optional<String> lack = replies.lackOf(printed.getLast());
        if (replies.hasNamedObjectives()
                && lack.isPresent()
                && activity != Activity.WORKING
                && !hasAnswered
                && !slot.process().orElseThrow().hasOutput()) {
            throw new FailedTry(
                    Fault.PROTOCOL,
                    "its answer " + FailedTry.quote(printed.getLast()) + " " + lack.get() + ". Name those under"
                            + " objectives, or if that line is no reply, print it on standard error");
        }
    }

    private String flaw(String line) {
        if (!line.startsWith("{")) {
            return "it does not start with {";
        }
        return replies.lackOf(line)
                .map(lack -> "it " + lack)
                .orElse(line.endsWith("}") ? "it names no objective" : "the object does not end on its first line");
    }

    private static String quote(List<String> lines) {
        return FailedTry.quote(String.join("\\n", lines.subList(0, Math.min(LINES_QUOTED, lines.size()))));
    }
}
