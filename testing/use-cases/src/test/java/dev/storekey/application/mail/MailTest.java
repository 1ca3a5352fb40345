package dev.storekey.application.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.TokenUsage;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.application.workspace.InviteForPlatform;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Mailroom;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MailTest {
  private final Mailroom mailroom = new Mailroom(new MemoryStore());
  private final World world = mailroom.world;
  private final Approvals approvals = new Approvals(world);
  private final Identity ada = mailroom.join("ada", Role.OWNER);

  @Test
  void anInviteForOneAddressIsMailedUnlessItSaysNotToOrIsWithdrawnFirst() {
    AddInvite.Issued mailed = invite("pat@shop.test", true);
    AddInvite.Issued withdrawn = invite("slip@shop.test", true);
    world.the(ManageInvites.class).withdraw(owner(), withdrawn.invite().id());

    assertThat(List.of(mailed, invite("quiet@shop.test", false), invite(null, true)))
        .extracting(AddInvite.Issued::mailed)
        .containsExactly(true, false, false);
    assertThat(mailroom.deliver())
        .singleElement()
        .satisfies(
            mail -> {
              assertThat(mail.to().value()).isEqualTo("pat@shop.test");
              assertThat(mail.link().reveal()).isEqualTo(mailed.text().reveal());
              assertThat(mail.paragraphs().get(0))
                  .startsWith("ada@acme.test has invited you")
                  .endsWith("as merch, for 30 days.");
            });
  }

  @Test
  void aWorkspaceMailsAHundredInvitesADayAndThePlatformsAreNotCounted() {
    IntStream.range(0, 100).forEach(i -> invite(i + "@shop.test", true));

    assertThat(invite("late@shop.test", true).mailed()).isFalse();
    assertThat(
            world
                .the(InviteForPlatform.class)
                .create(
                    world.operator,
                    world.account.id(),
                    new InviteForPlatform.Order(
                        new Email("owner@shop.test"), "OWNER", null, null, null),
                    true)
                .mailed())
        .isTrue();
    world.clock.advance(Duration.ofDays(1));
    assertThat(invite("late@shop.test", true).mailed()).isTrue();
  }

  @Test
  void aRequestGoesToThoseWhoMayApproveItAndItsAnswerToWhoeverAsked() {
    approvals.required();
    mailroom.join("bob", Role.MEMBER);
    mailroom.join("merch", Role.MERCH);
    new Staff(world)
        .put(mailroom.join("elsewhere", Role.MEMBER), "MEMBER", ShopSet.only(world.otherShop));
    SessionActor asker = mailroom.signedIn("cy", Role.MEMBER);
    world.save(asker, Approvals.THEME, "{\"default\":false}", null);
    String id = approvals.ask(asker, "For Monday");

    assertThat(mailroom.deliver())
        .filteredOn(mail -> mail.to().value().matches("[a-z]+@acme.test"))
        .allSatisfy(
            mail -> {
              assertThat(mail.paragraphs().toString()).contains("cy@acme.test asks", "For Monday");
              assertThat(mail.points()).containsExactly("default changes from true to false");
            })
        .extracting(mail -> mail.to().value())
        .containsExactlyInAnyOrder("ada@acme.test", "bob@acme.test");
    approvals.decline(world.session(world.logIn(ada)), id, "Too soon");
    assertThat(mailroom.deliver())
        .singleElement()
        .satisfies(
            mail ->
                assertThat(mail.to().value() + mail.paragraphs())
                    .contains("cy@acme.test", "ada@acme.test has declined", "Too soon"));
  }

  @Test
  void nobodyIsToldOfARequestThatIsOverOrAfterTheirRemoval() {
    SessionActor asker = mailroom.signedIn("cy", Role.MERCH);
    approvals.stageAndAsk(asker, "{}");
    String latest = approvals.ask(asker, null);
    Identity bob = mailroom.join("bob", Role.MEMBER);
    mailroom.due().forEach(world.the(SendNotices.class)::trySend);
    world.remove(bob);

    assertThat(mailroom.deliver())
        .singleElement()
        .satisfies(
            mail ->
                assertThat(mail.to().value() + mail.link().reveal())
                    .isEqualTo("ada@acme.test/review/" + latest));
  }

  @Test
  void aMailThatFailsIsTriedLessAndLessOftenForThreeDays() {
    invite("pat@shop.test", true);
    mailroom.mailer.failure = Reason.UPSTREAM_UNAVAILABLE.because("Down.");
    for (int second = 0; second < 40; second++) {
      mailroom.deliver();
      world.clock.advance(Duration.ofSeconds(1));
    }

    assertThat(mailroom.mailer.tried).hasSize(4);
    assertThat(mailState().failing()).extracting(Notice::failure).containsExactly("Down.");
    world.clock.advance(Duration.ofDays(3));
    mailroom.deliver();
    assertThat(mailState().waiting()).isZero();
    assertThat(mailState().givenUp()).hasSize(1);
  }

  @Test
  void aSuspendedWorkspacesMailWaitsUntilItIsResumed() {
    invite("pat@shop.test", true);
    Platform platform = new Platform(world);
    platform.suspend(world.account);

    assertThat(mailroom.deliver()).isEmpty();
    platform.resume(world.account);
    world.clock.advance(Duration.ofMinutes(10));
    assertThat(mailroom.deliver()).hasSize(1);
  }

  @Test
  void aMemberAndTheOwnersAreWarnedOnceOfAnEndAndAgainIfItIsMoved() {
    Identity guest = mailroom.join("guest", Role.MERCH);
    mailroom.join("bob", Role.MEMBER);
    endAfter(guest, 8);

    assertThat(remindAfter(0)).isEmpty();
    assertThat(remindAfter(1)).containsExactlyInAnyOrder("guest@acme.test", "ada@acme.test");
    assertThat(remindAfter(1)).isEmpty();
    endAfter(guest, 10);
    assertThat(remindAfter(1)).isEmpty();
    assertThat(remindAfter(2)).hasSize(2);
  }

  @Test
  void theHolderOfATokenInUseIsWarnedOnceAndForAServiceAccountTheOwnersAre() {
    Identity bob = mailroom.join("bob", Role.MEMBER);
    Staff staff = new Staff(world);
    List<Secret> used =
        List.of(
            world.mint(world.logIn(bob), null).text(),
            staff.tokenOf(staff.service("MERCH", ShopSet.ALL), null).text());
    world.mint(world.logIn(bob), null);
    world.remove(new Identity(staff.owner.login().user(), null));
    world.clock.advance(Duration.ofDays(82));
    used.forEach(world::actor);
    world.the(TokenUsage.class).flush();

    assertThat(remindAfter(0)).isEmpty();
    assertThat(remindAfter(1)).containsExactlyInAnyOrder("bob@acme.test", "ada@acme.test");
    assertThat(remindAfter(1)).isEmpty();
  }

  @Test
  void nobodyIsWarnedOfATokenWhoseOnlyShopHasBeenRemoved() {
    Identity bob = mailroom.join("bob", Role.MEMBER);
    Secret token = world.mint(world.logIn(bob), ShopSet.parse(List.of(world.shop.value()))).text();
    world.clock.advance(Duration.ofDays(82));
    world.actor(token);
    world.the(TokenUsage.class).flush();

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);

    assertThat(remindAfter(1)).isEmpty();
  }

  @Test
  void aServerThatSendsNoMailQueuesNone() {
    World silent = new World();

    assertThat(
            silent
                .the(ManageInvites.class)
                .create(
                    Teams.teammate(silent, Role.OWNER),
                    new ManageInvites.Order(
                        null, null, new Email("pat@shop.test"), 1, null, null, true, null))
                .mailed())
        .isFalse();
    assertThat(silent.store.notices().due(Notice.Kind.INVITE, Instant.MAX, 1)).isEmpty();
  }

  private Teammate owner() {
    return world.the(AuthenticatePerson.class).in(world.session(world.logIn(ada)));
  }

  private AddInvite.Issued invite(String address, boolean send) {
    return world
        .the(ManageInvites.class)
        .create(
            owner(),
            new ManageInvites.Order(
                "MERCH",
                null,
                address == null ? null : new Email(address),
                1,
                30L,
                null,
                send,
                null));
  }

  private void endAfter(Identity guest, int days) {
    world
        .the(ManageTeam.class)
        .assign(
            owner(),
            guest.user(),
            "MERCH",
            null,
            new End(world.clock.instant().plus(Duration.ofDays(days))),
            Precondition.NONE);
  }

  /** Who is mailed. */
  private List<String> remindAfter(int days) {
    world.clock.advance(Duration.ofDays(days));
    world.the(QueueReminders.class).runDue();
    return mailroom.deliver().stream().map(mail -> mail.to().value()).toList();
  }

  private ReadMailState.State mailState() {
    return world.the(ReadMailState.class).of(world.operator).orElseThrow();
  }
}
