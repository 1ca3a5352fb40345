package dev.storekey.application.authentication;

import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.token.TokenId;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;

/** Keeps each token's last use roughly current, with no write on the request's thread. */
public final class RecordLastUse {
  private static final Duration MEMORY = Duration.ofMinutes(1);

  private final CliTokens tokens;
  private final Executor background;

  /**
   * The tokens for which a write was queued recently. Requests that read a token before that write
   * finished find it here and do not queue another. A failed write is retried by the first use
   * after this set is replaced.
   */
  private final AtomicReference<Recent> recent = new AtomicReference<>(new Recent(Instant.MIN));

  private record Recent(Instant until, Set<TokenId> ids) {
    Recent(Instant until) {
      this(until, ConcurrentHashMap.newKeySet());
    }
  }

  public RecordLastUse(CliTokens tokens, Executor background) {
    this.tokens = tokens;
    this.background = background;
  }

  void note(TokenId id, Instant now) {
    if (recentAt(now).add(id)) {
      background.execute(() -> tokens.recordUse(id, now));
    }
  }

  private Set<TokenId> recentAt(Instant now) {
    return recent
        .updateAndGet(known -> now.isBefore(known.until) ? known : new Recent(now.plus(MEMORY)))
        .ids();
  }
}
