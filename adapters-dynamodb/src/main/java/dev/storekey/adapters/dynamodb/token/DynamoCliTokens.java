package dev.storekey.adapters.dynamodb.token;

import dev.storekey.adapters.dynamodb.table.IndexedList;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.PointerList;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenUse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record DynamoCliTokens(Table table) implements CliTokens {
  public static final Mapping<CliToken> MAPPING =
      TokenMappings.TOKEN.storedAs(
          Layout.SAME
              .renaming("sub", "created_by")
              .omitting("scopes_used", List.of())
              .omitting("shops_used", List.of()));

  @Override
  public boolean add(CliToken token) {
    pointTo(token);
    Write creation =
        Write.create(Key.of(token.id())).storing(MAPPING, token).keptUntil(KeepFor.until(token));
    return table.write(
        allOf(token.systemAccountId())
            .add(
                token.observed().equals(Observed.NOTHING)
                    ? creation
                    : noting(creation, token.observed()),
                token));
  }

  @Override
  public Optional<CliToken> find(TokenId id) {
    return table.get(Key.of(id)).map(MAPPING::read);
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

  @Override
  public boolean refresh(TokenId id, AppGrant seen, AppGrant next) {
    return table.write(
        Write.change("refresh", Key.of(id))
            .when(
                "attribute_not_exists(#revoked_at) AND #refresh_generation = ?", seen.generation())
            .set("refresh_generation", next.generation())
            .set("refreshed_at", next.refreshedAt()));
  }

  @Override
  public void recordUses(Map<TokenId, TokenUse> uses) {
    uses.forEach(
        (id, use) -> {
          if (use.at() != null) {
            recordLastUse(id, use.at());
          }
          if (!use.observed().equals(Observed.NOTHING)) {
            observe(id, use.observed());
          }
        });
  }

  /** Observed scopes and shops are only ever added, so their count serves as a revision number. */
  private void observe(TokenId id, Observed more) {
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

  private void recordLastUse(TokenId id, Instant at) {
    table.write(
        Write.change("use", Key.of(id))
            .when(
                "attribute_not_exists(#last_used_at) OR #last_used_at <= ?",
                at.minus(CliToken.LAST_USE_RESOLUTION))
            .set("last_used_at", at));
  }

  @Override
  public Page<CliToken> list(Permit permit, @Nullable UserId creator, PageRequest page) {
    SystemAccountId account = permit.tenant().systemAccountId();
    return creator == null ? ofAccount(account, page) : madeBy(creator, account).page(page);
  }

  @Override
  public Page<CliToken> ofAccount(SystemAccountId account, PageRequest page) {
    return allOf(account).page(page);
  }

  @Override
  public Page<CliToken> listOf(Permit permit, ServiceAccountId service, PageRequest page) {
    return heldBy(service, permit.tenant().systemAccountId()).page(page);
  }

  /** Writes the pointers that list the token among its creator's, and its service account's. */
  public void pointTo(CliToken token) {
    Stream.concat(
            Stream.of(madeBy(token.holder().user(), token.systemAccountId())),
            token
                .holder()
                .serviceAccount()
                .map(service -> heldBy(service, token.systemAccountId()))
                .stream())
        .forEach(
            list ->
                table.write(
                    list.pointerTo(token, Key.of(token.id())).keptUntil(KeepFor.until(token))));
  }

  private IndexedList<CliToken> allOf(SystemAccountId account) {
    return new IndexedList<>(table, listOf(account), "", MAPPING::read, CliTokens::positionOf);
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
    return new PointerList<>(
        table,
        listOf(account) + suffix,
        item ->
            Optional.of(MAPPING.read(item))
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
}
