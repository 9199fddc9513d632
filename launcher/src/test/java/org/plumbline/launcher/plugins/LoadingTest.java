package org.plumbline.launcher.plugins;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.launcher.plugins.JarBuilder.algorithm;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.algorithm.Algorithm;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.problem.Problem;
import org.plumbline.api.problem.ProblemProvider;
import org.plumbline.engine.Budget;
import org.plumbline.engine.Optimization;
import org.plumbline.engine.Outcome;
import org.plumbline.engine.Providers;
import org.plumbline.launcher.plugins.jars.ForeignAlgorithm;
import org.plumbline.launcher.plugins.jars.ForeignProblem;
import org.plumbline.text.BadInputException;

/** Sound plugins in every shape of jar. */
class LoadingTest {
    private static JarBuilder plain;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        plain = new JarBuilder(scratch).provide(algorithm("acme"));
    }

    @Test
    void aPlainJarRunsBesideTheBuiltIns() throws IOException {
        plain.writeTo(folder.resolve("my-new-algo-1.2.jar"));
        Catalogue catalogue = load();
        assertThat(catalogue.algorithms())
                .extracting(Plugin::name)
                .contains("acme", "modified-ruler")
                .isSorted();
        assertThat(only(catalogue).origin()).isEqualTo("my-new-algo-1.2.jar");
        assertThat(only(catalogue).version()).isEqualTo("1.2");
        assertThat(run(only(catalogue)).observations()).isEqualTo(10);
    }

    @Test
    void aModularJarNeedsOnlyProvides() throws IOException {
        modular("acme.Provider", algorithm("acme"));
        assertThat(run(only(load())).observations()).isEqualTo(10);
    }

    @Test
    void aModuleMayProvideThroughAFactoryMethod() throws IOException {
        modular(
                "acme.Factory",
                algorithm("acme"),
                "package acme; public class Factory { public static Provider provider() { return new Provider(); } }");
        assertThat(only(load()).name()).isEqualTo("acme");
    }

    @Test
    void aJarThatBundlesTheApiUsesTheHosts() throws IOException {
        plain.copy().bundleApi().writeTo(folder.resolve("fat.jar"));
        assertThat(run(only(load())).observations()).isEqualTo(10);
    }

    @Test
    void aClassMayLieInTheDefaultPackage() throws IOException {
        new JarBuilder(folder)
                .compile(algorithm("acme").replace("package acme;", ""))
                .with(JarBuilder.ALGORITHMS, "Provider")
                .writeTo(folder.resolve("quick.jar"));
        assertThat(only(load()).version()).isEqualTo("unversioned");
    }

    @Test
    void twoPluginsKeepTheirOwnVersionsOfALibraryThatTheHostUses() throws IOException {
        JarBuilder.writeWithOwnGson(folder, "first", "one");
        JarBuilder.writeWithOwnGson(folder, "second", "two");
        assertThat(foreign(load()))
                .extracting(
                        plugin -> plugin.origin() + ": " + plugin.description().summary())
                .containsExactly("first/first.jar: Gson one", "second/second.jar: Gson two");
    }

    @Test
    void onePluginsOwnFolderLoadsWithItsLibraries() throws IOException {
        JarBuilder.writeWithOwnGson(folder, "first", "one");
        Catalogue catalogue = Catalogue.load(List.of(folder.resolve("first")));
        assertThat(catalogue.warnings()).isEmpty();
        assertThat(foreign(catalogue))
                .extracting(plugin -> plugin.description().summary())
                .containsExactly("Gson one");
    }

    @Test
    void aRunSeesTheJdkTheApiAndItsOwnJarAlone() throws IOException {
        String look = """
                ClassLoader loader = Thread.currentThread().getContextClassLoader();
                for (String name : new String[] {"java.sql.Date", "acme.Provider", "org.plumbline.api.space.Space",
                        "org.plumbline.engine.Budget", "com.google.gson.Gson", "org.plumbline.algorithms.sr.ModifiedRuler"}) {
                    try { search.notice(loader.loadClass(name).getSimpleName(), ""); } catch (ClassNotFoundException e) {}
                }
                java.util.ServiceLoader.load(AlgorithmProvider.class).forEach(p -> search.notice(p.description().name(), ""));
                search.notice(java.util.random.RandomGeneratorFactory.of("L64X128MixRandom").name(), "");
                """;
        new JarBuilder(folder).provide(algorithm("acme", "\"\"", look)).writeTo(folder.resolve("curious.jar"));
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        assertThat(run(only(load())).notices())
                .containsOnlyKeys("Date", "Provider", "Space", "acme", "L64X128MixRandom");
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @Test
    void aServicesFileMayBeSavedOnWindows() throws IOException {
        String text = "# The algorithms\r\n\r\n\tacme.Provider # one\r\nacme.Provider";
        for (byte[] saved : List.of(("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16))) {
            Path jar = plain.copy()
                    .with(JarBuilder.ALGORITHMS, saved)
                    .writeTo(folder.resolve("ein größeres #" + saved.length + ".JAR"));
            assertThat(only(Catalogue.load(List.of(jar))).name()).isEqualTo("acme");
        }
    }

    @Test
    void theVersionComesFromTheManifestOrElseFromTheName() throws IOException {
        JarBuilder built = plain.copy();
        assertThat(only(Catalogue.load(List.of(built.writeTo(folder.resolve("a-2.0.jar")))))
                        .version())
                .isEqualTo("2.0");
        built.with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nImplementation-Version: 3.0\n");
        assertThat(only(Catalogue.load(List.of(built.writeTo(folder.resolve("b-1.jar")))))
                        .version())
                .isEqualTo("3.0");
    }

    @Test
    void theDigestFollowsTheContentOfAllJarsAndNotTheirPlace() throws IOException {
        for (String place : List.of("here", "there", "changed")) {
            plain.writeTo(folder.resolve(place).resolve("acme/acme.jar"));
            new JarBuilder(folder)
                    .with("data", place.equals("changed") ? "2" : "1")
                    .writeTo(folder.resolve(place).resolve("acme/library.jar"));
        }
        Catalogue here = Catalogue.load(List.of(folder.resolve("here")));
        assertThat(here.sources()).containsExactly(folder.resolve("here/acme"));
        assertThat(only(here).digest())
                .isEqualTo(
                        only(Catalogue.load(List.of(folder.resolve("there")))).digest())
                .isNotEqualTo(
                        only(Catalogue.load(List.of(folder.resolve("changed")))).digest());
    }

    @Test
    void whatLiesBesideAJarInABuildsOutputIsPassedOver() throws IOException {
        plain.writeTo(folder.resolve("acme.jar"));
        plain.writeTo(folder.resolve("acme (copy).jar"));
        Files.createDirectory(folder.resolve("classes"));
        for (String litter : List.of("acme-sources.jar", "acme-javadoc.jar", "._acme.jar", "README.txt")) {
            Files.writeString(folder.resolve(litter), "no plugin");
        }
        assertThat(only(Catalogue.load(List.of(folder, folder))).name()).isEqualTo("acme");
    }

    @Test
    void aMissingFolderIsBadInput() {
        assertThatThrownBy(() -> Catalogue.load(List.of(folder.resolve("plugnis"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plugnis does not exist");
    }

    @Test
    void theWrappersForwardEveryMethodOfTheirInterfaces() {
        Map.of(
                        Algorithm.class, ForeignAlgorithm.class,
                        AlgorithmProvider.class, ForeignAlgorithm.Provider.class,
                        Problem.class, ForeignProblem.class,
                        ProblemProvider.class, ForeignProblem.Provider.class)
                .forEach((spi, wrapper) -> assertThat(Arrays.stream(wrapper.getMethods())
                                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                                .map(Method::getDeclaringClass))
                        .doesNotContain(spi));
    }

    private void modular(String provider, String... sources) throws IOException {
        String[] all = Arrays.copyOf(sources, sources.length + 1);
        all[sources.length] = "module acme { requires org.plumbline.api; provides " + AlgorithmProvider.class.getName()
                + " with " + provider + "; }";
        new JarBuilder(folder).compile(all).writeTo(folder.resolve("modular.jar"));
    }

    private Catalogue load() {
        return Catalogue.load(List.of(folder));
    }

    private static List<Plugin<AlgorithmProvider>> foreign(Catalogue catalogue) {
        assertThat(catalogue.warnings()).isEmpty();
        return catalogue.algorithms().stream()
                .filter(plugin -> !plugin.digest().isEmpty())
                .toList();
    }

    private static Plugin<AlgorithmProvider> only(Catalogue catalogue) {
        assertThat(foreign(catalogue)).hasSize(1);
        return foreign(catalogue).get(0);
    }

    static Outcome run(Plugin<AlgorithmProvider> plugin) {
        try (Problem problem = Providers.problem("ten-states")) {
            return Optimization.of(
                            problem,
                            plugin.provider().create(plugin.description().settings(Map.of())))
                    .budget(Budget.ofObservations(10))
                    .run();
        }
    }
}
