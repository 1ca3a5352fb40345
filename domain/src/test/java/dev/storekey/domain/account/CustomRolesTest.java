package dev.storekey.domain.account;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.pending;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CustomRolesTest {
  private static final Scope REFUND = new Scope("orders:refund");
  private static final CustomRole READER = role("reader", SETTINGS_READ);
  private static final CustomRole PUBLISHER =
      role("publisher", SETTINGS_READ, SETTINGS_DEPLOY_LIVE);
  private static final CustomRole EVERYTHING =
      role("everything", SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE, TOKENS_MANAGE);
  private static final CustomRole STALE = role("stale", SETTINGS_READ, REFUND);
  private static final AccountRoles DEFINED =
      new AccountRoles(List.of(READER, PUBLISHER, EVERYTHING, STALE));
  private static final RoleScopes ROLES =
      RoleScopes.BUILT_IN.including((account, ref) -> DEFINED.find(ref));
  private static final ShopSet ONE_SHOP = ShopSet.only(SHOP.domain());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "owner",
        "MEMBER",
        "Merch",
        "Reader",
        "1st",
        "-a",
        "a b",
        "a:b",
        "é",
        "a\n",
        "a2345678901234567890123456789012345678901"
      })
  void aNameThatIsMalformedOrABuiltInOnesIsRefused(String name) {
    assertInvalid("name", () -> role(name, SETTINGS_READ));
  }

  @Test
  void aRoleNeedsAScopeAndItsDescriptionIsOneLine() {
    assertInvalid("scopes", () -> role("idle"));
    assertInvalid("description", () -> new CustomRole(READER.ref(), READER.scopes(), "a\tb"));
    assertThat(new CustomRole(READER.ref(), READER.scopes(), " ").description()).isEmpty();
  }

  @Test
  void anAccountHasFiftyAtMostAndCanStillChangeThem() {
    AccountRoles full =
        new AccountRoles(
                IntStream.range(0, 49).mapToObj(i -> role("r" + i, SETTINGS_READ)).toList())
            .with(READER);

    assertInvalid("name", () -> full.with(PUBLISHER));
    assertThat(full.with(role("reader", SETTINGS_WRITE)).all()).hasSize(50);
  }

  @Test
  void aHolderHasTheRolesScopesOverTheirShops() {
    Membership holder =
        holding(PUBLISHER.ref()).assigned(new Assignment(PUBLISHER.ref(), ONE_SHOP));

    assertThat(ROLES.grantOf(holder))
        .isEqualTo(grant(ONE_SHOP, SETTINGS_READ, SETTINGS_DEPLOY_LIVE));
    assertThat(holder.describe()).isEqualTo("user:ada publisher ACTIVE on a.test");
    assertThat(holder.role()).isEqualTo(PUBLISHER.ref());
    assertRefused(Reason.UNKNOWN_ROLE, () -> RoleScopes.BUILT_IN.of(holder));
  }

  @Test
  void aDeletedRoleAndItsNamesakeAllowNothingAndAWithdrawnScopeDropsOut() {
    for (CustomRole.Ref ref :
        List.of(new CustomRole.Ref("earlier", "reader"), new CustomRole.Ref("id", "gone"))) {
      assertRefused(Reason.UNKNOWN_ROLE, () -> ROLES.grantOf(holding(ref)));
      assertThat(ROLES.tryGrantOf(holding(ref))).isEmpty();
      assertThat(ROLES.mayGive(holding(Role.OWNER), ref)).isFalse();
    }
    assertThat(ROLES.of(holding(STALE.ref()))).containsExactly(SETTINGS_READ);
  }

  @ParameterizedTest
  @CsvSource({
    "OWNER, OWNER MEMBER MERCH reader publisher everything stale",
    "MEMBER, MEMBER MERCH reader publisher everything stale",
    "MERCH, MERCH reader stale",
    "everything, reader publisher everything stale",
    "publisher, reader publisher stale",
    "stale, reader stale"
  })
  void eachRoleGivesOnlyWhatItHolds(String giver, String given) {
    List<AssignedRole> all =
        List.of(
            Role.OWNER,
            Role.MEMBER,
            Role.MERCH,
            READER.ref(),
            PUBLISHER.ref(),
            EVERYTHING.ref(),
            STALE.ref());
    Membership member =
        holding(all.stream().filter(role -> role.name().equals(giver)).findFirst().orElseThrow());

    assertThat(
            all.stream()
                .filter(role -> ROLES.mayGive(member, role))
                .map(AssignedRole::name)
                .collect(joining(" ")))
        .isEqualTo(given);
  }

  @Test
  void onlyAnOwnerGivesALowerRoleThatThePolicyHasMadeStronger() {
    RoleScopes odd = ROLES.granting(REFUND, Set.of(Role.MERCH));

    assertThat(odd.mayGive(holding(Role.MEMBER), Role.MERCH)).isFalse();
    assertThat(odd.mayGive(holding(Role.OWNER), Role.MERCH)).isTrue();
    assertThat(odd.mayGive(pending(ADA, Role.OWNER), Role.MERCH)).isFalse();
  }

  @Test
  void aLimitStaysUntilItIsReplacedOrItsHolderIsMadeAnOwner() {
    MembershipState limited =
        MembershipState.NONE.put(member(ADA, Role.MERCH), new Assignment(Role.MERCH, ONE_SHOP));

    assertThat(limited.put(member(ADA, Role.MEMBER)).member().shops()).isEqualTo(ONE_SHOP);
    assertThat(limited.assign(new Assignment(Role.MEMBER, null), NOW).member().shops())
        .isEqualTo(ONE_SHOP);
    assertThat(
            limited
                .put(member(ADA, Role.MERCH), new Assignment(Role.MERCH, ShopSet.ALL))
                .member()
                .shops())
        .isEqualTo(ShopSet.ALL);
    assertThat(limited.put(member(ADA, Role.OWNER)).put(member(ADA, Role.MERCH)).member().shops())
        .isEqualTo(ShopSet.ALL);
    assertThat(limited.remove(NOW).put(member(ADA, Role.MERCH)).member().shops())
        .isEqualTo(ShopSet.ALL);

    assertInvalid("shops", () -> new Assignment(Role.OWNER, ONE_SHOP));
  }

  @Test
  void aLimitOutlivesEveryReportEvenOfASpellAsAnOwner() {
    MembershipState promoted =
        MembershipState.NONE
            .put(member(ADA, Role.MERCH), new Assignment(Role.MERCH, ONE_SHOP))
            .mirror(reported(Role.OWNER, 1));

    assertThat(promoted.member().shops()).isEqualTo(ShopSet.ALL);
    assertThat(promoted.mirror(reported(Role.MEMBER, 2)).member().shops()).isEqualTo(ONE_SHOP);
  }

  @Test
  void aCustomRoleStandsUntilTheDirectorysRoleChangesAndStatusIsAlwaysMirrored() {
    MembershipState given =
        MembershipState.NONE
            .mirror(reported(Role.MEMBER, 0))
            .put(member(ADA, Role.MERCH))
            .put(holding(READER.ref()));
    Membership suspended =
        Membership.joining(
            ACME, ADA, Role.MEMBER, MembershipStatus.PENDING, ENTROPY, NOW.plusSeconds(1));

    assertThat(given.mirror(suspended).member().describe()).isEqualTo("user:ada reader PENDING");
    assertThat(given.mirror(reported(Role.MERCH, 1)).member().role()).isEqualTo(Role.MERCH);
    assertThat(given.mirrorRemoval(NOW.plusSeconds(1)).member()).isNull();
  }

  @Test
  void theFirstReportAboutSomebodyIsNoChangeUnlessAnOlderReleaseHadMirroredThem() {
    MembershipState unseen =
        MembershipState.NONE.put(holding(READER.ref())).mirror(reported(Role.OWNER, 1));
    MembershipState old =
        new MembershipState(
                member(ADA, Role.MEMBER),
                null,
                null,
                MembershipTimes.NONE.withChange(NOW),
                GroupState.NONE,
                null,
                Role.MEMBER,
                Map.of(),
                false,
                NOW)
            .put(holding(READER.ref()));

    assertThat(unseen.member().role()).isEqualTo(READER.ref());
    assertThat(unseen.mirror(reported(Role.MEMBER, 2)).member().role()).isEqualTo(Role.MEMBER);
    assertThat(old.mirror(reported(Role.MEMBER, 1)).member().role()).isEqualTo(READER.ref());
    assertThat(old.mirror(reported(Role.MERCH, 1)).member().role()).isEqualTo(Role.MERCH);
  }

  private static Membership reported(Role role, int seconds) {
    return Membership.joining(
        ACME, ADA, role, MembershipStatus.ACTIVE, ENTROPY, NOW.plusSeconds(seconds));
  }

  private static Membership holding(AssignedRole role) {
    return member(ADA, Role.MERCH).assigned(new Assignment(role, null));
  }

  private static CustomRole role(String name, Scope... scopes) {
    return new CustomRole(new CustomRole.Ref("id", name), Set.of(scopes), "");
  }
}
