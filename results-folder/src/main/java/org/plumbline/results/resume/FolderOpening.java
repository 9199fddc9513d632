package org.plumbline.results.resume;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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

/**
 * Makes a destination ready to be written.
 *
 * @param sources the other folders whose runs it takes over
 * @param supersedes whether another question that it holds is set aside, in place of being refused
 */
record FolderOpening(
        Destination destination,
        Layout layout,
        WantedExperiment wanted,
        List<EarlierFolder> sources,
        boolean supersedes) {
    private static final Duration LOCK_PAUSE = Duration.ofMillis(20);

    /** The folder, inside a named one, of the experiments that it held before. */
    private static final String SUPERSEDED = "earlier";

    /** Takes the stages from the folder and the sources, or else from the wanted manifest itself. */
    ResultsFolder open(String experiment, boolean waits, boolean inheritsStages) throws IOException {
        Optional<FolderLock> lock = tryLock(waits);
        while (lock.isEmpty() && waits) {
            Uninterruptibles.sleepUninterruptibly(LOCK_PAUSE);
            lock = tryLock(true);
        }
        FolderLock held = lock.orElseThrow(() -> new BadInputException(layout.folder()
                + " is in use by another launch; wait for it to end, or name another folder with --out"));
        ResultsFolder results = null;
        try {
            Optional<EarlierFolder> own = destination.exists()
                    ? Optional.of(EarlierFolder.toGoOn(layout.folder(), wanted))
                    : Optional.empty();
            if (own.isPresent()
                    && supersedes
                    && !destination.mayGoOn(own.get())
                    && (wanted.keep() || !own.get().changes().needKeep())) {
                setAside();
                held.close();
                return destination.anew().opening().open(experiment, waits, inheritsStages);
            }
            if (own.isPresent() && !destination.mayGoOn(own.get())) {
                // The advice needs the lock, to bring the table of observations up to date.
                held.close();
                throw refusal(own.get());
            }
            List<EarlierFolder> all = new ArrayList<>(own.stream().toList());
            if (own.isEmpty()) {
                destination.pilotedShard().ifPresent(all::add);
            }
            all.addAll(sources);
            Manifest manifest = inheritsStages && !all.isEmpty()
                    ? Staging.after(all, wanted.manifest(), layout.folder())
                    : wanted.manifest();
            results = new ResultsFolder(
                    layout,
                    held,
                    manifest,
                    wanted.keep(),
                    PaidCalls.of(destination.earlier(), manifest, layout, wanted.keep()));
            prepare(results, own, experiment, inheritsStages);
            return results;
        } catch (IOException | RuntimeException e) {
            (results == null ? held : results).close();
            throw e;
        }
    }

    private Optional<FolderLock> tryLock(boolean waits) throws IOException {
        Optional<String> history = wanted.historyIn(layout.folder());
        if (history.isPresent()) {
            throw new BadInputException("The history " + history.get() + " lies in " + layout.folder()
                    + ", whose tables the experiment would replace; name another folder with --out");
        }
        if (destination.exists()) {
            ManifestFile.read(layout.folder());
            layout.requireJournal();
        } else if (!layout.isVacant() && supersededIn(layout.folder()).isEmpty() && !(waits && destination.exists())) {
            throw new BadInputException(layout.folder()
                    + (Files.isDirectory(layout.folder())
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
        for (Path member : Folders.list(layout.folder())) {
            String name = member.getFileName().toString();
            if (name.startsWith(".") && name.endsWith(AtomicFile.DRAFT)) {
                Files.deleteIfExists(member);
            }
        }
        ManifestFile.write(layout.folder(), results.manifest());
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
    static List<Path> supersededIn(Path folder) throws IOException {
        return Lists.reverse(Folders.list(folder.resolve(SUPERSEDED)).stream()
                .filter(ManifestFile::isIn)
                .toList());
    }

    /** Moves the results into a folder below. What a caller keeps beside the journal, as JSON, is still true and stays. */
    private void setAside() throws IOException {
        Path below = layout.folder().resolve(SUPERSEDED);
        Layout aside = new Layout(below.resolve(
                String.format(Locale.ROOT, "%03d", Folders.list(below).size() + 1)));
        Files.createDirectories(aside.journal());
        Files.move(layout.folder().resolve(ManifestFile.NAME), aside.folder().resolve(ManifestFile.NAME));
        for (Path member : Iterables.concat(Folders.list(layout.journal()), Folders.list(layout.folder()))) {
            if (!List.of(below, layout.journal(), layout.lock()).contains(member)
                    && !member.toString().endsWith(".json")) {
                Files.move(member, aside.folder().resolve(layout.folder().relativize(member)));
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

    private BadInputException refusal(EarlierFolder own) {
        Shard shard = own.manifest().shard();
        if (!Objects.equals(shard, wanted.manifest().shard())) {
            return new BadInputException(layout.folder() + " holds "
                    + (shard == null ? "all of the runs" : "shard " + shard) + "; name another folder with --out");
        }
        return new BadInputException(
                layout.folder() + " holds the results of another experiment: " + own.changes() + ".\n"
                        + "Name another folder with --out"
                        + (own.changes().areOnlyMaterial() ? ", or add --keep to go on with what is there." : ".")
                        + HistoryAdvice.on(own, wanted));
    }
}
