package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.membership.RecordExpiries;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Tenure;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A membership that has an end is over at that instant, for good, and the trail is told once. */
public interface GuestLaws extends StoreUnderTest {
  @Test
  default void anExtensionInTimeKeepsCredentialsAndOneAfterTheEndRevivesNothing() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Identity guest = staff.guest("MEMBER", Duration.ofMinutes(1));
    Secret jwt = world.logIn(guest);
    Secret token = world.mint(jwt, ShopSet.ALL).text();
    Instant end = world.clock.instant().plusSeconds(120);
    staff.putUntil(guest, "MEMBER", new End(end));
    staff.putUntil(guest, "MERCH", null);

    world.clock.advance(Duration.ofMinutes(2).minusMillis(1));
    assertThat(world.actor(token).expiresAt()).contains(end);
    world.clock.advance(Duration.ofMillis(1));
    List.of(jwt, token)
        .forEach(each -> assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(each)));
    assertThat(world.the(ManageTeam.class).everybody(staff.boss)).hasSize(1);

    assertThat(
            assertRefused(Reason.INVALID_REQUEST, () -> staff.putUntil(guest, "MERCH", null))
                .detail())
        .startsWith("expires_at is required");
    assertThat(staff.putUntil(guest, "MERCH", End.NEVER).end()).isEqualTo(End.NEVER);
    List.of(jwt, token)
        .forEach(each -> assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(each)));
    assertThat(world.actor(world.logIn(guest)).id()).isEqualTo(ActorId.of(guest.user()));
  }

  @Test
  default void eachEndIsRecordedOnceAtItsOwnTimeEvenIfThePersonIsBackAlready() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Instant end = world.clock.instant().plusSeconds(60);
    Identity gone = staff.guest("MERCH", Duration.ofSeconds(60));
    Identity back = staff.guest("MERCH", Duration.ofSeconds(60));
    staff.putUntil(staff.guest("MERCH", Duration.ofSeconds(60)), "MERCH", End.NEVER);
    world.remove(staff.guest("MERCH", Duration.ofSeconds(60)));
    world.clock.advance(Duration.ofSeconds(90));
    staff.putUntil(back, "MERCH", new End(end.plusSeconds(60)));
    Runnable record = world.the(RecordExpiries.class)::runDue;
    Supplier<List<String>> recorded =
        () ->
            world.events.stream()
                .filter(
                    event ->
                        event.action() == Action.MEMBER_EXPIRED
                            && event.account().equals(world.account.id()))
                .map(event -> event.target() + " " + event.at())
                .toList();

    Race.of(4, i -> Teams.outcomeOf(record));

    assertThat(recorded.get())
        .containsExactlyInAnyOrder(
            ActorId.of(gone.user()).value() + " " + end,
            ActorId.of(back.user()).value() + " " + end);
    world.clock.advance(Duration.ofSeconds(30));
    record.run();
    record.run();
    assertThat(recorded.get())
        .hasSize(3)
        .endsWith(ActorId.of(back.user()).value() + " " + end.plusSeconds(60));
  }

  @Test
  default void anInvitesDaysCountFromItsAcceptanceAndTheMemberRemembersWhoInvitedThem() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Secret invite =
        world
            .the(ManageInvites.class)
            .create(
                staff.boss, new ManageInvites.Order("MERCH", null, null, 1, 30L, null, true, null))
            .text();
    Identity guest = Samples.person();
    world.clock.advance(Duration.ofMinutes(90));
    Instant accepted = world.clock.instant();

    assertThat(Teams.accept(world, guest, invite)).isEqualTo("done");
    world.logIn(guest);

    assertThat(staff.membershipOf(guest).tenure())
        .isEqualTo(
            new Tenure(
                new End(accepted.plus(Duration.ofDays(30))),
                staff.owner.login().user(),
                accepted.truncatedTo(ChronoUnit.HOURS)));
  }

  @Test
  default void aGuestWhoGoesBeforeTheirEndStillHasItWhenTheyArePutBack() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Identity guest = staff.guest("MEMBER", Duration.ofMinutes(1));
    world.remove(guest);
    world.clock.advance(Duration.ofMinutes(1));

    assertRefused(Reason.INVALID_REQUEST, () -> staff.putUntil(guest, "MEMBER", null));
  }
}
