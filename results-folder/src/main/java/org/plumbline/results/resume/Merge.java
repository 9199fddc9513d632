package org.plumbline.results.resume;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.results.files.Folders;
import org.plumbline.results.journal.Notice;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.ManifestFile;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.manifest.Shard;
import org.plumbline.text.BadInputException;

/** Joins the shards of an experiment into one results folder. It only reads the shards. */
public final class Merge {
    private static final int MOST_NAMED = 20;

    private Merge() {}

    /**
     * Merges folders, each of which is a shard or holds shards. The result may be one of an earlier merge.
     *
     * @param keep whether that may be of other files, jars or versions than the shards now are
     * @return the number of runs that have not ended well
     */
    public static long into(Path out, List<Path> folders, boolean keep) throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (Path folder : folders) {
            List<Path> inside = new Layout(folder).shards();
            inputs.addAll(inside.isEmpty() ? List.of(folder) : inside);
        }
        Manifest first = ManifestFile.read(inputs.get(0));
        List<EarlierFolder> shards = inputs.stream()
                .map(input -> EarlierFolder.of(input, first, false))
                .toList();
        requireOneExperiment(shards);
        requireEachOnce(shards);
        for (Path input : inputs) {
            if (resolved(out).startsWith(input.toRealPath())) {
                throw new BadInputException(
                        "--out " + out + " would alter the shard " + input + "; name another folder");
            }
        }
        String experiment = Files.readString(shards.get(0).layout().experiment());
        Manifest whole = Staging.joined(shards);
        try (ResultsFolder merged = Destination.at(out, new WantedExperiment(whole, Path.of(""), keep))
                .opening()
                .open(experiment, false, false)) {
            for (EarlierFolder shard : shards) {
                Takeover.of(shard, merged);
                Folders.catchUp(
                        shard.layout().logs(),
                        merged.layout().logs().resolve(share(shard).folderName()));
            }
            Folders.catchUp(shards.get(0).layout().launch(), merged.layout().launch());
            noteStages(shards, merged);
            merged.export();
            return whole.pairs().stream()
                    .mapToLong(pair -> IntStream.rangeClosed(1, whole.runs())
                            .filter(run -> merged.lacks(pair, run))
                            .count())
                    .sum();
        }
    }

    /**
     * Finds the shards of an experiment as it now stands in the default folders. They mostly lie in one, but a shard that
     * could go on in an earlier folder has done so. The first is of the latest folder.
     *
     * @throws BadInputException if there is none, with how the nearest differs
     */
    public static List<Path> shardsOf(Path results, Manifest wanted) throws IOException {
        List<EarlierFolder> all = new ArrayList<>();
        for (Path folder : new DefaultFolders(results, wanted).existing()) {
            new Layout(folder)
                    .shards().stream()
                            .filter(ManifestFile::isIn)
                            .map(shard -> EarlierFolder.of(shard, wanted, false))
                            .filter(shard -> shard.manifest().shard() != null)
                            .forEach(all::add);
        }
        Map<Integer, Map<Integer, Path>> splits = new LinkedHashMap<>();
        for (EarlierFolder shard : all) {
            if (shard.changes().isNone() && shard.isAllOf(wanted)) {
                splits.computeIfAbsent(share(shard).count(), count -> new LinkedHashMap<>())
                        .putIfAbsent(share(shard).index(), shard.layout().folder());
            }
        }
        Map.Entry<Integer, Map<Integer, Path>> split = splits.entrySet().stream()
                .min(Comparator.comparingInt(
                        each -> each.getKey() - each.getValue().size()))
                .orElseThrow(() -> new BadInputException("No shard of this experiment has been run under " + results
                        + all.stream()
                                .findFirst()
                                .map(nearest -> ". " + difference(nearest, wanted))
                                .orElse("; run it with --shard first")));
        // A shard that lags behind is named as such, and not as missing.
        all.stream()
                .filter(shard -> shard.changes().isNone() && share(shard).count() == split.getKey())
                .forEach(shard -> split.getValue()
                        .putIfAbsent(share(shard).index(), shard.layout().folder()));
        return List.copyOf(split.getValue().values());
    }

    private static String difference(EarlierFolder shard, Manifest wanted) {
        return shard.changes().isNone()
                ? behind(shard, "the file", wanted)
                : shard.layout().folder() + " holds another experiment: " + shard.changes();
    }

    private static void requireOneExperiment(List<EarlierFolder> shards) {
        EarlierFolder first = shards.get(0);
        for (EarlierFolder shard : shards) {
            Manifest manifest = shard.manifest();
            if (manifest.shard() == null) {
                throw new BadInputException(shard.layout().folder() + " is not a shard: it was run without --shard");
            }
            shard.layout().requireJournal();
            Changes since = Changes.between(first.manifest(), manifest, false);
            if (!since.isNone() && !shard.changes().isNone()) {
                throw new BadInputException(shard.layout().folder() + " holds another experiment than "
                        + first.layout().folder() + ": " + since);
            }
            if (!since.isNone()) {
                throw new BadInputException(
                        behind(shard, first.layout().folder().toString(), first.manifest()));
            }
            if (!shard.changes().isNone()) {
                throw new BadInputException(
                        behind(first, shard.layout().folder().toString(), manifest));
            }
            if (!first.manifest().pairs().stream().allMatch(since::replays)) {
                throw new BadInputException(shard.layout().folder() + " has another confidence than "
                        + first.layout().folder() + ". Run both with the same, which pays only for what is new");
            }
            if (share(shard).count() != share(first).count()) {
                throw new BadInputException(shard.layout().folder() + " is shard " + share(shard) + ", but "
                        + first.layout().folder() + " is shard " + share(first) + "; all must be of one split");
            }
        }
    }

    private static String behind(EarlierFolder shard, String other, Manifest extended) {
        return shard.layout().folder() + " holds another experiment than " + other + ", which extends it. Going back, "
                + Changes.between(extended, shard.manifest(), false) + ".\nRun the extended experiment with --shard "
                + share(shard) + ", which pays only for what is new, and merge again.";
    }

    /** Runs whose budgets grew in other stages are not quite alike, though each is a sound run of its final budget. */
    private static void noteStages(List<EarlierFolder> shards, ResultsFolder merged) throws IOException {
        for (Manifest.Stages stages : merged.manifest().stages()) {
            if (stages.only() != null && shards.size() > 1) {
                merged.keep(new Notice(
                        new Pair(stages.problem(), stages.algorithm()),
                        "stages",
                        "Its runs came to their budget by different stages, which " + ManifestFile.NAME
                                + " lists, so they may differ from those of an experiment without shards."));
            }
        }
    }

    private static void requireEachOnce(List<EarlierFolder> shards) {
        int count = share(shards.get(0)).count();
        SortedMap<Integer, Path> seen = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        for (EarlierFolder shard : shards) {
            Path earlier = seen.putIfAbsent(share(shard).index(), shard.layout().folder());
            if (earlier != null) {
                faults.add("Shard " + share(shard) + " is repeated: in " + earlier + " and in "
                        + shard.layout().folder());
            }
        }
        int missing = count - seen.size();
        if (missing > 0) {
            String named = IntStream.rangeClosed(1, count)
                    .filter(index -> !seen.containsKey(index))
                    .limit(MOST_NAMED)
                    .mapToObj(index -> new Shard(index, count).toString())
                    .collect(Collectors.joining(", "));
            faults.add(
                    missing == 1
                            ? "Shard " + named + " is missing"
                            : "Shards " + named
                                    + (missing > MOST_NAMED ? " and " + (missing - MOST_NAMED) + " more" : "")
                                    + " are missing");
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private static Shard share(EarlierFolder shard) {
        return Objects.requireNonNull(shard.manifest().shard());
    }

    /** The real path of a file that need not exist yet. */
    private static Path resolved(Path path) throws IOException {
        Path absolute = path.toAbsolutePath().normalize();
        Path parent = absolute.getParent();
        return Files.exists(absolute) || parent == null
                ? absolute.toRealPath()
                : resolved(parent).resolve(absolute.getFileName());
    }
}
