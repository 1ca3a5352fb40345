package dev.storekey.domain.account;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ServiceAccountId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparingRolesTest {
  private static final CustomRole READER = role("reader", SETTINGS_READ);
  private static final CustomRole DEPLOYER = role("deployer", SETTINGS_DEPLOY_LIVE);
  private static final CustomRole SUPPORT = role("support", SETTINGS_READ);
  private static final RoleScopes ROLES =
      RoleScopes.BUILT_IN
          .including(
              (account, ref) ->
                  Stream.of(READER, DEPLOYER, SUPPORT)
                      .filter(role -> role.ref().equals(ref))
                      .findFirst())
          .reserving((account, name) -> name.equals("support"));

  private static CustomRole role(String name, Scope scope) {
    return new CustomRole(new CustomRole.Ref(name, name), Set.of(scope), "");
  }

  @Test
  void theNarrowerOfTwoRolesAllowsNoMoreThanEither() {
    assertThat(ROLES.narrowerOf(ACME, Role.MERCH, Role.MEMBER)).isEqualTo(Role.MERCH);
    assertThat(ROLES.narrowerOf(ACME, Role.MERCH, READER.ref())).isEqualTo(READER.ref());
    assertThat(ROLES.narrowerOf(ACME, READER.ref(), DEPLOYER.ref())).isEqualTo(Role.UNKNOWN);
  }

  @Test
  void aRoleWithPowersBeyondItsScopesIsWithinOnlyItselfAndAnOwners() {
    assertThat(ROLES.isWithin(ACME, Role.OWNER, Role.MEMBER)).isFalse();
    assertThat(ROLES.isWithin(ACME, SUPPORT.ref(), Role.MEMBER)).isFalse();
    assertThat(ROLES.isWithin(ACME, SUPPORT.ref(), SUPPORT.ref())).isTrue();
    assertThat(ROLES.isWithin(ACME, SUPPORT.ref(), Role.OWNER)).isTrue();
    assertThat(ROLES.mayGive(member(ADA, Role.MEMBER), SUPPORT.ref())).isFalse();
    assertThat(ROLES.mayGive(member(ADA, Role.OWNER), SUPPORT.ref())).isTrue();
  }

  @Test
  void aLoginFollowsTheDefinitionOnlyOfTheBuiltInRoleThatItBeganWith() {
    Set<Scope> had = Set.of(SETTINGS_READ);

    assertThat(ROLES.ofLogin(Role.MERCH, Role.MERCH, had)).isEqualTo(ROLES.ofBuiltIn(Role.MERCH));
    assertThat(ROLES.ofLogin(Role.MERCH, Role.MEMBER, had)).isEqualTo(had);
    assertThat(ROLES.ofLogin(DEPLOYER.ref(), DEPLOYER.ref(), had)).isEqualTo(had);
  }

  @Test
  void aServiceAccountHasItsRolesScopesAndIsNeverAnOwner() {
    ServiceAccount sync =
        new ServiceAccount(
            new ServiceAccountId("1".repeat(32)),
            ACME,
            "Sync",
            Role.MERCH,
            ShopSet.ALL,
            ADA.user(),
            NOW,
            0);
    ServiceAccount reading = sync.changed(null, READER.ref(), null);

    assertThat(ROLES.tryGrantOf(reading)).contains(grant(ShopSet.ALL, SETTINGS_READ));
    assertThat(reading.revision()).isEqualTo(1);
    assertThat(reading.summary()).isEqualTo("Sync, reader on all shops");
    assertThat(reading.describe()).isEqualTo("1".repeat(32) + " reader on * named Sync");
    assertThat(reading.version()).isNotEqualTo(sync.version());
    assertInvalid("role", () -> sync.changed(null, Role.OWNER, null));
  }

  @Test
  void aChangeIsRefusedIfTheThingIsGoneOrNoLongerAsItWasRead() {
    CustomRole changed = new CustomRole(READER.ref(), READER.scopes(), "Looks");
    Precondition asRead = Precondition.oneOf(List.of(READER.version()));

    asRead.require("role", READER);
    Precondition.NONE.require("role", null);
    Precondition.EXISTS.require("role", changed);
    assertThat(
            assertRefused(Reason.PRECONDITION_FAILED, () -> asRead.require("role", null)).detail())
        .contains("deleted");
    assertThat(
            assertRefused(Reason.PRECONDITION_FAILED, () -> asRead.require("role", changed))
                .detail())
        .endsWith("It is now: settings:read (Looks).");
  }
}
