package dev.storekey.application.mail;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Mailroom;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MailWordingTest {
  private final Mailroom mailroom = new Mailroom(new MemoryStore());
  private final World world = mailroom.world;
  private final Approvals approvals = new Approvals(world);
  private final Identity ada = mailroom.join("ada", Role.OWNER);
  private final SessionActor owner = world.session(world.logIn(ada));
  private final SessionActor cy = mailroom.signedIn("cy", Role.MERCH);

  /** What each reader is told, by their name. */
  private Map<String, String> delivered() {
    return mailroom.deliver().stream()
        .collect(
            toMap(
                mail -> mail.to().value().replace("@acme.test", ""),
                mail -> String.join(" ", mail.paragraphs())));
  }

  private void endAfter(Identity guest, Duration time) {
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            guest,
            "MERCH",
            null,
            new End(world.clock.instant().plus(time)),
            null,
            Precondition.NONE);
  }

  @Test
  void aRequestListsItsChangesOnlyForThoseWhoMayReadThem() {
    Staff staff = new Staff(world);
    staff.define("publisher", SETTINGS_DEPLOY_LIVE);
    staff.put(mailroom.join("pub", Role.MERCH), "publisher", null);

    approvals.stageAndAsk(cy, "{\"a\":1}");

    Map<String, String> told = delivered();
    assertThat(told.get("ada")).contains("What would change");
    assertThat(told.get("pub"))
        .contains("asks to make theme dawn live")
        .doesNotContain("What would change");
  }

  @Test
  void anAnswerSaysWhatBecameOfTheShopUnlessItIsTheAskersOwn() {
    approvals.approve(owner, approvals.stageAndAsk(cy, "{\"a\":1}"));
    assertThat(delivered().get("cy")).endsWith("It is live.");

    approvals.decline(owner, approvals.stageAndAsk(owner, "{\"a\":2}"), null);

    assertThat(delivered()).isEmpty();
  }

  @Test
  void nobodyIsToldOfARequestOnceItsDomainIsAnotherShops() {
    approvals.decline(owner, approvals.stageAndAsk(cy, "{}"), null);
    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.account, world.shop);

    assertThat(delivered()).isEmpty();
  }

  @Test
  void aGuestIsToldToAskAndAnOwnerToExtend() {
    endAfter(mailroom.join("gus", Role.MERCH), Duration.ofDays(1));

    world.the(QueueReminders.class).runDue();

    Map<String, String> told = delivered();
    assertThat(told.get("gus"))
        .startsWith("Your membership of the workspace")
        .contains("ask an owner");
    assertThat(told.get("ada"))
        .startsWith("The membership of gus@acme.test in the workspace")
        .contains("extend it");
  }

  @Test
  void aWarningLapsesIfTheEndIsMovedBeforeItIsSent() {
    Identity guest = mailroom.join("gus", Role.MERCH);
    endAfter(guest, Duration.ofDays(1));
    world.the(QueueReminders.class).runDue();

    endAfter(guest, Duration.ofDays(30));

    assertThat(delivered()).isEmpty();
  }

  @Test
  void aNoticeThatIsSettledOrOfADeletedWorkspaceIsNotSent() {
    SendNotices sender = world.the(SendNotices.class);
    Teammate by = world.the(AuthenticatePerson.class).in(owner);
    Teams.invite(world, by, Role.MERCH, "bo@acme.test");
    String sent = sender.due(10).get(0);
    sender.trySend(sent);
    sender.trySend(sent);
    Teams.invite(world, by, Role.MERCH, "di@acme.test");
    assertThat(world.the(ReadMailState.class).of(world.operator))
        .contains(new ReadMailState.State(1, false, List.of(), List.of()));
    new Platform(world).startDeleting(world.account);

    sender.due(10).forEach(sender::trySend);

    assertThat(mailroom.mailer.sent).hasSize(1);
  }
}
