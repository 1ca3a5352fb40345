package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenRequest;
import dev.storekey.domain.token.TokenText;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mints a CLI token, within what the session that asks for it holds. */
public final class IssueCliToken {
  private final CliTokens tokens;
  private final Shops shops;
  private final ScopeRegistry registry;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /** The request as it was made. Whatever is null takes its default. */
  public record Order(
      String name,
      @Nullable List<String> scopes,
      @Nullable ShopSet shops,
      @Nullable Duration lifetime) {}

  /** The stored token, and the only copy of its text. */
  public record Issued(CliToken token, Secret text) {}

  public IssueCliToken(
      CliTokens tokens,
      Shops shops,
      ScopeRegistry registry,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.tokens = tokens;
    this.shops = shops;
    this.registry = registry;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Issued issue(SessionActor actor, Order order) {
    actor.require(TOKENS_MANAGE);
    TokenRequest request = withDefaults(actor, order);
    Instant now = clock.instant();
    TokenText text = TokenText.generate(entropy);
    CliToken token = CliToken.mint(actor, request, text, now);
    if (request.shops() instanceof ShopSet.Listed listed) {
      listed.domains().forEach(domain -> actor.require(shops.lookUp(domain)));
    }
    AuditEvent event = AuditEvent.by(actor, Action.TOKEN_CREATED, token.id().value(), now);
    if (journal.recordIf(event, () -> tokens.add(token))) {
      return new Issued(token, text.whole());
    }
    // An id has 60 bits, so a clash is rare but not unthinkable. Another secret gives another id.
    return issue(actor, order);
  }

  private TokenRequest withDefaults(SessionActor actor, Order order) {
    return new TokenRequest(
        order.name(),
        order.scopes() == null
            ? TokenRequest.DEFAULT_SCOPES
            : registry.resolve("scopes", order.scopes()),
        requireNonNullElse(order.shops(), actor.grant().shops()),
        requireNonNullElse(order.lifetime(), TokenRequest.DEFAULT_LIFETIME));
  }
}
