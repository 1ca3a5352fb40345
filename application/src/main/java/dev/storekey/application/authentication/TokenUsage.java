package dev.storekey.application.authentication;

import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Records the scopes and shops that CLI tokens use. A use is kept in memory until the next {@link
 * #flush()}, so no request waits for a write.
 */
public final class TokenUsage {
  /**
   * How often to call {@link #flush()}. It bounds what a crash can lose, and how long other nodes
   * take to see a use.
   */
  public static final Duration FLUSH_EVERY = Duration.ofSeconds(1);

  private final CliTokens tokens;
  private final ConcurrentMap<TokenId, Observed> pending = new ConcurrentHashMap<>();

  public TokenUsage(CliTokens tokens) {
    this.tokens = tokens;
  }

  public void note(TokenId token, Set<Scope> scopes, @Nullable ShopDomain shop) {
    pending.merge(
        token, new Observed(scopes, shop == null ? Set.of() : Set.of(shop)), Observed::plus);
  }

  /** The stored token, including the uses that this node has not written yet. */
  public Optional<CliToken> find(TokenId id) {
    // Read the pending uses before the store, so that a flush between the two reads cannot make
    // both miss a use.
    Observed unwritten = pending.getOrDefault(id, Observed.NOTHING);
    return tokens.find(id).map(token -> token.having(unwritten));
  }

  /** Writes the pending uses. Any that cannot be written are kept for the next flush. */
  public void flush() {
    Map.copyOf(pending)
        .forEach(
            (id, observed) -> {
              tokens.observe(id, observed);
              pending.remove(id, observed);
            });
  }
}
