package dev.storekey.domain.federation;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import org.junit.jupiter.api.Test;

class ScimTest {
  private static final ConnectionId CONNECTION = new ConnectionId("a".repeat(32));

  @Test
  void aTokenNamesItsConnectionAndWorksWhileItsHolderIsAnOwner() {
    Secret text = ScimToken.generate(CONNECTION, ENTROPY);
    Membership ada = member(ADA, Role.OWNER);
    Membership bob = member(BOB, Role.MEMBER);
    ScimToken token = new ScimToken(text.hash(), ada.holder(), NOW);

    assertThat(ScimToken.connectionIn(text)).contains(CONNECTION);
    assertThat(ScimToken.connectionIn(new Secret(text.reveal() + "0"))).isEmpty();
    assertThat(token.isBackedBy(ada)).isTrue();
    assertThat(token.isBackedBy(member(ADA, Role.OWNER))).as("a later membership").isFalse();
    assertThat(token.heldBy(bob.holder()).isBackedBy(bob)).isFalse();
  }

  @Test
  void aUsersNameIsComparedWithoutCaseAndEachChangeIsARevision() {
    UserId person = CONNECTION.personOf("1");
    ScimUser user =
        new ScimUser(ACME, person, new ScimUser.Profile("1", "Zoe\u0308", "{}", null), NOW, NOW, 1);
    ScimUser.Profile largest = new ScimUser.Profile("1", "ada", "x".repeat(8192), null);

    assertThat(user.nameKey())
        .isEqualTo(ScimUser.keyOf("ZO\u00CB"))
        .isNotEqualTo(ScimUser.keyOf("zoe"));
    assertThat(user.connection()).isEqualTo(CONNECTION);
    assertThat(user.changed(largest, NOW.plusSeconds(1)))
        .isEqualTo(new ScimUser(ACME, person, largest, NOW, NOW.plusSeconds(1), 2))
        .returns("user:" + person.value() + " named ada", ScimUser::describe);
    assertRefused(
        Reason.INVALID_REQUEST, () -> new ScimUser.Profile("1", "ada", "x".repeat(8193), null));
  }
}
