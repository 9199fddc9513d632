package org.plumbline.api.settings;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches what a user typed to a known name, and suggests a name when nothing matches. */
public final class Spelling {
    private static final int MOST_NAMES_SHOWN = 12;

    private Spelling() {}

    /**
     * Finds the name that was meant. Case, hyphens, underscores, spaces and British spellings do not matter, nor
     * whether an accent is stored apart from its letter.
     *
     * @param typed what the user wrote
     * @param names the known names
     * @return the equal name, or else the only one that is spelled alike
     */
    public static Optional<String> match(String typed, Collection<String> names) {
        if (names.contains(typed)) {
            return Optional.of(typed);
        }
        String wanted = fold(typed);
        List<String> alike =
                names.stream().filter(name -> fold(name).equals(wanted)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /**
     * Advises on a name that did not match.
     *
     * @param typed what the user wrote
     * @param names the known names
     * @return a clause such as {@code did you mean temperature?}, or one that lists the names if none is near
     */
    public static String advice(String typed, Collection<String> names) {
        Optional<String> nearest = nearest(typed, names);
        if (nearest.isPresent()) {
            return "did you mean " + nearest.get() + "?";
        }
        if (names.isEmpty()) {
            return "none is expected here";
        }
        List<String> shown = names.stream().limit(MOST_NAMES_SHOWN).toList();
        return "choose from " + String.join(", ", shown) + (names.size() > shown.size() ? " and others" : "");
    }

    /**
     * Guesses at a slip of the fingers.
     *
     * @param typed what the user wrote
     * @param names the known names
     * @return the name that takes the fewest edits, if they are few
     */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        String wanted = fold(typed);
        int least = 2 + wanted.length() / 3;
        String nearest = "";
        for (String name : names) {
            String known = fold(name);
            int distance = Math.abs(known.length() - wanted.length()) < least ? distance(wanted, known) : least;
            if (distance < least && distance < known.length()) {
                least = distance;
                nearest = name;
            }
        }
        return Optional.of(nearest).filter(name -> !name.isEmpty());
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("-", "")
                .replace("_", "")
                .replace(" ", "")
                .replace("bour", "bor")
                .replace("mise", "mize")
                .replace("misation", "mization");
    }

    /** The edit distance of Levenshtein. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
