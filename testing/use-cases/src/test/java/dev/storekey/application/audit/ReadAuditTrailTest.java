package dev.storekey.application.audit;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.RenewSession;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadAuditTrailTest {
  private static final AuditFilter LOGINS =
      new AuditFilter(null, Action.SESSION_STARTED, null, null, null);

  private final World world = new World();
  private final SessionActor owner = world.signedIn(Role.OWNER);
  private final ReadAuditTrail trail = world.the(ReadAuditTrail.class);

  @Test
  void aTrailOfSeveralBatchesIsVerifiedAndExportedWhole() {
    AuditEvent filler =
        AuditEvent.byService(world.account.id(), Action.SHOP_CHANGED, "a.test", Samples.NOW);
    IntStream.range(0, 1000).forEach(i -> world.the(Journal.class).recordAlways(filler, () -> {}));
    world.signedIn(Role.MERCH);
    AuditEntry last = trail.list(owner, LOGINS, PageRequest.first(1)).items().get(0);
    assertThat(trail.verify(owner, null)).isEqualTo(new Verdict(last.hash(), null, false));
    assertThat(trail.export(owner, LOGINS).flatMap(List::stream))
        .extracting(AuditEntry::seq)
        .containsExactly(5L, 1007L);
  }

  @Test
  void onlyAnOwnerReadsTheTrailAndAnEarlierHeadMustLookLikeOne() {
    SessionActor member = world.signedIn(Role.MEMBER);
    assertRefused(Reason.OWNER_REQUIRED, () -> trail.list(member, LOGINS, PageRequest.first(1)));
    assertRefused(Reason.OWNER_REQUIRED, () -> trail.export(member, LOGINS));
    assertRefused(Reason.OWNER_REQUIRED, () -> trail.verify(member, null));
    assertRefused(Reason.INVALID_REQUEST, () -> trail.verify(owner, "abc"));
  }

  @Test
  void aTokensMakingAndRotationAreInTheTrailAndARenewalIsOnlyLogged() {
    CliToken old = world.mint(world.the(RenewSession.class).renew(owner, null).jwt(), null).token();
    CliToken next = new Delegations(world).rotate(owner, old, Duration.ZERO, false).token();
    assertThat(world.events).extracting(AuditEvent::action).contains(Action.SESSION_RENEWED);
    assertThat(
            trail
                .list(owner, new AuditFilter(null, null, null, null, null), PageRequest.first(3))
                .items())
        .extracting(AuditEntry::action, AuditEntry::target)
        .containsExactly(
            tuple("token.rotated", old.id().value() + " to " + next.id().value()),
            tuple("token.created", old.id().value()),
            tuple("session.started", owner.login().session().value()));
  }
}
