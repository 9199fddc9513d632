package org.plumbline.results.resume;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.results.files.AtomicFile;
import org.plumbline.results.files.Folders;
import org.plumbline.results.journal.Notice;
import org.plumbline.results.journal.ObservationLog;
import org.plumbline.results.manifest.Layout;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.ManifestFile;
import org.plumbline.results.manifest.Pair;
import org.plumbline.results.manifest.ReplayTerms;
import org.plumbline.results.manifest.Shard;
import org.plumbline.text.BadInputException;

/** The folder that an experiment is to write, and the earlier folders whose runs it can reuse. */
public final class Destination {
    private static final Duration LOCK_PAUSE = Duration.ofMillis(20);

    /** The folder, inside a named one, of the experiments that it held before. */
    private static final String SUPERSEDED = "earlier";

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
        for (Path each : Iterables.concat(List.of(folder), supersededIn(folder), others)) {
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
        return open(experiment, false, true);
    }

    /** The same, but it waits while another launch has the folder. */
    public ResultsFolder openWhenFree(String experiment) throws IOException {
        return open(experiment, true, true);
    }

    /** Takes the stages from the folder and the sources, or else from the wanted manifest itself. */
    ResultsFolder open(String experiment, boolean waits, boolean inheritsStages) throws IOException {
        Optional<FolderLock> lock = tryLock(waits);
        while (lock.isEmpty() && waits) {
            Uninterruptibles.sleepUninterruptibly(LOCK_PAUSE);
            lock = tryLock(true);
        }
        FolderLock held = lock.orElseThrow(() -> new BadInputException(
                folder() + " is in use by another launch; wait for it to end, or name another folder with --out"));
        ResultsFolder results = null;
        try {
            Optional<EarlierFolder> own =
                    exists() ? Optional.of(EarlierFolder.toGoOn(folder(), wanted)) : Optional.empty();
            if (own.isPresent()
                    && supersedes
                    && !mayGoOn(own.get())
                    && (wanted.keep() || !own.get().changes().needKeep())) {
                setAside();
                held.close();
                return rule.of(wanted).open(experiment, waits, inheritsStages);
            }
            if (own.isPresent() && !mayGoOn(own.get())) {
                // The advice needs the lock, to bring the table of observations up to date.
                held.close();
                throw refusal(own.get());
            }
            List<EarlierFolder> all = new ArrayList<>(own.stream().toList());
            if (own.isEmpty()) {
                pilotedShard().ifPresent(all::add);
            }
            all.addAll(sources);
            Manifest manifest = inheritsStages && !all.isEmpty()
                    ? Staging.after(all, wanted.manifest(), folder())
                    : wanted.manifest();
            results = new ResultsFolder(
                    layout, held, manifest, wanted.keep(), PaidCalls.of(earlier, manifest, layout, wanted.keep()));
            prepare(results, own, experiment, inheritsStages);
            return results;
        } catch (IOException | RuntimeException e) {
            (results == null ? held : results).close();
            throw e;
        }
    }

    private Optional<FolderLock> tryLock(boolean waits) throws IOException {
        Optional<String> history = wanted.historyIn(folder());
        if (history.isPresent()) {
            throw new BadInputException("The history " + history.get() + " lies in " + folder()
                    + ", whose tables the experiment would replace; name another folder with --out");
        }
        if (exists()) {
            ManifestFile.read(folder());
            layout.requireJournal();
        } else if (!layout.isVacant() && supersededIn(folder()).isEmpty() && !(waits && exists())) {
            throw new BadInputException(folder()
                    + (Files.isDirectory(folder())
                            ? " is not empty, and has no " + ManifestFile.NAME
                                    + "; name an empty folder or a results folder"
                            : " is a file; name a folder"));
        }
        return FolderLock.tryTake(layout);
    }

    private void prepare(ResultsFolder results, Optional<EarlierFolder> own, String experiment, boolean continues)
            throws IOException {
        if (own.isPresent()) {
            for (Map.Entry<Pair, ReplayTerms> earlier :
                    ReplayTerms.of(own.get().manifest()).entrySet()) {
                Pair pair = earlier.getKey();
                own.get().noteKept(pair, results);
                ReplayTerms now = Objects.requireNonNull(results.terms().get(pair));
                for (int run = 1; run <= own.get().manifest().runs(); run++) {
                    if (!own.get().changes().replays(pair)
                            || !(continues
                                    || now.ofRun(run)
                                            .continues(earlier.getValue().ofRun(run)))) {
                        loosen(layout.observations(pair, run));
                    }
                }
            }
        }
        for (Path member : Folders.list(folder())) {
            String name = member.getFileName().toString();
            if (name.startsWith(".") && name.endsWith(AtomicFile.DRAFT)) {
                Files.deleteIfExists(member);
            }
        }
        ManifestFile.write(folder(), results.manifest());
        AtomicFile.write(layout.experiment(), experiment);
        for (EarlierFolder source : sources) {
            Takeover.of(source, results);
        }
        for (Manifest.ProblemEntry problem : results.manifest().problems()) {
            for (String caveat : problem.model().replies().caveat().stream().toList()) {
                results.keep(Notice.onProblem(problem.label(), "unrepeatable", caveat));
            }
        }
    }

    /** From the latest. */
    private static List<Path> supersededIn(Path folder) throws IOException {
        return Lists.reverse(Folders.list(folder.resolve(SUPERSEDED)).stream()
                .filter(ManifestFile::isIn)
                .toList());
    }

    /** Moves the results into a folder below. What a caller keeps beside the journal, as JSON, is still true and stays. */
    private void setAside() throws IOException {
        Path below = folder().resolve(SUPERSEDED);
        Layout aside = new Layout(below.resolve(
                String.format(Locale.ROOT, "%03d", Folders.list(below).size() + 1)));
        Files.createDirectories(aside.journal());
        Files.move(folder().resolve(ManifestFile.NAME), aside.folder().resolve(ManifestFile.NAME));
        for (Path member : Iterables.concat(Folders.list(layout.journal()), Folders.list(folder()))) {
            if (!List.of(below, layout.journal(), layout.lock()).contains(member)
                    && !member.toString().endsWith(".json")) {
                Files.move(member, aside.folder().resolve(folder().relativize(member)));
            }
        }
    }

    private static void loosen(Path observations) throws IOException {
        if (Files.exists(observations)) {
            try (ObservationLog log = new ObservationLog(observations)) {
                log.loosen();
            }
        }
    }

    private boolean mayGoOn(EarlierFolder own) {
        return own.changes().isNone()
                && Objects.equals(own.manifest().shard(), wanted.manifest().shard());
    }

    private BadInputException refusal(EarlierFolder own) {
        Shard shard = own.manifest().shard();
        if (!Objects.equals(shard, wanted.manifest().shard())) {
            return new BadInputException(folder() + " holds " + (shard == null ? "all of the runs" : "shard " + shard)
                    + "; name another folder with --out");
        }
        return new BadInputException(folder() + " holds the results of another experiment: " + own.changes() + ".\n"
                + "Name another folder with --out"
                + (own.changes().areOnlyMaterial() ? ", or add --keep to go on with what is there." : ".")
                + HistoryAdvice.on(own, wanted));
    }

    private Optional<EarlierFolder> latestOther() {
        return exists() || sources.stream().anyMatch(source -> source.changes().isNone())
                ? Optional.empty()
                : sources.stream().findFirst();
    }

    /** A shard beside this one, of which the experiment is an extension, whose runs have had a smaller budget. */
    private Optional<EarlierFolder> pilotedShard() throws IOException {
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
