package org.avoj.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.api.Catalog;
import org.avoj.survey.finding.Code;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.avoj");

  @ParameterizedTest
  @CsvSource({
    "api,api",
    "physics,physics",
    "manifest,api",
    "plugin,api",
    "signal,api physics",
    "survey,api physics signal",
    "volumes,api signal survey",
    "formats,api physics signal survey volumes",
    "analysis,api physics signal survey",
    "report,api physics signal survey analysis",
    "opendtect,api",
    "viewer,api signal survey volumes formats analysis report batch",
    "batch,api physics signal survey volumes formats analysis report"
  })
  void aModuleUsesOnlyThoseBeneathIt(String module, String beneath) {
    String[] allowed =
        Stream.of((module + " " + beneath).split(" "))
            .map(name -> "org.avoj." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(allowed[0])
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.avoj..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
        .check(CLASSES);
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.avoj.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.avoj.api..", "java..", "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void noHostNamesAnAttributesClass() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.avoj.plugin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.avoj.plugin")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plugin", "physics", "signal"})
  void whatAnyHostMayRunTouchesNoFileThreadOrScreen(String module) {
    assertUsesNone(
        module,
        "java\\.(io\\.(?!Serializable)|nio|awt|util\\.concurrent).*|javax\\..*|java\\.lang\\.Thread");
  }

  @ParameterizedTest
  @ValueSource(strings = {"signal", "survey", "analysis"})
  void computingOpensNoFileAndBuildsNoJsonOrPicture(String module) {
    assertUsesNone(
        module,
        "com\\.google\\.gson\\..*|java\\.awt\\..*|java\\.nio\\.(file\\.Files|channels\\..*)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plugin-api", "plugin-impl", "core", "hosts/batch", "hosts/viewer"})
  void optionsAreSpeltOnlyWhereTheyAreDeclared(String folder) {
    assertThat(sourcesMatching(folder, "\"[^\"\\n]*--[a-z]"))
        .allMatch(file -> file.getParent().endsWith("setting"));
  }

  @Test
  void onlyHostsAreUnderHosts() {
    assertThat(Avoj.ROOT.resolve("hosts").toFile().list())
        .containsExactlyInAnyOrder("batch", "cli", "opendtect", "spark", "viewer");
  }

  @Test
  void noCodeSearchesTheTextOfAMessage() {
    assertThat(
            sourcesMatching(
                "",
                "(text|statement|remedy|getMessage|message)\\(\\)(\\.toString\\(\\))?\\s*\\.(contains|startsWith|endsWith|matches|indexOf)\\("))
        .isEmpty();
  }

  @Test
  void eachFindingHasACodeOfItsOwnThatATestNames() {
    Set<String> tested =
        sources("", "test").stream()
            .flatMap(file -> Stream.of(Avoj.text(file).split("\\W+")))
            .collect(Collectors.toSet());
    List<String> codes =
        CLASSES.stream()
            .filter(type -> type.isEnum() && type.isAssignableTo(Code.class))
            .flatMap(type -> type.getEnumConstants().stream())
            .map(JavaEnumConstant::name)
            .toList();
    assertThat(codes).isNotEmpty().doesNotHaveDuplicates();
    assertThat(codes).filteredOn(code -> !tested.contains(code)).isEmpty();
  }

  @Test
  void onlyTheModuleOfVolumesKnowsSegy() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.avoj.volumes..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.avoj.volumes.segy")
        .check(CLASSES);
  }

  @Test
  void noHostSinglesOutAnAttributeByItsId() {
    String anyId =
        Catalog.load().attributes().stream()
            .map(attribute -> attribute.descriptor().id())
            .collect(Collectors.joining("|", "\"(", ")[\":]"));
    assertThat(sourcesMatching("hosts", anyId)).isEmpty();
    assertThat(sourcesMatching("core", anyId)).isEmpty();
  }

  @Test
  void noModuleHoldsOverAQuarterOfTheMainCode() {
    Map<String, Long> lines =
        mainSources("").stream()
            .collect(
                Collectors.groupingBy(
                    file -> file.toString().replaceFirst(".src.main.java.*", ""),
                    Collectors.summingLong(file -> Avoj.text(file).lines().count())));
    long all = lines.values().stream().mapToLong(count -> count).sum();
    assertThat(lines)
        .allSatisfy((module, count) -> assertThat(count).as(module).isLessThanOrEqualTo(all / 4));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.avoj.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  private static void assertUsesNone(String module, String classNames) {
    noClasses()
        .that()
        .resideInAPackage("org.avoj." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(classNames)
        .check(CLASSES);
  }

  private static List<Path> sourcesMatching(String folder, String regex) {
    Predicate<String> matches = Pattern.compile(regex).asPredicate();
    return mainSources(folder).stream().filter(file -> matches.test(Avoj.text(file))).toList();
  }

  private static List<Path> mainSources(String folder) {
    return sources(folder, "main");
  }

  private static List<Path> sources(String folder, String kind) {
    PathMatcher isSource =
        Avoj.ROOT.getFileSystem().getPathMatcher("glob:**/src/" + kind + "/java/**.java");
    try (Stream<Path> files = Files.walk(Avoj.ROOT.resolve(folder))) {
      return files.filter(isSource::matches).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
