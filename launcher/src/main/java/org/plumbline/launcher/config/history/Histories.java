package org.plumbline.launcher.config.history;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.plumbline.api.settings.Setting;
import org.plumbline.api.space.Space;
import org.plumbline.engine.Observation;
import org.plumbline.engine.random.Seeds;
import org.plumbline.launcher.config.plan.Aims;
import org.plumbline.launcher.config.plan.History;
import org.plumbline.launcher.config.plan.Label;

/** Reads the histories of the variants that share one open problem, each distinct one once. */
public final class Histories {
    /** The rows that a variant takes from a file. */
    private record Part(HistoryFile file, String problem) {}

    private record Request(List<Part> parts, List<String> objectives, List<String> names) {}

    private record Answer(History history, Map<String, String> notices) {}

    private final Path folder;
    private final Space space;
    private final Seeds seeds;
    private final Map<Path, HistoryFile> files = new HashMap<>();
    private final Map<Request, Answer> answers = new HashMap<>();

    /**
     * @param folder where relative paths start
     * @param seeds those that the problem's model gets
     */
    public Histories(Path folder, Space space, Seeds seeds) {
        this.folder = folder;
        this.space = space;
        this.seeds = seeds;
    }

    /**
     * Reads the history of a variant.
     *
     * @param notices takes the key and the text of each
     * @throws org.plumbline.api.settings.InvalidSettingException at the first fault of a file
     */
    public History read(List<Setting> names, Label label, Aims aims, BiConsumer<String, String> notices) {
        if (names.isEmpty()) {
            return History.NONE;
        }
        List<Part> parts = new ArrayList<>();
        for (Setting name : names) {
            HistoryFile file = files.computeIfAbsent(path(name), path -> new HistoryFile(name, path));
            if (parts.stream().anyMatch(part -> part.file.equals(file))) {
                throw name.error("names " + name.asText() + " a second time");
            }
            parts.add(new Part(file, file.problemFor(label)));
        }
        Answer answer = answers.computeIfAbsent(
                new Request(parts, aims.responses().ofObjectives(List.of()), aims.names()),
                request -> answer(parts, aims));
        answer.notices.forEach(notices);
        return answer.history;
    }

    private Answer answer(List<Part> parts, Aims aims) {
        Map<String, String> notices = new LinkedHashMap<>();
        List<History.Entry> entries = new ArrayList<>();
        int evaluations = 0;
        for (Part part : parts) {
            // Only the first notice of a key is kept, so those of several files are joined.
            evaluations += part.file.read(
                    part.problem, space, aims, entries, (key, text) -> notices.merge(key, text, (a, b) -> a + " " + b));
        }
        Set<Long> reserved = EvaluationSeeds.among(entries, seeds);
        int before = entries.size();
        entries.removeIf(entry ->
                entry.seed().isPresent() && reserved.contains(entry.seed().getAsLong()));
        evaluations += before - entries.size();
        Set<Repeat> seen = new HashSet<>();
        entries.removeIf(entry -> entry.seed().isPresent() && !seen.add(new Repeat(entry)));
        return new Answer(
                new History(parts.stream().map(part -> part.file.path).toList(), List.copyOf(entries), evaluations),
                notices);
    }

    private Path path(Setting name) {
        try {
            return folder.resolve(name.asText()).normalize();
        } catch (InvalidPathException e) {
            throw name.mustBe("the name of a file");
        }
    }

    /** One setting under one seed with one result is one observation, however many runs or files hold it. */
    private record Repeat(History.Entry entry) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Repeat that
                    && Arrays.equals(entry.levels(), that.entry.levels())
                    && entry.seed().equals(that.entry.seed())
                    && entry.observation().equals(that.entry.observation());
        }

        @Override
        public int hashCode() {
            Optional<Double> objective = entry.observation().map(Observation::objective);
            return 31 * (31 * Arrays.hashCode(entry.levels()) + entry.seed().hashCode()) + objective.hashCode();
        }
    }
}
