package dev.storekey.application.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Samples;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each way in which a store can differ from a mapping, there and back. */
class LayoutTest {
  private static final Stored.SignUpPass PASS = new Stored.SignUpPass("abc", null, Instant.EPOCH);

  @Test
  void aRenamedFieldIsStoredAndOwnedUnderItsOtherName() {
    Layout layout = Layout.SAME.renaming("invite_id", "invite");
    assertThat(stored(layout)).containsOnlyKeys("fingerprint", "invite", "expires_at");
    assertThat(SignUpMappings.PASS.storedAs(layout).owners())
        .containsExactly(new Owner("invite", Owner.Id.INVITE));
  }

  @Test
  void aFillerStandsForNoValueAndNoValueForAnOmittedOne() {
    assertThat(stored(Layout.SAME.filling("invite_id", "-").omitting("expires_at", Instant.EPOCH)))
        .containsEntry("invite_id", "-")
        .containsEntry("expires_at", null);
  }

  @Test
  void aDerivedFieldIsReadFromWhatIsStoredInItsPlace() {
    Layout layout =
        Layout.SAME
            .deriving("fingerprint", row -> row.text("key").substring(1))
            .adding("key", fields -> "#" + fields.text("fingerprint"));
    assertThat(stored(layout)).containsEntry("key", "#abc").doesNotContainKey("fingerprint");
  }

  @Test
  void aUseOfAnInviteIsItsTimeAndThenThePerson() {
    Account account = Samples.account();
    Invite invite =
        new Invite(
            "id",
            new Secret("s").hash(),
            account.id(),
            Samples.membership(account, Samples.person(), Role.OWNER).holder(),
            0,
            new Invite.Terms(Role.MERCH, ShopSet.ALL, null, 5, null, null),
            Samples.NOW,
            Samples.NOW,
            1,
            false,
            Map.of(new UserId("auth0|a b"), Instant.ofEpochMilli(1234)),
            List.of());

    assertThat(storedAndReadBack(TeamMappings.INVITE, invite))
        .containsEntry("uses", List.of("1234 auth0|a b"));
  }

  private static Map<String, Object> stored(Layout layout) {
    return storedAndReadBack(SignUpMappings.PASS.storedAs(layout), PASS);
  }

  private static <T extends Record> Map<String, Object> storedAndReadBack(
      Mapping<T> mapping, T record) {
    FieldValues stored = new FieldValues();
    mapping.write(record).forEach(stored::with);
    assertThat(mapping.read(stored)).isEqualTo(record);
    return stored.values();
  }
}
