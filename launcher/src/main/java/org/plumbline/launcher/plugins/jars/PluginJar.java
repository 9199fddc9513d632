package org.plumbline.launcher.plugins.jars;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.plumbline.sheets.SavedText;

/**
 * What a jar declares. The jar is read directly, since a class loader overlooks a module's providers and passes over a
 * corrupt jar in silence.
 *
 * @param providers the names of its provider classes, by the name of their service
 */
public record PluginJar(Path file, Map<String, Set<String>> providers, String version) {
    private static final Pattern VERSION_IN_NAME = Pattern.compile("-(\\d.*)\\.jar$");

    public static PluginJar read(Path file) throws LoadException {
        try (JarFile jar = open(file)) {
            Optional<ModuleDescriptor> module = module(jar);
            Map<String, Set<String>> providers = new HashMap<>();
            for (PluginKind<?> kind : List.of(PluginKind.ALGORITHM, PluginKind.PROBLEM)) {
                String service = kind.service().getName();
                Set<String> names = new LinkedHashSet<>(services(jar, service));
                module.stream()
                        .flatMap(descriptor -> descriptor.provides().stream())
                        .filter(provides -> provides.service().equals(service))
                        .forEach(provides -> names.addAll(provides.providers()));
                if (!names.isEmpty()) {
                    providers.put(service, names);
                }
            }
            return new PluginJar(file, providers, version(file, jar, module));
        } catch (IOException | InvalidModuleDescriptorException e) {
            throw corrupt(file, e);
        }
    }

    /** Checks the classes in a provider's package and below it, so that no run fails halfway for a known reason. */
    public void requireLinkable(String provider) throws LoadException {
        String folder = provider.substring(0, provider.lastIndexOf('.') + 1).replace('.', '/');
        try (JarFile jar = open(file)) {
            for (JarEntry entry : jar.versionedStream().toList()) {
                String name = entry.getName();
                boolean near = folder.isEmpty() ? !name.contains("/") : name.startsWith(folder);
                if (near && name.endsWith(".class") && !PluginLoader.isApi(name.replace('/', '.'))) {
                    ClassFile.requireLinkable(bytes(jar, entry));
                }
            }
        } catch (IOException e) {
            throw corrupt(file, e);
        }
    }

    private static JarFile open(Path file) throws IOException {
        return new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    }

    private static LoadException corrupt(Path file, Exception cause) {
        return new LoadException(
                file.getFileName() + " is corrupt or unreadable (" + cause.getMessage() + "); build or copy it again",
                cause);
    }

    private static Optional<ModuleDescriptor> module(JarFile jar) throws IOException, LoadException {
        JarEntry entry = jar.getJarEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        byte[] bytes = bytes(jar, entry);
        ClassFile.requireLinkable(bytes);
        return Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(bytes)));
    }

    private static List<String> services(JarFile jar, String service) throws IOException {
        JarEntry entry = jar.getJarEntry("META-INF/services/" + service);
        if (entry == null) {
            return List.of();
        }
        return SavedText.of(bytes(jar, entry))
                .visible()
                .lines()
                .map(line -> line.replaceAll("#.*|\\h", ""))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static String version(Path file, JarFile jar, Optional<ModuleDescriptor> module) throws IOException {
        String name = String.valueOf(file.getFileName());

        Matcher named = VERSION_IN_NAME.matcher(name);
        return Optional.ofNullable(jar.getManifest())
                .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION))
                .or(() -> module.flatMap(ModuleDescriptor::rawVersion))
                .orElse(named.find() ? named.group(1) : "unversioned");
    }

    private static byte[] bytes(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }
}
