package dev.storekey.application.dump;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.Scope;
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
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives an account's data to its owner or to the platform. Each field is named here, so that no
 * secret and no secret's hash can slip in.
 */
public final class ExportAccount {
  private static final int BATCH = 1000;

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
            () -> Stream.of(Parts.write(account, Fields.ofType("account"))),
            () ->
                Page.<Membership>stream(
                        page -> new Memberships(store.membershipStates()).inAccount(id, page))
                    .map(each -> member(each.without(removed))),
            () ->
                store.customRoles().of(id).all().stream()
                    .map(role -> Parts.write(role, Fields.ofType("role"))),
            () ->
                Page.<ServiceAccount>stream(page -> store.serviceAccounts().of(id, page))
                    .map(
                        service ->
                            Parts.write(service, Fields.ofType("service_account"))
                                .with("shops", removed.takenFrom(service.shops()).names())),
            () ->
                Lazily.flatten(
                    store.ssoConnections().of(id).stream().iterator(), this::withItsUsers),
            () ->
                Page.<Shop>stream(page -> new OwnedShops(store.shops()).ownedBy(systemId, page))
                    .map(shop -> shop(shop, domains)),
            () -> store.histories().all(account.tenant()).map(version -> version(version, domains)),
            () ->
                Page.<CliToken>stream(page -> store.cliTokens().ofAccount(systemId, page))
                    .map(each -> token(each.without(removed))),
            () ->
                store.trusts().of(id).stream()
                    .map(
                        trust ->
                            TokenKinds.write(trust, Fields.ofType("trust"))
                                .with("shops", removed.takenFrom(trust.grant().shops()).names())),
            () ->
                Page.<ImportedKey>stream(page -> store.importedKeys().of(systemId, page))
                    .map(ExportAccount::key),
            () -> trailOf(id).map(entry -> Parts.write(entry, Fields.ofType("audit_event")))));
  }

  private static Fields member(Membership member) {
    return Fields.ofType("member")
        .with("sub", member.user().value())
        .with("email", member.email(), Email::value)
        .with("role", member.role().name())
        .with("status", member.status())
        .with("shops", member.shops().names())
        .with("joined_at", member.joinedAt());
  }

  private Stream<Fields> withItsUsers(SsoConnection connection) {
    Iterator<List<ScimUser>> batches =
        Stream.iterate(0L, skip -> skip + BATCH)
            .map(skip -> store.scimUsers().slice(connection, skip, BATCH).users())
            .takeWhile(batch -> !batch.isEmpty())
            .iterator();
    return Lazily.concat(
        List.of(
            () -> Stream.of(FederationKinds.write(connection, Fields.ofType("connection"))),
            () ->
                Lazily.flatten(batches, List::stream)
                    .map(
                        user ->
                            FederationKinds.write(user, Fields.ofType("scim_user"))
                                .with("details", new SettingsJson(user.profile().details())))));
  }

  private Fields shop(Shop shop, Map<ShopId, String> domains) {
    domains.put(shop.id(), shop.domain().value());
    Fields fields =
        Fields.ofType("shop")
            .with("store_id", shop.id().value())
            .with("domain", shop.domain().value())
            .with("name", shop.name());
    return Parts.write(store.shopProfiles().of(shop.id()), fields);
  }

  /** The domain is null for a shop that has been removed. */
  private static Fields version(SettingsVersion stored, Map<ShopId, String> domains) {
    return Parts.write(
            stored, Fields.ofType("settings_version").with("domain", domains.get(stored.shop())))
        .with("settings", stored.revision().settings());
  }

  private static Fields token(CliToken token) {
    return Fields.ofType("token")
        .with("token_id", token.id().value())
        .with("name", token.name())
        .with("scopes", Scope.namesOf(token.grant().scopes()))
        .with("shops", token.grant().shops().names())
        .with("created_by", ActorId.of(token.holder().user()).value())
        .with(
            "service_account_id",
            token.holder().serviceAccount().map(ServiceAccountId::value).orElse(null))
        .with("trust_id", token.trust(), Trust.Binding::trustId)
        .with("created_at", token.createdAt())
        .with("expires_at", token.endsAt())
        .with("revoked_at", token.revokedAt())
        .with("last_used_at", token.lastUsedAt());
  }

  private static Fields key(ImportedKey imported) {
    return Fields.ofType("legacy_key")
        .with("key_id", imported.key().id().value())
        .with("name", imported.name())
        .with("scope", imported.key().scope().code())
        .with("imported_at", imported.importedAt());
  }

  private Stream<AuditEntry> trailOf(AccountId id) {
    return Lazily.<AuditEntry>batches(
        last ->
            store.auditTrail().entriesAfter(id, last == null ? Long.MIN_VALUE : last.seq(), BATCH));
  }
}
