package org.plumbline.launcher;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.engine.Optimization;
import org.plumbline.launcher.notation.ReachingBack;
import org.plumbline.testkit.Architecture;

/** The architecture rules, on the whole product. */
class ProductArchitectureTest {
    private static final String LAUNCHER = "org.plumbline.launcher";

    /** A package of the launcher may use only those that come after it. */
    private static final List<String> FLOW = List.of(
            "cli",
            "analysis",
            "check",
            "python",
            "manual",
            "compare",
            "explain",
            "runs",
            "config",
            "plugins",
            "notation");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.plumbline");

    @ParameterizedTest
    @ValueSource(
            strings = {"api", "algorithms.sr", "algorithms.annealing", "algorithms.randomwalk", "algorithms.adaptive"})
    void apiAndAlgorithmsUseOnlyTheJdk(String module) {
        Architecture.usesOnlyTheJdk("org.plumbline." + module).check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithms.sr", "algorithms.annealing", "algorithms.randomwalk", "algorithms.adaptive"})
    void builtInPluginsKeepTheRulesOfAnyPlugin(String module) {
        Architecture.checkPlugin("org.plumbline." + module);
        Architecture.usesStrictMath("org.plumbline." + module).check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "engine", "testkit", "algorithms", "problems", "results", "report"})
    void guiceAndHoconStayInTheLauncher(String module) {
        Architecture.usesNeitherGuiceNorHocon("org.plumbline." + module).check(PRODUCT);
    }

    /** The reader of CSV files is a library like any other that a plugin might bundle. */
    @Test
    void builtInProblemsUseNothingOfOursButTheApiAndTheSheets() {
        noClasses()
                .that()
                .resideInAPackage("org.plumbline.problems..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.plumbline..")
                        .and(resideOutsideOfPackages(
                                "org.plumbline.api..", "org.plumbline.problems..", "org.plumbline.sheets")))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "engine", "problems"})
    void thePlatformDrawsFromNoUnseededGenerator(String module) {
        Architecture.drawsFromNoUnseededGenerator("org.plumbline." + module).check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "sheets"})
    void theLibrariesUseNothingOfOursButTheApi(String module) {
        Architecture.usesOnlyTheApi("org.plumbline." + module).check(PRODUCT);
    }

    /** The engine's inner packages use its exported types, and its entry point uses them. */
    @Test
    void noPackagesFormACycle() {
        Architecture.hasNoPackageCycles("org.plumbline").check(PRODUCT.that(not(belongToAnyOf(Optimization.class))));
    }

    @Test
    void theLauncherKnowsNoPluginByItsClass() {
        noClasses()
                .that()
                .resideInAPackage(LAUNCHER + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.plumbline.algorithms..", "org.plumbline.problems..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageOfTheLauncherHasAPlaceInTheFlow() {
        classes()
                .that()
                .resideInAPackage(LAUNCHER + "..")
                .should()
                .resideInAnyPackage(stops(FLOW))
                .check(PRODUCT);
    }

    @Test
    void noPackageOfTheLauncherReachesBack() {
        CompositeArchRule.of(IntStream.range(1, FLOW.size())
                        .mapToObj(stop -> usesOnly(FLOW.get(stop), FLOW.subList(stop, FLOW.size())))
                        .toList())
                .check(PRODUCT);
    }

    @Test
    void noFileNameMeansTwoThings() {
        assertThat(sourceFiles().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    /** Exported types cannot move, nor can the classes that use their package-private members. */
    @Test
    void noPackageIsCrowded() {
        Map<String, Long> files = sourceFiles()
                .collect(Collectors.groupingBy(JavaClass::getPackageName, HashMap::new, Collectors.counting()));
        files.keySet().removeAll(List.of("org.plumbline.api.space", "org.plumbline.engine"));
        assertThat(files)
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
    }

    private static Stream<JavaClass> sourceFiles() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void aPackageThatReachesBackIsFound() {
        JavaClasses faulty = new ClassFileImporter().importClasses(ReachingBack.class);
        assertThatThrownBy(() -> usesOnly("notation", List.of("notation")).check(faulty))
                .hasMessageContaining("ReachingBack.catalogue()");
    }

    private static ArchRule usesOnly(String stop, List<String> allowed) {
        return noClasses()
                .that()
                .resideInAnyPackage(stops(List.of(stop)))
                .should()
                .dependOnClassesThat(resideInAPackage(LAUNCHER + "..").and(resideOutsideOfPackages(stops(allowed))));
    }

    private static String[] stops(List<String> names) {
        return names.stream().map(name -> LAUNCHER + "." + name + "..").toArray(String[]::new);
    }
}
