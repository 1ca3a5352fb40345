package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.World;
import java.util.Set;

/** A webhook that was given up on, of an account that has gone. */
final class SkippedEvents implements Sample {
  private static final SkippedWebhook SKIPPED =
      new SkippedWebhook(
          new WebhookEvent(
              new AccountId("initrode"),
              new SystemAccountId("system-initrode"),
              new AuditEntry(
                  4, Site.THEN, "api", "user:ada", "jti", "shop.added", "a.test", "1".repeat(64))),
          "It answered 500.");

  @Override
  public void write(Site site) {
    site.store().skippedWebhooks().add(SKIPPED);
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    assertThat(site.store().skippedWebhooks().list(PageRequest.first()).items())
        .containsExactly(SKIPPED);
  }

  @Override
  public boolean isIn(Release release) {
    return !Set.of("0.1.0", "0.2.0").contains(release.toString());
  }
}
