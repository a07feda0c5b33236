package mosekj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mosekj.engine.Engine;
import mosekj.solve.context.RunContext;
import mosekj.solve.iis.IisSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
  /** Every package but another leaf may use these. */
  private static final List<String> LEAVES = List.of("text", "linalg", "thread");

  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          entry("text", List.of()),
          entry("linalg", List.of()),
          entry("thread", List.of()),
          entry("model", List.of()),
          entry("task", List.of()),
          entry("option", List.of()),
          entry("ampl", List.of("model")),
          entry("convert", List.of("model", "task", "option")),
          entry("engine", List.of("task", "option")),
          entry("solve", List.of("model", "task", "option", "ampl", "convert", "engine")),
          entry("cli", List.of("model", "task", "option", "ampl", "convert", "engine", "solve")));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("mosekj");

  static Set<String> packages() {
    return MAY_USE.keySet();
  }

  private static String tree(String name) {
    return "mosekj." + name + "..";
  }

  @Test
  void theTableListsExactlyThePackagesThatExist() {
    assertThat(PRODUCT.stream().map(JavaClass::getName).map(name -> name.split("\\.", 3)[1]))
        .hasSameElementsAs(packages());
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageUsesOnlyWhatTheTableAllows(String name) {
    String[] forbidden =
        packages().stream()
            .filter(other -> !other.equals(name) && !MAY_USE.get(name).contains(other))
            .filter(other -> LEAVES.contains(name) || !LEAVES.contains(other))
            .map(ArchitectureTest::tree)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(tree(name))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(PRODUCT);
  }

  /** Every package that has sub-packages, from the root down. */
  static Set<String> parents() {
    Set<String> parents = new TreeSet<>();
    for (JavaClass type : PRODUCT) {
      String name = type.getPackageName();
      parents.add(name.substring(0, name.lastIndexOf('.')));
    }
    return parents;
  }

  @ParameterizedTest
  @MethodSource("parents")
  void siblingPackagesFormNoCycle(String parent) {
    slices().matching(parent + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .exists());
  }

  @Test
  void reportsDoNotSolve() {
    noClasses()
        .that()
        .resideInAPackage(tree("solve.report"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(tree("solve.followup"), tree("solve.strategy"))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(RunContext.class, IisSearch.class)
        .check(PRODUCT);
  }

  @Test
  void onlyEnginesAskAnEngineForItsName() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("engine"))
        .should()
        .callMethod(Engine.class, "id")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"com.sun.jna.., engine", "picocli.., cli", "ch.qos.logback.., cli"})
  void aLibraryStaysInItsPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree(owner))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void callersReachAnEngineOnlyThroughItsInterface() {
    classes()
        .that()
        .resideInAnyPackage(
            tree("engine.mosek"),
            tree("engine.highs"),
            tree("engine.clarabel"),
            tree("engine.scip"))
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(tree("engine"))
        .check(PRODUCT);
  }
}
