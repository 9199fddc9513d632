package org.plumbline.launcher.plugins;

import java.nio.file.Path;
import java.util.List;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.launcher.plugins.jars.PluginFolders;
import org.plumbline.text.BadInputException;

/**
 * Every plugin that loaded, sorted by name.
 *
 * @param warnings a message for each jar or provider that did not load
 * @param sources each jar, and each subfolder of jars, from which a third party's plugin loaded. Copies of them under
 *     the same names in one folder load to the same origins, versions and digests, which is how a cluster gets them.
 */
public record Catalogue(
        List<Plugin<AlgorithmProvider>> algorithms,
        List<Plugin<ProblemProvider>> problems,
        List<String> warnings,
        List<Path> sources) {

    /** The plugins that ship with the product. */
    public static Catalogue builtIn() {
        return new Discovery().catalogue();
    }

    /**
     * The built-in plugins, those in the given folders, and those in the distribution's own. A faulty plugin becomes a
     * warning.
     *
     * @param pluginFolders folders of jars and of subfolders of jars; a jar may stand in place of a folder
     * @throws BadInputException if a given folder cannot be read
     */
    public static Catalogue load(List<Path> pluginFolders) {
        Discovery discovery = new Discovery();
        PluginFolders.sources(pluginFolders).forEach(discovery::add);
        return discovery.catalogue();
    }
}
