package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Set;

/**
 * An audit chain of what an app and a person's token did, whose hashes cover for whom they did it.
 */
final class Delegated implements Sample {
  private static final AccountId ACCOUNT = Endings.ACCOUNT.id();
  private static final List<Via> WAYS =
      List.of(
          Via.actingFor(new ClientId("app_planner"), new UserId("gus")), new Via(null, "user:gus"));

  @Override
  public void write(Site site) {
    AuditEvent save =
        AuditEvent.by(
            ACCOUNT,
            ActorId.parse("token:abcdefghijkl"),
            Action.SETTINGS_SAVED,
            "again.globex.test live v1",
            Site.THEN);
    WAYS.forEach(via -> site.journal().recordAlways(save.through(via), () -> {}));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    List<AuditEntry> entries = site.store().auditTrail().entriesAfter(ACCOUNT, 0, 100);

    assertThat(entries).map(AuditEntry::via).isEqualTo(WAYS);
    assertThat(Verdict.on(ACCOUNT, entries.iterator(), null, site.ring().chainKey()).isIntact())
        .isTrue();
  }

  @Override
  public boolean isIn(Release release) {
    return !Set.of("0.1.0", "0.2.0").contains(release.toString());
  }
}
