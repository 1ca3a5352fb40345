package dev.storekey.application.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Mailroom;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MailedInvitesTest {
  private final Mailroom mailroom = new Mailroom(new MemoryStore());
  private final World world = mailroom.world;

  private ImportStep.Result importBo(String role) {
    ImportInvite step = world.the(ImportInvite.class);
    ImportRow row =
        new ImportRow(
            world.account.id(),
            null,
            null,
            null,
            null,
            new Email("bo@acme.test"),
            role,
            null,
            null,
            true);
    return step.apply(
        world.operator, world.account, row, step.plan(world.account, row).orElseThrow());
  }

  @Test
  void aRepeatMailsNobodyWhoHasAWorkingLink() {
    importBo("MERCH");
    importBo("MERCH");
    assertThat(mailroom.deliver()).hasSize(1);

    world.clock.advance(Duration.ofDays(7));
    importBo("MERCH");

    assertThat(mailroom.deliver()).hasSize(1);
  }

  @Test
  void anotherRoleWithdrawsTheEarlierLinkAndIsMailed() {
    Secret earlier = importBo("MEMBER").invite().text();
    mailroom.deliver();

    importBo("MERCH");

    assertThat(mailroom.deliver()).hasSize(1);
    assertThat(
            Teams.accept(world, new Identity(new UserId("bo"), new Email("bo@acme.test")), earlier))
        .isEqualTo("invite_expired");
    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.INVITE_WITHDRAWN)
        .hasSize(1);
  }

  @Test
  void aMailThatWasGivenUpIsSentAgain() {
    importBo("MERCH");
    Notice notice =
        world.store.notices().due(Notice.Kind.PLATFORM_INVITE, world.clock.instant(), 1).get(0);
    world.store.notices().advanceTo(notice.givenUp("Down.", world.clock.instant()));

    importBo("MERCH");

    assertThat(mailroom.deliver()).hasSize(1);
  }

  @Test
  void aPersonWithASubIsNotInvited() {
    assertThat(
            world
                .the(ImportInvite.class)
                .plan(
                    world.account,
                    new ImportRow(
                        world.account.id(),
                        null,
                        null,
                        null,
                        new UserId("bo"),
                        new Email("bo@acme.test"),
                        "MERCH",
                        null,
                        null,
                        true)))
        .isEmpty();
  }
}
