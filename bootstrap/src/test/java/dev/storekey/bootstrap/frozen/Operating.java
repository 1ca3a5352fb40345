package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.testing.World;

/** A suspended account, a deleted one with a webhook still to post, and a key that was removed. */
final class Operating implements Sample {
  private static final Account SUSPENDED = account("initech");
  private static final Account DELETED = account("initrode");
  private static final ImportedKey REMOVED =
      ImportedKey.of(
          new Secret("a-test-only-removed-key"), Acme.SYSTEM_ID, "Old", KeyScope.READ, Site.THEN);
  private static final WebhookBacklog BACKLOG =
      new WebhookBacklog(DELETED.id(), 0, 0, 1, Acme.after(2), 1, "It answered 500.", "");
  private static final WebhookQueue.KeptEvent LAST_EVENT =
      WebhookQueue.KeptEvent.of(
          DELETED,
          new AuditEntry(
              9, Site.THEN, "service", null, null, "account.deleted", "initrode", "0".repeat(64)));

  @Override
  public void write(Site site) {
    Store store = site.store();
    store.accounts().create(SUSPENDED, null);
    store.accounts().changeStatus(SUSPENDED, AccountStatus.SUSPENDED);
    store.deletions().mark(new DeletedAccount(DELETED.id(), DELETED.systemId()));
    store.webhookQueue().expect(DELETED.id(), 9, Site.THEN);
    store.webhookQueue().replace(store.webhookQueue().find(DELETED.id()).orElseThrow(), BACKLOG);
    store.webhookQueue().keep(LAST_EVENT);
    store.importedKeys().put(REMOVED);
    store.importedKeys().remove(Acme.SYSTEM_ID, REMOVED.key().id());
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    assertThat(store.accounts().from("initech", 1))
        .containsExactly(SUSPENDED.withStatus(AccountStatus.SUSPENDED));
    assertThat(store.accounts().wasDeleted(DELETED.id())).isTrue();
    assertThat(store.accounts().create(DELETED, null)).isEqualTo(Accounts.Creation.SYSTEM_ID_TAKEN);
    assertThat(store.webhookQueue().find(DELETED.id())).contains(BACKLOG);
    // 0.2.0 kept no system id with an event.
    assertThat(store.webhookQueue().firstKept(DELETED.id()).orElseThrow())
        .usingRecursiveComparison()
        .ignoringFields("event.systemId")
        .isEqualTo(LAST_EVENT);
    assertThat(store.importedKeys().wasRemoved(REMOVED.key().id())).isTrue();
  }

  @Override
  public boolean isIn(Release release) {
    return !release.toString().equals("0.1.0");
  }

  private static Account account(String id) {
    return new Account(
        new Tenant(
            new AccountId(id),
            new SystemAccountId("system-" + id),
            CellId.DEFAULT,
            new TenantSchema("tenant_" + id)),
        id,
        Site.THEN);
  }
}
