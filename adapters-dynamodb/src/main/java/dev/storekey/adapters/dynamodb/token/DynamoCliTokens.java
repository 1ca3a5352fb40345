package dev.storekey.adapters.dynamodb.token;

import dev.storekey.adapters.dynamodb.table.Grants;
import dev.storekey.adapters.dynamodb.table.Index;
import dev.storekey.adapters.dynamodb.table.IndexKeys;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.PointerList;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class DynamoCliTokens implements CliTokens {
  private final Table table;

  public DynamoCliTokens(Table table) {
    this.table = table;
  }

  @Override
  public boolean add(CliToken token) {
    Write creation = Write.create(Key.of(token.id()));
    Optional<Trust.Binding> trust = Optional.ofNullable(token.trust());
    Instant keptUntil =
        token.expiresAt().plus(trust.isPresent() ? KeepFor.JOB_TOKENS : KeepFor.TOKENS);
    madeBy(token.holder().user(), token.systemAccountId())
        .addPointer(token, Key.of(token.id()), keptUntil);
    token
        .holder()
        .serviceAccount()
        .ifPresent(
            service ->
                heldBy(service, token.systemAccountId())
                    .addPointer(token, Key.of(token.id()), keptUntil));
    return table.write(
        Grants.add(
                token.observed().equals(Observed.NOTHING)
                    ? creation
                    : noting(creation, token.observed()),
                token.grant())
            .listedIn(listOf(token.systemAccountId()), IndexKeys.of(CliTokens.positionOf(token)))
            .keptUntil(keptUntil)
            .set("token_id", token.id().value())
            .set("secret_hash", token.secretHash().hex())
            .set("name", token.name())
            .set("system_account_id", token.systemAccountId().value())
            .set("cell_id", token.cellId().value())
            .set("trust_id", trust.map(Trust.Binding::trustId).orElse(null))
            .set("trust_term", trust.map(Trust.Binding::term).orElse(null))
            .set("created_by", token.holder().user().value())
            .set("membership_id", token.holder().membership().value())
            .set("created_at", token.createdAt())
            .set("expires_at", token.expiresAt())
            .set("retires_at", token.retiresAt())
            .set("revoked_at", token.revokedAt())
            .set("last_used_at", token.lastUsedAt()));
  }

  @Override
  public Optional<CliToken> find(TokenId id) {
    return table.get(Key.of(id)).map(DynamoCliTokens::read);
  }

  @Override
  public boolean revoke(TokenId id, Instant now) {
    return table.write(
        Write.change("revoke", Key.of(id))
            .when("attribute_not_exists(#revoked_at)")
            .set("revoked_at", now));
  }

  @Override
  public boolean retire(TokenId id, Instant end) {
    Table.Outcome outcome =
        table.attempt(
            Write.change("retire", Key.of(id))
                .when("attribute_not_exists(#revoked_at)")
                .when("attribute_not_exists(#retires_at) OR #retires_at > ?", end)
                .set("retires_at", end));
    // If the write failed but the token is not revoked, an earlier rotation already ends it sooner.
    return outcome.written() || outcome.item().filter(item -> !item.has("revoked_at")).isPresent();
  }

  /** Observed scopes and shops are only ever added, so their count serves as a revision number. */
  @Override
  public void observe(TokenId id, Observed more) {
    find(id)
        .map(CliToken::observed)
        .ifPresent(
            was -> {
              Observed next = was.plus(more);
              Write write =
                  noting(Write.change("observe", Key.of(id)), next)
                      .when("attribute_not_exists(#used) OR #used = ?", sizeOf(was));
              if (!next.equals(was) && !table.write(write)) {
                observe(id, more);
              }
            });
  }

  @Override
  public boolean recordUse(TokenId id, Instant now) {
    return table.write(
        Write.change("use", Key.of(id))
            .when(
                "attribute_not_exists(#last_used_at) OR #last_used_at <= ?",
                now.minus(CliToken.LAST_USE_RESOLUTION))
            .set("last_used_at", now));
  }

  @Override
  public Page<CliToken> list(Permit permit, @Nullable UserId creator, PageRequest page) {
    SystemAccountId account = permit.tenant().systemAccountId();
    return creator == null
        ? ofAccount(account, page)
        : madeBy(creator, account).page(page, Instant.now());
  }

  @Override
  public Page<CliToken> ofAccount(SystemAccountId account, PageRequest page) {
    Stream<Item> found =
        table.index().after(listOf(account), IndexKeys.of(page.after()), page.fetchSize());
    return page.cut(
        found.limit(page.fetchSize()).map(DynamoCliTokens::read).toList(), CliTokens::positionOf);
  }

  @Override
  public Page<CliToken> listOf(Permit permit, ServiceAccountId service, PageRequest page) {
    return heldBy(service, permit.tenant().systemAccountId()).pageByPointers(page);
  }

  private PointerList<CliToken> madeBy(UserId creator, SystemAccountId account) {
    // No id can contain a line break, so each account and creator get a distinct list name.
    return partOf(account, "\n" + creator.value(), holder -> holder.user().equals(creator));
  }

  private PointerList<CliToken> heldBy(ServiceAccountId service, SystemAccountId account) {
    MembershipId id = Holder.membershipOf(service);
    return partOf(account, "\n\n" + service.value(), holder -> holder.membership().equals(id));
  }

  private PointerList<CliToken> partOf(
      SystemAccountId account, String suffix, Predicate<Holder> wanted) {
    String list = listOf(account);
    return new PointerList<>(
        table,
        list + suffix,
        batch -> table.index().after(list, Index.FIRST_PLACE, batch),
        item ->
            Optional.of(read(item))
                .filter(
                    token ->
                        token.systemAccountId().equals(account) && wanted.test(token.holder())),
        CliTokens::positionOf);
  }

  private static Write noting(Write write, Observed observed) {
    return write
        .set("used", sizeOf(observed))
        .set("scopes_used", Scope.namesOf(observed.scopes()))
        .set("shops_used", observed.shopNames());
  }

  private static long sizeOf(Observed observed) {
    return (long) observed.scopes().size() + observed.shops().size();
  }

  public static String listOf(SystemAccountId account) {
    return "AUTHTOKENS#" + account.value();
  }

  public static CliToken read(Item item) {
    return new CliToken(
        new TokenId(item.text("token_id")),
        new SecretHash(item.text("secret_hash")),
        item.text("name"),
        new SystemAccountId(item.text("system_account_id")),
        new CellId(item.text("cell_id")),
        Grants.in(item),
        item.holder("created_by"),
        item.has("trust_id")
            ? new Trust.Binding(item.text("trust_id"), item.number("trust_term"))
            : null,
        item.time("created_at"),
        item.time("expires_at"),
        item.optionalTime("retires_at"),
        item.optionalTime("revoked_at"),
        item.optionalTime("last_used_at"),
        item.has("used")
            ? Observed.named(item.texts("scopes_used"), item.texts("shops_used"))
            : Observed.NOTHING);
  }
}
