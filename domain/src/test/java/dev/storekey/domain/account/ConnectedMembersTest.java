package dev.storekey.domain.account;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.OTHER_SHOP;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.pending;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.ConnectionId;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The memberships of people who come through an account's own identity provider. */
class ConnectedMembersTest {
  private static final Identity PAT =
      new Identity(new ConnectionId("c".repeat(32)).personOf("pat"), null);
  private static final ShopSet ONE_SHOP = ShopSet.only(SHOP.domain());
  private static final Instant LATER = NOW.plusSeconds(60);

  private final MembershipState limited =
      MembershipState.NONE.put(member(PAT, Role.MERCH), new Assignment(Role.MERCH, ONE_SHOP));
  private final Membership returning =
      Membership.joining(ACME, PAT, Role.MERCH, MembershipStatus.ACTIVE, ENTROPY, LATER);

  @Test
  void theProviderUndoesOnlyItsOwnRemoval() {
    MembershipState removedByAnOwner = limited.remove(NOW);
    MembershipState back = limited.deactivate(NOW).activate(returning, false);

    assertThat(back.member()).isEqualTo(returning);
    assertThat(back.deactivated()).isFalse();
    assertThat(removedByAnOwner.activate(returning, false)).isEqualTo(removedByAnOwner);
    assertThat(removedByAnOwner.activate(returning, true).member()).isEqualTo(returning);
    assertThat(limited.activate(returning, true)).isEqualTo(limited);
    assertThat(limited.withDeactivated(true).activate(null, false).deactivated()).isFalse();
  }

  @Test
  void aDefaultRoleAdmitsOnlySomebodyWhoWasNeverRemoved() {
    assertThat(MembershipState.NONE.joinAtLogin(returning).member()).isEqualTo(returning);
    assertThat(limited.remove(NOW).joinAtLogin(returning).member()).isNull();
  }

  @Test
  void theEndOfAConnectionIsNoRemovalUnlessTheMemberWasPending() {
    MembershipState left = limited.disconnect(NOW);

    assertThat(left.member()).isNull();
    assertThat(left.history().removedAt()).isNull();
    assertThat(left.disconnect(LATER)).isEqualTo(left);
    assertThat(
            MembershipState.NONE
                .put(pending(PAT, Role.MERCH))
                .disconnect(LATER)
                .history()
                .removedAt())
        .isEqualTo(LATER);
    assertThat(limited.remove(NOW).asDisconnected().history().removedAt()).isNull();
    assertThat(limited.asDisconnected()).isEqualTo(limited);
  }

  @Test
  void underANewConnectionANewcomerInheritsTheirLimitAndTheirRemoval() {
    assertThat(MembershipState.NONE.inherit(limited).former())
        .isEqualTo(new Assignment(Role.MERCH, ONE_SHOP));
    assertThat(MembershipState.NONE.inherit(limited.remove(LATER)).history().removedAt())
        .isEqualTo(LATER);
    assertThat(limited.inherit(limited.remove(LATER))).isEqualTo(limited);
  }

  @Test
  void aLimitIsKeptForSomebodyWhoHasLeft() {
    ShopSet other = ShopSet.only(OTHER_SHOP);

    assertThat(MembershipState.NONE.limit()).isEqualTo(ShopSet.ALL);
    assertThat(limited.remove(NOW).limit()).isEqualTo(ONE_SHOP);
    assertThat(limited.limitedTo(other).member().shops()).isEqualTo(other);
    assertThat(limited.remove(NOW).limitedTo(other).limit()).isEqualTo(other);
  }

  @Test
  void aReportIsNewsOnlyIfTheRoleOrTheStatusDiffers() {
    assertThat(returning.hasRoleAndStatusOf(limited.member())).isTrue();
    assertThat(returning.hasRoleAndStatusOf(pending(PAT, Role.MERCH))).isFalse();
    assertThat(returning.hasRoleAndStatusOf(member(PAT, Role.MEMBER))).isFalse();
    assertThat(Stream.of(returning, pending(PAT, Role.MERCH), member(PAT, Role.UNKNOWN)))
        .map(Membership::isActiveInSomeRole)
        .containsExactly(true, false, false);
  }
}
