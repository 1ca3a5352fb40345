package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.token.Grantor;
import dev.storekey.domain.token.TokenRequest;
import dev.storekey.domain.token.TokenTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Mints a CLI token, within what the session that asks for it holds. */
public final class IssueCliToken {
  private final MintToken mint;
  private final OwnedShops shops;
  private final InstantSource clock;
  private final CurrentPolicy policy;

  /** The request as it was made. Whatever is null takes its default. */
  public record Order(
      String name,
      @Nullable List<String> scopes,
      @Nullable ShopSet shops,
      @Nullable Duration lifetime) {}

  public IssueCliToken(
      MintToken mint, OwnedShops shops, InstantSource clock, CurrentPolicy policy) {
    this.mint = mint;
    this.shops = shops;
    this.clock = clock;
    this.policy = policy;
  }

  public IssuedToken issue(SessionActor actor, Order order) {
    return issue(actor, Grantor.of(actor), order);
  }

  IssuedToken issue(SessionActor actor, Grantor grantor, Order order) {
    TokenTerms terms = termsOf(actor, grantor, order);
    Instant now = clock.instant();
    return mint.counted(
        terms,
        actor.tenant(),
        now,
        token -> AuditEvent.by(actor, Action.TOKEN_CREATED, token.describe(), now),
        Supplier::get);
  }

  /**
   * The terms that the order asks for, refused if they exceed this session's rights. Device logins,
   * CI trusts and consent use this too.
   */
  public TokenTerms termsOf(SessionActor actor, Order order) {
    return termsOf(actor, Grantor.of(actor), order);
  }

  private TokenTerms termsOf(SessionActor actor, Grantor grantor, Order order) {
    actor.require(TOKENS_MANAGE);
    ShopSet named = order.shops();
    List<AskedShop> asked =
        named instanceof ShopSet.Listed listed
            ? listed.domains().stream().map(shops::lookUp).toList()
            : List.of();
    TokenRequest request =
        new TokenRequest(
            order.name(),
            order.scopes() == null
                ? grantor.bestOf(TokenRequest.DEFAULT_SCOPES)
                : policy.scopes().resolve("scopes", order.scopes()),
            asked.isEmpty()
                ? requireNonNullElse(named, grantor.grant().shops())
                : ShopSet.of(asked),
            requireNonNullElse(order.lifetime(), actor.rules().usualToken()));
    actor.rules().requireAllowsTokenOf(request.lifetime());
    TokenTerms terms = TokenTerms.givenBy(grantor, request);
    asked.forEach(actor::require);
    return terms;
  }
}
