package dev.storekey.adapters.memory;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenUse;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

record MemoryCliTokens(Table<TokenId, CliToken> tokens) implements CliTokens {

  @Override
  public boolean add(CliToken token) {
    return tokens.add(token.id(), token);
  }

  @Override
  public Optional<CliToken> find(TokenId id) {
    return tokens.find(id);
  }

  @Override
  public boolean revoke(TokenId id, Instant now) {
    return tokens.updateIf(id, token -> token.revokedAt() == null, token -> token.revokedAt(now));
  }

  @Override
  public boolean retire(TokenId id, Instant end) {
    return tokens.updateIf(id, token -> token.revokedAt() == null, token -> token.retiringAt(end));
  }

  @Override
  public void recordUses(Map<TokenId, TokenUse> uses) {
    uses.forEach((id, use) -> change(id, token -> token.after(use)));
  }

  @Override
  public Page<CliToken> list(Permit permit, @Nullable UserId creator, PageRequest page) {
    return page.cut(
        tokens.where(
            token ->
                token.systemAccountId().equals(permit.tenant().systemAccountId())
                    && (creator == null || token.holder().user().equals(creator))),
        CliTokens::positionOf);
  }

  void sweep(Instant now) {
    tokens.removeIf(token -> KeepFor.until(token).isBefore(now));
  }

  @Override
  public Page<CliToken> ofAccount(SystemAccountId account, PageRequest page) {
    return page.cut(
        tokens.where(token -> token.systemAccountId().equals(account)), CliTokens::positionOf);
  }

  @Override
  public Page<CliToken> listOf(Permit permit, ServiceAccountId service, PageRequest page) {
    return page.cut(
        tokens.where(
            token ->
                token.grant().account().equals(permit.tenant().accountId())
                    && token.holder().membership().equals(Holder.membershipOf(service))),
        CliTokens::positionOf);
  }

  void change(TokenId id, UnaryOperator<CliToken> change) {
    tokens.updateIf(id, any -> true, change);
  }

  @Override
  public boolean refresh(TokenId id, AppGrant seen, AppGrant next) {
    return tokens.updateIf(
        id,
        token ->
            token.revokedAt() == null
                && token.app() != null
                && token.app().generation() == seen.generation(),
        token -> token.heldBy(next));
  }
}
