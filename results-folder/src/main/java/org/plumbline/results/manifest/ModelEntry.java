package org.plumbline.results.manifest;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What tells one model from another beside its plugin, settings and files. Format 3 adds it.
 *
 * @param parameters those settings of the problem that shape the model's answers, and not only the search
 * @param environment a checksum of what its secret parameters hold and the folder does not, too short to give that away
 * @param replies what repeating its calls has shown
 */
public record ModelEntry(List<String> parameters, int environment, Replies replies) {
    public static final ModelEntry NONE = new ModelEntry(List.of(), 0, Replies.UNKNOWN);

    public ModelEntry {
        parameters = Objects.requireNonNullElse(parameters, List.of());
        replies = Objects.requireNonNullElse(replies, Replies.UNKNOWN);
    }

    /**
     * What repeating a model's calls has shown.
     *
     * @param generation counts the changes that its replies have shown. Of the folders that an experiment file has had,
     *     those with the same files and the same generation hold observations of one model
     * @param change how this generation was told from the one before; empty for the first
     * @param repeats whether a setting and a seed give the same reply each time; absent if that is not known
     * @param outputs those of the problem's files that the model writes, which are not watched
     * @param unsteady the numbers of a reply that have differed, and yet show no change
     */
    public record Replies(
            int generation, String change, @Nullable Boolean repeats, List<String> outputs, List<String> unsteady) {
        public static final Replies UNKNOWN = new Replies(0, "", null, List.of());

        public Replies {
            change = Objects.requireNonNullElse(change, "");
            outputs = Objects.requireNonNullElse(outputs, List.of());
            unsteady = Objects.requireNonNullElse(unsteady, List.of());
        }

        public Replies(int generation, String change, @Nullable Boolean repeats, List<String> outputs) {
            this(generation, change, repeats, outputs, List.of());
        }

        public boolean areRepeatable() {
            return Boolean.TRUE.equals(repeats);
        }

        public boolean areUnrepeatable() {
            return Boolean.FALSE.equals(repeats);
        }

        /** What the replies cannot vouch for, as the user is told. */
        public Optional<String> caveat() {
            if (areUnrepeatable()) {
                return Optional.of(
                        "The model does not repeat itself: one setting and seed gave it two results. So a change of it is noticed only in its files; list all that it reads under inputs.");
            }
            return Optional.of(
                            "The model does not repeat " + String.join(", ", unsteady)
                                    + " for one setting and seed, as is usual for a time."
                                    + " If an edit is the cause, the results still hold the old values; another folder starts afresh.")
                    .filter(any -> !unsteady.isEmpty());
        }
    }
}
