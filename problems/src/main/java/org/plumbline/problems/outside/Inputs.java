package org.plumbline.problems.outside;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.api.settings.Parameter;
import org.plumbline.api.settings.Setting;
import org.plumbline.problems.process.Programs;
import org.plumbline.sheets.InputFiles;

/** Works out the files that a model reads. */
public final class Inputs {
    public static final Parameter<List<Setting>> PARAMETER = TextLists.parameter(
                    "inputs",
                    "Files whose edits change the model, beside those that a command names.",
                    "a list of files or folders")
            .withoutEffectOnResults();

    private static final int MOST_IN_A_FOLDER = 10_000;

    private Inputs() {}

    /** The files and folders that the user lists. */
    public static List<Path> listed(List<Setting> names, Path folder) {
        List<Path> paths = new ArrayList<>();
        SettingFaults faults = new SettingFaults();
        for (Setting name : names) {
            faults.attempt(() -> files(name, folder)).ifPresent(readable -> paths.add(existing(name, folder)));
        }
        faults.throwIfAny();
        return paths;
    }

    public static Path existing(Setting name, Path folder) {
        return Programs.existing(folder, name.asText())
                .orElseThrow(() -> name.error(
                        "is " + name.asText() + ", but no such file was found from " + folder.toAbsolutePath()));
    }

    /** The file that a setting names, or those below the folder that it names. */
    public static List<Path> files(Setting name, Path from) {
        try {
            List<Path> files = InputFiles.below(existing(name, from), MOST_IN_A_FOLDER);
            if (files.size() > MOST_IN_A_FOLDER) {
                throw name.error("is " + name + ", which holds more than the limit of 10,000 files");
            }
            return files;
        } catch (IOException e) {
            throw name.error("is " + name + ", which cannot be read: " + e.getMessage());
        }
    }
}
