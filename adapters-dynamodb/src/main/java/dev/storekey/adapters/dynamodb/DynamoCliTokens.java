package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.KeepFor;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Position;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class DynamoCliTokens implements CliTokens {
  private final Table table;

  DynamoCliTokens(Table table) {
    this.table = table;
  }

  @Override
  public boolean add(CliToken token) {
    return table.write(
        Write.create(Key.of(token.id()))
            .listedIn(listOf(token.systemAccountId()), placeOf(CliTokens.positionOf(token)))
            .keptUntil(token.expiresAt().plus(KeepFor.TOKENS))
            .set("token_id", token.id().value())
            .set("secret_hash", token.secretHash().hex())
            .set("name", token.name())
            .set("account_id", token.grant().account().value())
            .set("system_account_id", token.systemAccountId().value())
            .set("cell_id", token.cellId().value())
            .set("scopes", Scope.namesOf(token.grant().scopes()))
            .set("shops", token.grant().shops().names())
            .set("created_by", token.holder().user().value())
            .set("membership_id", token.holder().membership().value())
            .set("created_at", token.createdAt())
            .set("expires_at", token.expiresAt())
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
    List<Item> found =
        table.listed(
            listOf(permit.tenant().systemAccountId()),
            placeOf(page.after()),
            item -> creator == null || item.has("created_by", creator.value()),
            page.fetchSize());
    return page.cut(found.stream().map(DynamoCliTokens::read).toList(), CliTokens::positionOf);
  }

  private static String listOf(SystemAccountId account) {
    return "AUTHTOKENS#" + account.value();
  }

  /** Text that sorts as the positions do: the highest rank first. */
  private static String placeOf(Position position) {
    return HexFormat.of().toHexDigits(Long.MAX_VALUE - position.rank()) + "#" + position.key();
  }

  private static CliToken read(Item item) {
    return new CliToken(
        new TokenId(item.text("token_id")),
        new SecretHash(item.text("secret_hash")),
        item.text("name"),
        new SystemAccountId(item.text("system_account_id")),
        new CellId(item.text("cell_id")),
        new Grant(
            new AccountId(item.text("account_id")),
            Scope.named(item.texts("scopes")),
            ShopSet.parse(item.texts("shops"))),
        new Holder(
            new UserId(item.text("created_by")), new MembershipId(item.text("membership_id"))),
        item.time("created_at"),
        item.time("expires_at"),
        item.optionalTime("revoked_at"),
        item.optionalTime("last_used_at"));
  }
}
