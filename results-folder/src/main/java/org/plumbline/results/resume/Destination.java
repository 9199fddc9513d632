package org.plumbline.results.resume;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.ManifestFile;

/** The folder that an experiment is to write, and the earlier folders whose runs it can reuse. */
public final class Destination {
    /** Finds the destination of an experiment. */
    private interface Rule {
        Destination of(WantedExperiment wanted) throws IOException;
    }

    private final Layout layout;
    private final WantedExperiment wanted;
    private final List<EarlierFolder> sources;
    private final EarlierProblems earlier;
    private final boolean supersedes;
    private final Rule rule;

    /** All the folders come from the latest, and include the destination's own. */
    private Destination(Path folder, WantedExperiment wanted, List<EarlierFolder> all, boolean supersedes, Rule rule) {
        layout = new Layout(folder);
        this.wanted = wanted;
        this.supersedes = supersedes;
        this.rule = rule;
        sources = all.stream()
                .filter(found -> !found.layout().equals(layout)
                        && Files.exists(found.layout().runs()))
                .toList();
        earlier = new EarlierProblems(all, wanted.manifest());
    }

    /** The folder that the user named. It is refused if it holds another experiment. */
    public static Destination at(Path folder, WantedExperiment wanted) throws IOException {
        List<EarlierFolder> own = ManifestFile.isIn(folder) ? List.of(EarlierFolder.toGoOn(folder, wanted)) : List.of();
        return new Destination(folder, wanted, own, false, other -> at(folder, other));
    }

    /**
     * The folder that a program named. If that holds another question to the same model, it is set aside inside the
     * folder, and is then a source of paid calls like the others, which come from the latest.
     */
    public static Destination superseding(Path folder, List<Path> others, WantedExperiment wanted) throws IOException {
        List<EarlierFolder> all = new ArrayList<>();
        for (Path each : Iterables.concat(List.of(folder), FolderOpening.supersededIn(folder), others)) {
            if (ManifestFile.isIn(each)) {
                all.add(EarlierFolder.toGoOn(each, wanted));
            }
        }
        return new Destination(folder, wanted, all, true, other -> superseding(folder, others, other));
    }

    /** Of the default folders, the one that is most like the experiment among those it can resume, or else a free one. */
    public static Destination under(Path results, WantedExperiment wanted) throws IOException {
        Manifest manifest = wanted.manifest();
        DefaultFolders defaults = new DefaultFolders(results, manifest);
        List<EarlierFolder> earlier = new ArrayList<>();
        Map<Path, EarlierFolder> resumable = new LinkedHashMap<>();
        for (Path folder : defaults.existing()) {
            Optional<Path> witness = defaults.witness(folder);
            EarlierFolder found = witness.isEmpty() ? null : EarlierFolder.toGoOn(witness.get(), wanted);
            if (found != null && found.manifest().name().equals(manifest.name())) {
                earlier.add(found);
                if (found.changes().isNone()
                        && wanted.historyIn(defaults.within(folder)).isEmpty()) {
                    resumable.put(defaults.within(folder), found);
                }
            }
            defaults.otherSplits(folder, witness)
                    .forEach(other -> earlier.add(EarlierFolder.of(other, manifest, wanted.keep())));
        }
        Comparator<EarlierFolder> unlikeness = Comparator.comparing(
                        (EarlierFolder found) -> found.changes().needKeep())
                .thenComparing(found -> !found.isAllOf(manifest));
        Path folder = resumable.isEmpty()
                ? defaults.free()
                : Collections.min(resumable.entrySet(), Map.Entry.comparingByValue(unlikeness))
                        .getKey();
        earlier.removeIf(found -> !found.manifest().name().equals(manifest.name()));
        return new Destination(folder, wanted, earlier, false, other -> under(results, other));
    }

    /** The same for an experiment of whose models more is known. */
    public Destination of(Manifest manifest) throws IOException {
        return manifest.equals(wanted.manifest()) ? this : rule.of(wanted.with(manifest));
    }

    /** The same, with each model taken for the earlier one that is most like it. */
    public Destination assumingEarlierModels() throws IOException {
        return of(earlier.assumedIn(wanted.manifest()));
    }

