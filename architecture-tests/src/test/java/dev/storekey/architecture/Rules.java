package dev.storekey.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static dev.storekey.architecture.Conditions.onlyAccess;
import static dev.storekey.architecture.Conditions.onlyDependOn;
import static dev.storekey.architecture.Conditions.satisfy;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.HttpMethodMapping;
import java.util.List;

/**
 * The rules, as allow-lists. Packages are matched from the module's name on, so that the same rules
 * judge the product under {@code dev.storekey} and the fixtures that break them.
 */
enum Rules {
  THE_CORE_USES_ONLY_THE_JDK_AND_WHAT_IS_BELOW_IT {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes().that().resideInAPackage(DOMAIN).should(onlyDependOn(Layers::domainMayUse)),
          classes()
              .that()
              .resideInAPackage(APPLICATION)
              .should(onlyDependOn(Layers::applicationMayUse)));
    }
  },

  ONLY_BOOTSTRAP_KNOWS_THE_ADAPTERS {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes()
              .that()
              .resideOutsideOfPackages(DOMAIN, APPLICATION, "..bootstrap..", "..testkit..")
              .should(onlyDependOn(Layers::outerModuleMayUse)));
    }
  },

  THE_CLIENT_LIBRARIES_USE_NO_SERVER_MODULE {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes()
              .that()
              .resideInAnyPackage("..client..", "..testkit")
              .should(onlyDependOn(Layers::clientLibraryMayUse)),
          classes()
              .that()
              .resideInAPackage("..client")
              .should(onlyDependOn(Layers::plainClientMayUse)));
    }
  },

  PACKAGES_FORM_NO_CYCLE {
    @Override
    List<ArchRule> parts() {
      return List.of(slices().matching("dev.storekey.(**)").should().beFreeOfCycles());
    }
  },

  CONTROLLERS_ONLY_TRANSLATE {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes()
              .that()
              .areAnnotatedWith(Controller.class)
              .should(onlyDependOn(Controllers::mayUse)),
          classes()
              .that()
              .areAnnotatedWith(Controller.class)
              .should(onlyAccess(Controllers::mayAccess)),
          classes()
              .that()
              .areAnnotatedWith(Controller.class)
              .should(satisfy("catch nothing", Controllers::catchesNothing)),
          classes()
              .that()
              .areAnnotatedWith(Controller.class)
              .should(
                  satisfy(
                      "not ask what kind of actor they have", Controllers::trustsItsArguments)));
    }
  },

  EVERY_ROUTE_SAYS_WHO_MAY_CALL_IT {
    @Override
    List<ArchRule> parts() {
      return List.of(
          methods()
              .that()
              .areMetaAnnotatedWith(HttpMethodMapping.class)
              .should(satisfy("have one @Caller, or @PermitAll", Controllers::declaresItsCaller)));
    }
  },

  ONE_PRINCIPAL_ENUM_ONE_SCOPE_REGISTRY_ONE_STATUS_MAP {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes()
              .should(
                  satisfy(
                      "leave the naming of principals to PrincipalType",
                      SingleSources::isNoSecondPrincipalEnum)),
          classes().should(onlyAccess(SingleSources::makesNoScopes)),
          classes().should(onlyAccess(SingleSources::picksNoErrorStatus)));
    }
  },

  TIME_AND_RANDOMNESS_COME_INTO_THE_CORE {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes()
              .that()
              .resideInAnyPackage(DOMAIN, APPLICATION)
              .should(onlyAccess(Purity::isDeterministic)));
    }
  },

  A_DECISION_READS_ONLY_THROUGH_READS_AND_CAN_BE_STOPPED {
    @Override
    List<ArchRule> parts() {
      return List.of(
          classes().should(onlyAccess(Deciders::readsNoStore)),
          methods()
              .should(
                  satisfy("catch only refusals, if it decides", Deciders::catchesOnlyRefusals)));
    }
  },

  EVERY_METHOD_OF_A_STORE_IS_MANDATORY {
    @Override
    List<ArchRule> parts() {
      return List.of(
          methods()
              .that()
              .areNotStatic()
              .should(
                  satisfy(
                      "be abstract, in a store's port",
                      method ->
                          !method.getOwner().isInterface()
                              || !Deciders.isOfAStore(method.getOwner())
                              || method.getModifiers().contains(JavaModifier.ABSTRACT))));
    }
  },

  ONLY_AUTHENTICATION_BUILDS_AN_ACTOR_AND_ONLY_AN_ACTOR_A_PERMIT {
    @Override
    List<ArchRule> parts() {
      return List.of(classes().should(onlyAccess(Proofs::isBuiltInItsPlace)));
    }
  };

  private static final String DOMAIN = "..domain..";
  private static final String APPLICATION = "..application..";

  abstract List<ArchRule> parts();
}
