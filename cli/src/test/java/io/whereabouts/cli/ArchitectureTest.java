package io.whereabouts.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.whereabouts");
  private static final List<String> MODULES =
      List.of(
          "rules",
          "tables",
          "proto",
          "client",
          "bots",
          "engine",
          "server",
          "analysis",
          "tournament",
          "cli");

  @ParameterizedTest
  @CsvSource({
    "rules,''",
    "tables,''",
    "proto,''",
    "client,proto",
    "bots,rules proto client",
    "engine,rules tables proto bots",
    "analysis,rules tables proto engine",
    "server,rules tables proto bots engine analysis",
    "tournament,rules tables proto client bots engine analysis server"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    String[] forbidden =
        MODULES.stream()
            .filter(other -> !other.equals(module) && !allowed.contains(other))
            .map(other -> "io.whereabouts." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("io.whereabouts." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void theRulesHaveNoInputOutputClockOrUnseededRandomness() {
    noClasses()
        .that()
        .resideInAPackage("io.whereabouts.rules..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.nio.channels..",
            "java.net..",
            "java.sql..",
            "java.time..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(SecureRandom|ThreadLocalRandom|Date|Calendar|UUID)")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .check(PRODUCT);
  }

  @Test
  void theEngineHasNoThreadClockSocketDatabaseOrUnseededRandomness() {
    noClasses()
        .that()
        .resideInAPackage("io.whereabouts.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.util.concurrent..",
            "java.nio.channels..",
            "java.nio.file..",
            "java.sql..",
            "io.grpc..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Thread|Timer|Clock|.*Socket|URL|SecureRandom|UUID)")
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .orShould()
        .callMethodWhere(
            target(nameMatching("now|currentTimeMillis|nanoTime|random"))
                .and(target(owner(resideInAPackage("java..")))))
        .check(PRODUCT);
  }

  @Test
  void aRoundKnowsOfNoKindOfSessionAndNoKindKnowsAnother() {
    List<String> kinds = List.of("classroom", "experiment", "homework");
    for (String kind : kinds) {
      classes()
          .that()
          .resideInAPackage("io.whereabouts.engine." + kind)
          .should()
          .onlyHaveDependentClassesThat()
          .resideInAnyPackage(
              "io.whereabouts.engine." + kind,
              "io.whereabouts.engine.session",
              "io.whereabouts.analysis..",
              "io.whereabouts.server..",
              "io.whereabouts.cli.materials")
          .check(PRODUCT);
    }
    noClasses()
        .that()
        .resideInAnyPackage(
            "..engine.round",
            "..engine.seat",
            "..engine.view",
            "..engine.classroom",
            "..engine.homework")
        .should()
        .callMethodWhere(target(nameMatching("(has|get)Experiment")))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage(
            "..engine.round",
            "..engine.seat",
            "..engine.view",
            "..engine.classroom",
            "..engine.experiment")
        .should()
        .callMethodWhere(target(nameMatching("(has|get)Homework")))
        .check(PRODUCT);
  }

  @Test
  void theLogsEventsAreKeptFromPlayers() {
    classes()
        .that()
        .resideInAPackage("io.whereabouts.proto.log..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideOutsideOfPackages(
            "io.whereabouts.client..", "io.whereabouts.bots..", "io.whereabouts.proto.v1..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.whereabouts.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