    public Manifest wanted() {
        return wanted.manifest();
    }

    public boolean keeps() {
        return wanted.keep();
    }

    /** The problems whose calls the experiment may reuse. */
    public EarlierProblems earlier() {
        return earlier;
    }

    /** Whether the folder has results, and can go on as the experiment. */
    public boolean holdsTheExperiment() throws IOException {
        return exists() && mayGoOn(EarlierFolder.toGoOn(folder(), wanted));
    }

    /** Whether opening would fail, whatever the models answer: the folder is in use, or holds another question. */
    public boolean wouldRefuse() throws IOException {
        if (!exists() || !Files.isWritable(layout.runs())) {
            return exists();
        }
        if (!supersedes && !EarlierFolder.toGoOn(folder(), wanted).changes().areOnlyMaterial()) {
            return true;
        }
        try (FolderLock lock = FolderLock.tryTake(layout).orElse(null)) {
            return lock == null;
        }
    }

    public Path folder() {
        return layout.folder();
    }

    /** Whether the folder holds results already. */
    public boolean exists() {
        return ManifestFile.isIn(folder());
    }

    /** How the experiment differs from the latest earlier one, if that is why its folder would be a new one. */
    public Optional<String> difference() {
        return latestOther()
                .map(last -> "The experiment differs from that in "
                        + last.layout().folder() + ": " + last.changes() + "."
                        + (last.changes().areOnlyMaterial() ? " With --keep it would go on where it was." : ""));
    }

    /** The same for an experiment that is about to run, with where it goes and how it can reuse more. */
    public Optional<String> reasonForNewFolder() {
        return latestOther()
                .map(last -> difference().orElseThrow() + " Its results go to " + folder()
                        + ", which reuses all calls of any model that is unchanged." + HistoryAdvice.on(last, wanted));
    }

    /** Says so if a new shard takes its stages from another, which has had a smaller budget. */
    public Optional<String> pilot() throws IOException {
        return exists()
                ? Optional.empty()
                : pilotedShard()
                        .map(shard ->
                                shard.layout().folder() + " has run under a smaller budget. To be like its runs, those"
                                        + " of this shard see that budget first. Run that shard with the present budget too before you"
                                        + " merge, unless you have; it pays only for what is new.");
    }

    /** Locks the folder, checks it against the experiment, and brings it up to date. */
    public ResultsFolder open(String experiment) throws IOException {
        return opening().open(experiment, false, true);
    }

    /** The same, but it waits while another launch has the folder. */
    public ResultsFolder openWhenFree(String experiment) throws IOException {
        return opening().open(experiment, true, true);
    }

    FolderOpening opening() {
        return new FolderOpening(this, layout, wanted, sources, supersedes);
    }

    /** The same experiment's destination, as the folders now stand. */
    Destination anew() throws IOException {
        return rule.of(wanted);
    }

    boolean mayGoOn(EarlierFolder own) {
        return own.changes().isNone()
                && Objects.equals(own.manifest().shard(), wanted.manifest().shard());
    }

    private Optional<EarlierFolder> latestOther() {
        return exists() || sources.stream().anyMatch(source -> source.changes().isNone())
                ? Optional.empty()
                : sources.stream().findFirst();
    }

    /** A shard beside this one, of which the experiment is an extension, whose runs have had a smaller budget. */
    Optional<EarlierFolder> pilotedShard() throws IOException {
        Manifest manifest = wanted.manifest();
        Path parent = folder().toAbsolutePath().getParent();
        if (manifest.shard() == null || parent == null) {
            return Optional.empty();
        }
        for (Path beside : new Layout(parent).shards()) {
            if (ManifestFile.isIn(beside)) {
                EarlierFolder shard = EarlierFolder.of(beside, manifest, wanted.keep());
                if (shard.changes().isNone()
                        && !Staging.after(List.of(shard), manifest, folder())
                                .stages()
                                .isEmpty()) {
                    return Optional.of(shard);
                }
            }
        }
        return Optional.empty();
    }
}
