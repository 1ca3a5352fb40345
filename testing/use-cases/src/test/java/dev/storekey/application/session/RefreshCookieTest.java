package dev.storekey.application.session;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RefreshCookieTest {
  private final MemoryStore store = new MemoryStore();
  private final Meanwhile meanwhile = new Meanwhile();
  private final World world =
      new World(store, meanwhile.watching(Sessions.class, store.sessions()));
  private final Identity ada = world.join(Role.MEMBER);
  private final SpendRefreshCookie cookies = world.the(SpendRefreshCookie.class);
  private final SpaSession session =
      world
          .the(StartSpaSession.class)
          .start(new Proof.Tokens(world.provider.tokenFor(ada), null), null, null, Samples.DEVICE);

  @Test
  void aSpentCookieStillLogsOutAndARepeatIsNotRecorded() {
    SpaSession next = cookies.refresh(session.cookie(), null);
    cookies.logOut(session.cookie());
    cookies.logOut(session.cookie());
    assertRefused(Reason.INVALID_REFRESH_TOKEN, () -> cookies.refresh(next.cookie(), null));
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .endsWith(Action.SESSION_STARTED, Action.SESSION_RENEWED, Action.SESSION_ENDED);
  }

  @Test
  void aRefreshThatLosesARaceWithLogoutIsRefused() {
    meanwhile.before("rotate", () -> cookies.logOut(session.cookie()));
    assertRefused(Reason.INVALID_REFRESH_TOKEN, () -> cookies.refresh(session.cookie(), null));
  }

  @Test
  void aPendingMembersCookieIsRefusedAndNotSpent() {
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            ada,
            "MEMBER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    assertRefused(Reason.INVALID_REFRESH_TOKEN, () -> cookies.refresh(session.cookie(), null));
    world.setRole(world.account, ada, Role.MERCH);
    world.clock.advance(Duration.ofMinutes(1));
    assertThat(cookies.refresh(session.cookie(), null).role()).isEqualTo(Role.MERCH);
  }
}
