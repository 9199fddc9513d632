package org.plumbline.results.resume;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.results.journal.RunIndex;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.ModelEntry.Replies;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.manifest.ReplayTerms;

/**
 * A costly problem as an existing folder holds it.
 *
 * @param resumable whether the wanted experiment would go on in that folder, if the model were the same
 */
public record EarlierProblem(Layout layout, Manifest manifest, ProblemEntry entry, boolean resumable) {
    public Replies replies() {
        return entry.model().replies();
    }

    /** Whether its plugin is that of another problem. */
    public boolean hasCodeOf(ProblemEntry other) {
        return entry.plugin().version().equals(other.plugin().version())
                && entry.plugin().digest().equals(other.plugin().digest());
    }

    /** How many of the files that the model reads differ from those of another problem. */
    public long filesUnlike(ProblemEntry other) {
        return Changes.files(entry, other).stream()
                .filter(file ->
                        !entry.history().contains(file) && !other.history().contains(file))
                .count();
    }

    /** Whether nothing but its replies could tell it from the model of another problem. */
    public boolean looksLike(ProblemEntry other) {
        return hasCodeOf(other) && filesUnlike(other) == 0;
    }

    /** Whether it looks like another, but for files that the model may write: new ones, or any if one changed as it ran. */
    public boolean mayLookLike(ProblemEntry other) throws IOException {
        if (!hasCodeOf(other) || Changes.files(entry, other).stream().noneMatch(entry.modelFiles()::containsKey)) {
            return hasCodeOf(other);
        }
        try (RunIndex runs = new RunIndex(layout.runs(), ReplayTerms.of(manifest))) {
            return runs.notices(new Pair(entry.label(), "")).stream()
                    .anyMatch(notice -> notice.key().equals("edited"));
        }
    }

    public boolean hasCalls() {
        for (int run = 0; run <= manifest.runs(); run++) {
            if (logs(run).stream().anyMatch(file -> file.toFile().length() > 0)) {
                return true;
            }
        }
        return false;
    }

    /** The files of the observations of a run, or with 0 of the comparisons. They need not exist. */
    List<Path> logs(int run) {
        return run == 0
                ? List.of(layout.comparison(entry.label()))
                : manifest.algorithms().stream()
                        .map(algorithm -> layout.observations(new Pair(entry.label(), algorithm.label()), run))
                        .toList();
    }
}
