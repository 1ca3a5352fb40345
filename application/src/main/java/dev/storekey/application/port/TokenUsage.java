package dev.storekey.application.port;

import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Witness;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Gathers the scopes and shops that tokens use. A request that shows nothing new costs nothing, and
 * one that does is written by the next {@link #flush()}, so no request waits for a write.
 */
public final class TokenUsage {
  /**
   * How often to call {@link #flush()}. It bounds what a crash can lose, and how far other nodes
   * lag.
   */
  public static final Duration FLUSH_EVERY = Duration.ofSeconds(1);

  private final CliTokens tokens;
  private final ConcurrentMap<TokenId, Observed> pending = new ConcurrentHashMap<>();

  public TokenUsage(CliTokens tokens) {
    this.tokens = tokens;
  }

  public Witness witnessOf(CliToken token) {
    return (scopes, shop) -> {
      if (!token.observed().covers(scopes, shop)) {
        pending.merge(
            token.id(),
            new Observed(scopes, shop == null ? Set.of() : Set.of(shop)),
            Observed::plus);
      }
    };
  }

  /** The stored token, with what this node has yet to write. */
  public Optional<CliToken> find(TokenId id) {
    // In this order, so that a flush in between cannot hide a use from both.
    Observed unwritten = pending.getOrDefault(id, Observed.NOTHING);
    return tokens.find(id).map(token -> token.having(unwritten));
  }

  /** What cannot be written stays for the next time. */
  public void flush() {
    Map.copyOf(pending)
        .forEach(
            (id, observed) -> {
              tokens.observe(id, observed);
              pending.remove(id, observed);
            });
  }
}
