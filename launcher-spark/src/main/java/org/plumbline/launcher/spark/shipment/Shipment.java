package org.plumbline.launcher.spark.shipment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.gson.Gson;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.plumbline.launcher.config.ExperimentReader;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.launcher.plugins.Catalogue;
import org.plumbline.launcher.runs.Manifests;
import org.plumbline.launcher.runs.PendingRuns;
import org.plumbline.results.files.Digests;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.results.manifest.Manifest.ProblemEntry;
import org.plumbline.results.manifest.ReplayTerms;
import org.plumbline.sheets.InputFiles;
import org.plumbline.text.BadInputException;

/**
 * The archive from which an executor sets the experiment up: its resolved text, the plugins' jars and the problems'
 * inputs. Each input lies under its whole path on the driver, so relative paths hold even where they lead upwards.
 */
public final class Shipment {
    public static final String NAME = "plumbline-experiment.zip";

    /** Starts the name of a variable by which an executor gets one of the driver's. Spark hides what is called a secret. */
    public static final String PASSED_ON = "PLUMBLINE_SECRET_";

    private static final String INDEX = "index.json";
    private static final String EXECUTABLE = "executable";
    private static final String ADVICE = "An executor gets the files that a problem lists under inputs, and finds them"
            + " by relative paths. Programs on the PATH, and files with absolute paths, must be on every machine.";

    /**
     * Files are given by their names in the archive.
     *
     * @param sources the hashes of the experiment's file and its includes, which a folder of inputs may hold although
     *     the manifest leaves them out
     */
    record Index(
            String experiment,
            String text,
            Set<String> sources,
            List<String> plugins,
            Manifest manifest,
            boolean keepsAfterEdits) {}

    private Shipment() {}

    public static void pack(PendingRuns batch, List<Path> plugins, Path archive) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        Set<String> folders = new TreeSet<>();
        for (ProblemPlan problem : batch.plan().problems()) {
            for (Path input : problem.traits().inputs()) {
                if (Files.isDirectory(input)) {
                    folders.add(name(input) + "/");
                }
                InputFiles.below(input).forEach(file -> files.put(name(file), file));
            }
        }
        List<String> pluginFolders = new ArrayList<>();
        for (Path plugin : plugins) {
            // Each has a folder of its own, since two may share a name.
            String folder = "plugins/" + pluginFolders.size();
            for (Path file : InputFiles.below(plugin)) {
                files.put(
                        slashed(Path.of(folder, plugin.getFileName().toString()).resolve(plugin.relativize(file))),
                        file);
            }
            pluginFolders.add(folder);
        }
        Set<String> sources = new TreeSet<>();
        for (Path source : batch.plan().sources()) {
            if (Files.isRegularFile(source)) {
                sources.add(Digests.of(source));
            }
        }
        Index index = new Index(
                name(batch.plan().file()),
                batch.plan().unstored().text(),
                sources,
                pluginFolders,
                batch.manifest(),
                batch.ledger().keepsAfterEdits());
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(INDEX));
            zip.write(new Gson().toJson(index).getBytes(UTF_8));
            for (String folder : folders) {
                zip.putNextEntry(new ZipEntry(folder));
            }
            for (Map.Entry<String, Path> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setComment(Files.isExecutable(file.getValue()) ? EXECUTABLE : null);
                zip.putNextEntry(entry);
                Files.copy(file.getValue(), zip);
            }
        }
    }

    /**
     * Unpacks an archive into an empty folder, and reads the plan there.
     *
     * @throws BadInputException if the plan cannot be read there, or is not the driver's
     */
    public static ExecutorSite unpack(Path archive, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = within(folder, entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isDirectory()) {
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    Files.copy(in, file);
                }
                if (EXECUTABLE.equals(entry.getComment()) && !file.toFile().setExecutable(true)) {
                    throw new IOException(file + " cannot be made executable");
                }
            }
        }
        return read(new Gson().fromJson(Files.readString(folder.resolve(INDEX)), Index.class), folder);
    }

    private static ExecutorSite read(Index index, Path folder) throws IOException {
        Path original = within(folder, index.experiment());
        Files.createDirectories(original.getParent());
        // The text lies apart, since the experiment's file or whole folder may be an input.
        Path file = Files.writeString(folder.resolve("resolved.conf"), index.text());
        List<Path> plugins = new ArrayList<>();
        for (String plugin : index.plugins()) {
            plugins.add(within(folder, plugin));
        }
        try {
            Catalogue catalogue = Catalogue.load(plugins);
            Plan plan = new ExperimentReader(catalogue).read(file, original, List.of(), environment());
            Manifest there = index.manifest();
            Manifest here = Manifests.of(plan, null);
            requireSame(there, here, index.sources());
            return new ExecutorSite(
                    plan,
                    here.with(there.shard(), there.stages()),
                    ReplayTerms.of(there),
                    index.keepsAfterEdits(),
                    folder.resolve("tasks"));
        } catch (BadInputException e) {
            // The lines are those of the resolved text, which the results folder holds under this name.
            throw new BadInputException(
                    String.valueOf(e.getMessage()).replace(file.toString(), "experiment.conf") + "\n" + ADVICE, e);
        }
    }

    /** This machine's variables, and over them those that the driver has passed on. */
    private static Map<String, String> environment() {
        Map<String, String> environment = new TreeMap<>(System.getenv());
        System.getenv().forEach((name, value) -> {
            if (name.startsWith(PASSED_ON)) {
                environment.put(name.substring(PASSED_ON.length()), value);
            }
        });
        return environment;
    }

    private static Path within(Path folder, String name) throws IOException {
        Path file = folder.resolve(name).normalize();
        if (!file.startsWith(folder.normalize())) {
            throw new IOException("The shipment names " + name + ", which lies outside its folder");
        }
        return file;
    }

    /** An absolute path may name another file here, or none, and its observations must not pass for the driver's. */
    private static void requireSame(Manifest there, Manifest here, Set<String> sources) {
        if (!identities(there).equals(identities(here))) {
            throw new BadInputException("The experiment or a plugin reads differently here than on the driver");
        }
        for (int i = 0; i < there.problems().size(); i++) {
            ProblemEntry problem = there.problems().get(i);
            Map<String, String> found = here.problems().get(i).files();
            Multiset<String> own = ImmutableMultiset.copyOf(found.values());
            Multiset<String> wanted = ImmutableMultiset.copyOf(problem.files().values());
            if (!Multisets.containsOccurrences(own, wanted)
                    || !sources.containsAll(Multisets.difference(own, wanted))) {
                List<String> names = new ArrayList<>(problem.files().keySet());
                names.removeIf(name -> found.containsValue(problem.files().get(name)));
                throw new BadInputException(problem.label() + " reads other files here than on the driver"
                        + (names.isEmpty() ? "" : "; missing or different: " + String.join(", ", names)));
            }
        }
    }

    private static List<Object> identities(Manifest manifest) {
        List<Object> identities = new ArrayList<>(manifest.algorithms());
        manifest.problems()
                .forEach(problem -> identities.add(List.of(problem.label(), problem.plugin(), problem.settings())));
        return identities;
    }

    private static String name(Path file) {
        Path normal = file.toAbsolutePath().normalize();
        return "files/" + slashed(normal.getRoot().relativize(normal));
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
