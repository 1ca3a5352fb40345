package dev.storekey.application.dump;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.token.CliToken;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives an account's data to its owner or to the platform. {@link Exported} has the fields that
 * they get.
 */
public final class ExportAccount {
  /** Few, since a record may name hundreds of shops. */
  private static final int BATCH = 100;

  private final Store store;
  private final Journal journal;
  private final InstantSource clock;

  public ExportAccount(Store store, Journal journal, InstantSource clock) {
    this.store = store;
    this.journal = journal;
    this.clock = clock;
  }

  public Stream<Fields> of(Operator operator, AccountId id) {
    Account account = new KnownAccounts(store.accounts()).getToChange(id);
    return export(
        account, AuditEvent.by(operator, id, Action.ACCOUNT_EXPORTED, id.value(), clock.instant()));
  }

  public Stream<Fields> of(SessionActor owner) {
    Account account =
        new KnownAccounts(store.accounts()).get(owner.requireOwner().tenant().accountId());
    return export(
        account,
        AuditEvent.by(owner, Action.ACCOUNT_EXPORTED, account.id().value(), clock.instant()));
  }

  /** The records are read as the stream is consumed, so it is not a snapshot of one moment. */
  private Stream<Fields> export(Account account, AuditEvent event) {
    AccountId id = account.id();
    SystemAccountId systemId = account.systemId();
    RemovedShops removed = account.removedShops();
    Map<ShopId, String> domains = new HashMap<>();
    journal.recordAlways(event, () -> {});
    return Lazily.concat(
        List.of(
            () -> Stream.of(Exported.account(account)),
            () ->
                Page.<Membership>stream(
                        page ->
                            new Memberships(store.membershipStates(), clock).inAccount(id, page))
                    .map(each -> Exported.member(each.without(removed))),
            () -> store.customRoles().of(id).all().stream().map(role -> Exported.role(id, role)),
            () ->
                Page.<ServiceAccount>stream(page -> store.serviceAccounts().of(id, page))
                    .map(service -> Exported.serviceAccount(service, removed)),
            () ->
                Lazily.flatten(
                    store.ssoConnections().of(id).stream().iterator(), this::withItsUsers),
            () ->
                Page.<Shop>stream(page -> new OwnedShops(store.shops()).ownedBy(systemId, page))
                    .map(shop -> shop(shop, domains)),
            () ->
                store
                    .histories()
                    .all(account.tenant())
                    .map(version -> Exported.version(version, domains.get(version.shop()))),
            () ->
                Lazily.flatten(
                    domains.keySet().iterator(),
                    shop ->
                        Page.<DeployRequest>stream(page -> store.deployRequests().of(shop, page))
                            .map(Exported::request)),
            () ->
                Page.<CliToken>stream(page -> store.cliTokens().ofAccount(systemId, page))
                    .map(each -> Exported.token(each.without(removed))),
            () -> store.trusts().of(id).stream().map(trust -> Exported.trust(trust, removed)),
            () ->
                Page.<ImportedKey>stream(page -> store.importedKeys().of(systemId, page))
                    .map(Exported::key),
            () -> trailOf(id).map(entry -> Exported.entry(id, entry))));
  }

  private Stream<Fields> withItsUsers(SsoConnection connection) {
    Iterator<List<ScimUser>> batches =
        Stream.iterate(0L, skip -> skip + BATCH)
            .map(skip -> store.scimUsers().slice(connection, skip, BATCH).users())
            .takeWhile(batch -> !batch.isEmpty())
            .iterator();
    return Lazily.concat(
        List.of(
            () -> Stream.of(Exported.connection(connection)),
            () -> Lazily.flatten(batches, List::stream).map(Exported::scimUser)));
  }

  private Fields shop(Shop shop, Map<ShopId, String> domains) {
    domains.put(shop.id(), shop.domain().value());
    return Exported.shop(shop, store.shopProfiles().of(shop.id()));
  }

  private Stream<AuditEntry> trailOf(AccountId id) {
    return Lazily.<AuditEntry>batches(
        last ->
            store.auditTrail().entriesAfter(id, last == null ? Long.MIN_VALUE : last.seq(), BATCH));
  }
}
