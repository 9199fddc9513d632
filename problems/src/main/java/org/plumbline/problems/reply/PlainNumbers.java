package org.plumbline.problems.reply;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the usual reply, a JSON object of numbers under names without escapes. A general parser, with its buffers and
 * its tree, takes a fifth of our work on a round trip. Whatever this declines is left to {@link JsonFields}.
 */
final class PlainNumbers {
    private final String text;
    private int at;

    private PlainNumbers(String text) {
        this.text = text;
    }

    /** The numbers by their {@linkplain ReplyReader#key keys}, if the text is such an object and its keys are distinct. */
    static Optional<Map<String, Double>> in(String text) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        return new PlainNumbers(text).readInto(numbers) ? Optional.of(numbers) : Optional.empty();
    }

    private boolean readInto(Map<String, Double> numbers) {
        if (!mark('{')) {
            return false;
        }
        do {
            int name = at + 1;
            if (!name()) {
                return false;
            }
            String key = ReplyReader.key(text.substring(name, at - 1));
            if (!mark(':')) {
                return false;
            }
            int start = at;
            if (!number() || numbers.put(key, Double.parseDouble(text.substring(start, at))) != null) {
                return false;
            }
        } while (mark(','));
        return mark('}') && at == text.length();
    }

    private boolean name() {
        if (!take('"')) {
            return false;
        }
        while (next() >= ' ' && next() != '"' && next() != '\\') {
            at++;
        }
        return take('"');
    }

    private boolean number() {
        take('-');
        if (!(take('0') || digits()) || (take('.') && !digits())) {
            return false;
        }
        if (take('e') || take('E')) {
            at += next() == '+' || next() == '-' ? 1 : 0;
            return digits();
        }
        return true;
    }

    private boolean digits() {
        int start = at;
        while (next() >= '0' && next() <= '9') {
            at++;
        }
        return at > start;
    }

    /** Takes a punctuation mark, and the spaces around it. */
    private boolean mark(char wanted) {
        skipSpaces();
        boolean found = take(wanted);
        skipSpaces();
        return found;
    }

    private void skipSpaces() {
        while (next() == ' ') {
            at++;
        }
    }

    private boolean take(char wanted) {
        boolean found = next() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private char next() {
        return at < text.length() ? text.charAt(at) : '\0';
    }
}
