package org.plumbline.results.manifest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.plumbline.results.files.Digests;
import org.plumbline.results.files.Folders;
import org.plumbline.results.files.Packer;
import org.plumbline.text.BadInputException;

/** Where things lie in a results folder. No path depends on where the folder is, so it can be moved. */
public record Layout(Path folder) {
    private static final int LONGEST_NAME = 60;

    /** The folder that holds the results for which no other is named. Tests, which have one current folder, move it. */
    public static Path defaults() {
        return Path.of(System.getProperty("plumbline.results", "results"));
    }

    /** The folder for one problem's logs. A label that is not safe as a name on every system gains a hash. */
    public Path logs(String problem) {
        String safe = problem.replaceAll("[^A-Za-z0-9_-]+", "_");
        boolean plain = safe.equals(problem) && !safe.isEmpty() && safe.length() <= LONGEST_NAME;
        String name = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
        return logs().resolve(plain ? name : name + "-" + hash(new Pair(problem, "")));
    }

    /** The file of the observations of one run of a costly problem. */
    public Path observations(Pair pair, int run) {
        return journal().resolve(hash(pair)).resolve("run-" + run + ".log");
    }

    /** The file of the observations that comparisons on a costly problem have paid for. */
    public Path comparison(String problem) {
        return journal().resolve("comparison").resolve(hash(new Pair(problem, "")) + ".log");
    }

    /** The file that names the observations of a problem which a launch has left untested. */
    public Path untested(String problem) {
        return journal().resolve("untested-" + hash(new Pair(problem, "")));
    }

    /** Holds, as a JSON array, the words by which the last launch named the experiment: its file and overrides. */
    public Path launch() {
        return journal().resolve("launch");
    }

    /** The folder of all logs. */
    public Path logs() {
        return folder.resolve("logs");
    }

    public Path journal() {
        return folder.resolve("journal");
    }

    public Path runs() {
        return journal().resolve("runs.log");
    }

    public Path lock() {
        return journal().resolve("lock");
    }

    /** Says how the journal and the tables stood after the last export. */
    public Path exported() {
        return journal().resolve("exported");
    }

    public Path experiment() {
        return folder.resolve("experiment.conf");
    }

    /** The folders of shards that lie in this one. */
    public List<Path> shards() throws IOException {
        return Folders.list(folder).stream().filter(Layout::isShard).toList();
    }

    /** Whether a new experiment can be put here: it holds only shards, hidden files, or the start of a journal. */
    public boolean isVacant() throws IOException {
        if (!Files.isDirectory(folder)) {
            return !Files.exists(folder);
        }
        for (Path member : Folders.list(folder)) {
            if (!isShard(member)
                    && !member.equals(journal())
                    && !member.getFileName().toString().startsWith(".")) {
                return false;
            }
        }
        for (Path member : Folders.list(journal())) {
            if (Files.isDirectory(member) || Files.size(member) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Without its journal a folder's tables would be replaced by empty ones. */
    public void requireJournal() {
        if (!Files.exists(runs())) {
            throw new BadInputException(folder + " is damaged: " + folder.relativize(runs())
                    + " is missing, so its runs cannot be continued or merged; its report can still be built."
                    + " With an empty file of that name, run rebuilds the runs from the observations that are left");
        }
    }

    private static boolean isShard(Path member) {
        return member.getFileName().toString().matches("shard-\\d+-of-\\d+");
    }

    private static String hash(Pair pair) {
        return HexFormat.of()
                .toHexDigits(Digests.of(new Packer().text(pair.problem()).text(pair.algorithm())));
    }
}
