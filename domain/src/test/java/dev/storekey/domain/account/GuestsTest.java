package dev.storekey.domain.account;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.pending;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ShopSet;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** Memberships that have an end. */
class GuestsTest {
  private static final Instant END = NOW.plus(Duration.ofDays(30));
  private static final ShopSet ONE_SHOP = ShopSet.only(SHOP.domain());
  private static final Assignment AS_GUEST = new Assignment(Role.MERCH, ONE_SHOP, new End(END));

  private final MembershipState guest = MembershipState.NONE.put(member(ADA, Role.MERCH), AS_GUEST);
  private final MembershipState over = guest.asOf(END);

  private static Membership at(Instant time) {
    return Membership.joining(ACME, ADA, Role.MEMBER, MembershipStatus.ACTIVE, ENTROPY, time);
  }

  @Test
  void aMembershipIsOverFromTheInstantOfItsEnd() {
    assertThat(guest.asOf(END.minusMillis(1))).isEqualTo(guest);
    assertThat(guest.member().hasEndedAt(END.minusMillis(1))).isFalse();
    assertThat(guest.member().hasEndedAt(END)).isTrue();
    assertThat(over.member()).isNull();
    assertThat(over.former()).isEqualTo(AS_GUEST);
    assertThat(over.history().removedAt()).isEqualTo(END);
    assertThat(over.expiry()).isEqualTo(new Expiry(END, ADA.email(), false));
    assertThat(over.asOf(END.plusSeconds(1))).isEqualTo(over);
  }

  @Test
  void theTrailIsOwedAnExpiryUntilItIsRecorded() {
    assertThat(MembershipState.NONE.put(at(NOW)).nextExpiry()).isEmpty();
    assertThat(guest.nextExpiry()).contains(END);
    assertThat(guest.withExpiryRecorded()).isEqualTo(guest);
    assertThat(over.nextExpiry()).contains(END);

    MembershipState recorded = over.withExpiryRecorded();

    assertThat(recorded.nextExpiry()).isEmpty();
    assertThat(recorded.expiry()).isEqualTo(new Expiry(END, ADA.email(), true));
    assertThat(recorded.withExpiryRecorded()).isEqualTo(recorded);
  }

  @Test
  void anExpiryIsKeptThroughAReadmissionUntilItIsRecorded() {
    Assignment again = new Assignment(Role.MERCH, null, End.NEVER);
    Membership back = at(END.plusSeconds(1));

    assertThat(over.put(back, again).nextExpiry()).contains(END);
    assertThat(over.put(back, again).withExpiryRecorded().expiry()).isNull();
    assertThat(over.withExpiryRecorded().put(back, again).expiry()).isNull();
  }

  @Test
  void somebodyWhoseTimeIsUpReturnsOnlyWithANewEndAndKeepsTheirLimit() {
    Membership back = at(END.plusSeconds(1));

    assertInvalid("expires_at", () -> over.put(back));
    assertThat(over.mirror(back)).isEqualTo(over);
    assertThat(over.joinAtLogin(back)).isEqualTo(over);
    assertThat(over.activate(back, true)).isEqualTo(over);
    assertThat(over.put(back, new Assignment(Role.MEMBER, null, End.NEVER)).member())
        .returns(ONE_SHOP, Membership::shops)
        .returns(End.NEVER, Membership::end);
  }

  @Test
  void aRemovalBeforeTheEndDoesNotLiftIt() {
    MembershipState removed = guest.deactivate(NOW.plusSeconds(1));
    Membership back = at(NOW.plusSeconds(2));

    assertThat(removed.hasExpiredAt(END.minusMillis(1))).isFalse();
    assertThat(removed.hasExpiredAt(END)).isTrue();
    assertThat(removed.activate(back, false).member().end()).isEqualTo(new End(END));
    assertThat(removed.put(back).member().end()).isEqualTo(new End(END));
  }

  @Test
  void anOwnerHasNoEnd() {
    assertInvalid("expires_at", () -> new Assignment(Role.OWNER, null, new End(END)));
    assertThat(guest.assign(new Assignment(Role.OWNER, null), NOW).member().end())
        .isEqualTo(End.NEVER);
    assertThat(guest.assign(new Assignment(Role.OWNER, null, End.NEVER), NOW).isActiveOwner())
        .isTrue();
    assertThat(guest.assign(new Assignment(Role.MEMBER, null), NOW).member().end().at())
        .isEqualTo(END);
  }

  @Test
  void anEndMustBeAheadAndCapsWhatComesAfterIt() {
    End end = new End(END);

    end.requireAheadOf(END.minusMillis(1));
    assertInvalid("expires_at", () -> end.requireAheadOf(END));
    assertThat(end.orEarlier(NOW)).isEqualTo(NOW);
    assertThat(end.orEarlier(Instant.MAX)).isEqualTo(END);
    assertThat(End.NEVER.orEarlier(Instant.MAX)).isEqualTo(Instant.MAX);
  }

  @Test
  void theEndIsPartOfWhatAMemberIsSaidToHave() {
    assertThat(guest.member().summary()).isEqualTo("MERCH on a.test until " + END);
    assertThat(pending(BOB, Role.MEMBER).summary()).isEqualTo("MEMBER on all shops, pending");
    assertThat(new Assignment(Role.MERCH, null, End.NEVER).describe())
        .isEqualTo("MERCH with no end");
    assertThat(guest.member().assigned(new Assignment(Role.MERCH, null, End.NEVER)).version())
        .isNotEqualTo(guest.member().version());
  }

  @Test
  void aLoginIsNotedOnceAnHourAndNinetyDaysWithoutOneMakeAMemberIdle() {
    Instant hour = NOW.plus(Duration.ofHours(1));
    MembershipState noted = guest.noteLogin(hour.plusSeconds(60));

    assertThat(noted.member().tenure().lastLoginAt()).isEqualTo(hour);
    assertThat(noted.noteLogin(hour.plusSeconds(3599))).isEqualTo(noted);
    assertThat(noted.noteLogin(hour.plusSeconds(3600))).isNotEqualTo(noted);
    assertThat(over.noteLogin(END)).isEqualTo(over);
    assertThat(noted.member().isIdleAt(hour.plus(Duration.ofDays(90)).minusMillis(1))).isFalse();
    assertThat(noted.member().isIdleAt(hour.plus(Duration.ofDays(90)))).isTrue();
  }
}
