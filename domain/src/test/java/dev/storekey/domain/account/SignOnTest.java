package dev.storekey.domain.account;

import static dev.storekey.domain.testing.Acme.ACCOUNT;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whom an account lets in, and what it remembers of its own provider's people. */
class SignOnTest {
  private static final ConnectionId OURS = new ConnectionId("a".repeat(32));
  private static final UserId OWN = OURS.personOf("ada");
  private static final UserId RIVALS = new ConnectionId("b".repeat(32)).personOf("ada");
  private static final List<UserId> PEOPLE = List.of(ADA.user(), OWN, RIVALS);
  private static final Account CONNECTED = ACCOUNT.withSignOn(new SignOnRule(OURS, false));
  private static final Account ENFORCED = ACCOUNT.withSignOn(new SignOnRule(OURS, true));

  @Test
  void aPersonsIdNamesTheirConnectionOnlyInItsExactForm() {
    String id = OWN.value();

    assertThat(OURS.personWithId(id)).contains(OWN);
    assertThat(
            List.of(
                RIVALS.value(),
                id + "0",
                "x" + id.substring(1),
                id.replace("a.", "aa"),
                id.replace("sso.a", "sso.g"),
                id.substring(0, id.length() - 1) + "g"))
        .allSatisfy(text -> assertThat(OURS.personWithId(text)).isEmpty());
    assertRefused(Reason.INVALID_REQUEST, () -> new ConnectionId("a"));
    assertRefused(Reason.INVALID_REQUEST, () -> new ConnectionId("g".repeat(32)));
  }

  @Test
  void aConnectionsPeopleEnterOnlyItsAccountAndWithEnforceNobodyElseDoes() {
    assertThat(PEOPLE).filteredOn(ACCOUNT::admits).containsExactly(ADA.user());
    assertThat(PEOPLE).filteredOn(CONNECTED::admits).containsExactly(ADA.user(), OWN);
    assertThat(PEOPLE).filteredOn(ENFORCED.named("Renamed")::admits).containsExactly(OWN);
    assertThat(CONNECTED.requireOpenTo(ADA.user())).isEqualTo(CONNECTED);
    assertThat(ENFORCED.requireOpenTo(OWN)).isEqualTo(ENFORCED);
    assertRefused(Reason.SSO_REQUIRED, () -> ENFORCED.requireOpenTo(ADA.user()));
    assertRefused(Reason.NOT_A_MEMBER, () -> CONNECTED.requireOpenTo(RIVALS));
    ENFORCED.requireCanHave(ADA.user());
    assertRefused(Reason.INVALID_REQUEST, () -> ENFORCED.requireCanHave(RIVALS));
  }

  @Test
  void aProviderChangesARoleAndAnAddressButNeverAnOwnersRole() {
    Email address = new Email("new@example.test");
    MembershipState merch = MembershipState.NONE.put(member(ADA, Role.MERCH));

    assertThat(merch.update(null, null, NOW.plusSeconds(1))).isEqualTo(merch);
    assertThat(merch.update(Role.MEMBER, address, NOW).member())
        .returns(Role.MEMBER, Membership::role)
        .returns(address, Membership::email);
    assertThat(
            MembershipState.NONE
                .put(member(ADA, Role.OWNER))
                .update(Role.MERCH, null, NOW)
                .isActiveOwner())
        .isTrue();
  }

  @Test
  void onlyAConnectionsPersonLeavesARoleAndALimitToComeBackWith() {
    ShopSet limit = ShopSet.only(SHOP.domain());
    MembershipState gone =
        MembershipState.NONE
            .put(member(new Identity(OWN, null), Role.MEMBER), new Assignment(Role.MEMBER, limit))
            .remove(NOW);

    assertThat(gone.former()).isEqualTo(new Assignment(Role.MEMBER, limit));
    assertThat(gone.remove(NOW).former()).isEqualTo(gone.former());
    assertThat(gone.update(Role.MERCH, null, NOW).former())
        .isEqualTo(new Assignment(Role.MERCH, limit));
    assertThat(List.of(gone.update(null, null, NOW), gone.update(Role.MEMBER, null, NOW)))
        .containsOnly(gone);
    assertThat(MembershipState.NONE.put(member(ADA, Role.MEMBER)).remove(NOW).former()).isNull();
  }
}
