package dev.storekey.application.authentication;

import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenUse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Records when CLI tokens are used, and on which scopes and shops. A use is kept in memory until
 * the next {@link #flush()}, so no request waits for a write.
 */
public final class TokenUsage {

  /**
   * How often to call {@link #flush()}. It bounds what a crash can lose, and how long other nodes
   * take to see a use.
   */
  public static final Duration FLUSH_EVERY = Duration.ofSeconds(1);

  /** Enough to share the cost of a commit, and few enough that other writes hardly wait. */
  private static final int TOKENS_IN_A_WRITE = 100;

  private final ConcurrentMap<TokenId, TokenUse> pending = new ConcurrentHashMap<>();
  private final CliTokens tokens;

  public TokenUsage(CliTokens tokens) {
    this.tokens = tokens;
  }

  void noteTime(TokenId token, Instant now) {
    TokenUse noted = pending.get(token);
    if (noted == null || noted.at() == null) {
      pending.merge(token, new TokenUse(now, Observed.NOTHING), TokenUse::plus);
    }
  }

  public void note(TokenId token, Set<Scope> scopes, @Nullable ShopDomain shop) {
    TokenUse noted = pending.get(token);
    if (noted == null || !noted.observed().covers(scopes, shop)) {
      Observed observed = new Observed(scopes, shop == null ? Set.of() : Set.of(shop));
      pending.merge(token, new TokenUse(null, observed), TokenUse::plus);
    }
  }

  /** The stored token, including the uses that this node has not written yet. */
  public Optional<CliToken> find(TokenId id) {
    // Read before the store is, so that a flush between the two reads cannot make both miss a use.
    TokenUse unwritten = pending.get(id);
    return tokens.find(id).map(token -> unwritten == null ? token : token.after(unwritten));
  }

  /** Writes the pending uses. Any that cannot be written are kept for the next flush. */
  public void flush() {
    Iterator<Map.Entry<TokenId, TokenUse>> uses = List.copyOf(pending.entrySet()).iterator();
    while (uses.hasNext()) {
      Map<TokenId, TokenUse> some = new HashMap<>();
      while (uses.hasNext() && some.size() < TOKENS_IN_A_WRITE) {
        Map.Entry<TokenId, TokenUse> use = uses.next();
        some.put(use.getKey(), use.getValue());
      }
      tokens.recordUses(some);
      some.forEach(pending::remove);
    }
  }
}
