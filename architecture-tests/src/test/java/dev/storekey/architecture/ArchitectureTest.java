package dev.storekey.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
  /** Less the tests, and less what annotation processors wrote, whose names start with a dollar. */
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location ->
                  !location.contains("/$")
                      && !location.contains("/%24")
                      && !location.contains("$Intercepted"))
          .importPackages("dev.storekey");

  private static final JavaClasses FIXTURES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.ONLY_INCLUDE_TESTS)
          .importPackages("dev.storekey.architecture.fixtures", "dev.storekey.domain.access");

  @ParameterizedTest
  @EnumSource
  void theProductKeeps(Rules rule) {
    rule.parts().forEach(part -> part.check(PRODUCT));
  }

  @Test
  void everyModuleIsUnderTheRules() throws IOException {
    String pom = Files.readString(Path.of(System.getProperty("storekey.root"), "pom.xml"));

    assertThat(
            Pattern.compile("<module>(.+)</module>")
                .matcher(pom)
                .results()
                .map(module -> module.group(1)))
        .filteredOn(module -> !module.matches("architecture-tests|testing/.+|deploy/.+"))
        .allMatch(module -> PRODUCT.containPackage(packageOf(module)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      THE_CORE_USES_ONLY_THE_JDK_AND_WHAT_IS_BELOW_IT | 0 | Worldly.framework
      THE_CORE_USES_ONLY_THE_JDK_AND_WHAT_IS_BELOW_IT | 0 | Worldly.above
      THE_CORE_USES_ONLY_THE_JDK_AND_WHAT_IS_BELOW_IT | 1 | Nosy.otherFeature
      THE_CORE_USES_ONLY_THE_JDK_AND_WHAT_IS_BELOW_IT | 1 | Partial.feature
      ONLY_BOOTSTRAP_KNOWS_THE_ADAPTERS | 0 | Meddling.otherAdapter
      THE_CLIENT_LIBRARIES_USE_NO_SERVER_MODULE | 0 | Leaning.server
      THE_CLIENT_LIBRARIES_USE_NO_SERVER_MODULE | 1 | Leaning.framework
      PACKAGES_FORM_NO_CYCLE | 0 | Cycle detected
      CONTROLLERS_ONLY_TRANSLATE | 0 | Meddling.port
      CONTROLLERS_ONLY_TRANSLATE | 0 | Meddling.throwing
      CONTROLLERS_ONLY_TRANSLATE | 1 | Meddling.checkingAClaim
      CONTROLLERS_ONLY_TRANSLATE | 2 | Meddling
      CONTROLLERS_ONLY_TRANSLATE | 3 | Meddling
      EVERY_ROUTE_SAYS_WHO_MAY_CALL_IT | 0 | Meddling.undeclared
      ONE_PRINCIPAL_ENUM_ONE_SCOPE_REGISTRY_ONE_STATUS_MAP | 0 | Nosy$Principal
      ONE_PRINCIPAL_ENUM_ONE_SCOPE_REGISTRY_ONE_STATUS_MAP | 1 | Nosy.ownScope
      ONE_PRINCIPAL_ENUM_ONE_SCOPE_REGISTRY_ONE_STATUS_MAP | 2 | Meddling.ownStatus
      ONE_PRINCIPAL_ENUM_ONE_SCOPE_REGISTRY_ONE_STATUS_MAP | 2 | Meddling.ownRefusal
      TIME_AND_RANDOMNESS_COME_INTO_THE_CORE | 0 | Worldly.clock
      TIME_AND_RANDOMNESS_COME_INTO_THE_CORE | 0 | Worldly.dice
      A_DECISION_READS_ONLY_THROUGH_READS_AND_CAN_BE_STOPPED | 0 | Nosy.hastyDecision
      A_DECISION_READS_ONLY_THROUGH_READS_AND_CAN_BE_STOPPED | 1 | Nosy.hastyDecision
      EVERY_METHOD_OF_A_STORE_IS_MANDATORY | 0 | Partial.isGood
      ONLY_AUTHENTICATION_BUILDS_AN_ACTOR_AND_ONLY_AN_ACTOR_A_PERMIT | 0 | Nosy.ownActor
      ONLY_AUTHENTICATION_BUILDS_AN_ACTOR_AND_ONLY_AN_ACTOR_A_PERMIT | 0 | PermitForger.forge
      """)
  void aFixtureBreaks(Rules rule, int part, String culprit) {
    assertThat(rule.parts().get(part).evaluate(FIXTURES).getFailureReport().getDetails())
        .anyMatch(line -> line.contains(culprit));
  }

  private static String packageOf(String module) {
    return "dev.storekey."
        + module
            .replaceFirst("^(adapters/http|clients)/", "")
            .replaceFirst("^adapters-cognito$", "adapters.identity")
            .replaceFirst("^adapters/json$", "json")
            .replaceFirst("^java$", "client")
            .replaceFirst("^micronaut$", "client.micronaut")
            .replaceAll("[-/]", ".");
  }
}
