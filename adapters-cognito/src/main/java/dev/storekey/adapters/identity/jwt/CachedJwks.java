package dev.storekey.adapters.identity.jwt;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.security.token.jwt.signature.jwks.DefaultJwkSetFetcher;
import io.micronaut.security.token.jwt.signature.jwks.JwkSetFetcher;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/**
 * A provider's public keys. They are fetched when first needed, and kept through an outage.
 * Micronaut's own cache drops them when they expire, and does not refetch for an unknown key.
 */
public final class CachedJwks {
  private static final Duration USUAL_INTERVAL = Duration.ofSeconds(10);

  /**
   * Keys are refetched after this long, so that a key the provider withdrew stops being trusted.
   */
  private static final Duration MAX_AGE = Duration.ofMinutes(15);

  private static final Logger LOG = LoggerFactory.getLogger(CachedJwks.class);

  private final JwkSetFetcher<JWKSet> fetcher;
  private final Duration minInterval;
  private final InstantSource clock;
  private final Lock fetching = new ReentrantLock();
  private volatile State state = new State(new JWKSet(), Instant.MIN, Instant.MIN, null);

  /** {@code failure} is the error from the last fetch, or null if that fetch succeeded. */
  private record State(
      JWKSet keys, Instant staleAt, Instant nextAttemptAt, @Nullable Refusal failure) {}

  /**
   * @param fetch gets the JWKS document, or throws an {@code upstream_unavailable} refusal
   */
  public CachedJwks(Supplier<String> fetch, InstantSource clock) {
    this(fetch, USUAL_INTERVAL, clock);
  }

  /** {@code minInterval} is the least time between two fetches. */
  public CachedJwks(Supplier<String> fetch, Duration minInterval, InstantSource clock) {
    this.minInterval = minInterval;
    // Micronaut's built-in client has no limit on a reply's time or size, so ours replaces it.
    this.fetcher = new DefaultJwkSetFetcher((provider, url) -> Mono.fromSupplier(fetch));
    this.clock = clock;
  }

  /** The keys that match; none if the provider has no such key. */
  public List<JWK> matching(JWKMatcher wanted) {
    JWKSelector selector = new JWKSelector(wanted);
    if (selector.select(state.keys()).isEmpty()) {
      fetching.lock();
      refetchAndUnlock();
    } else if (clock.instant().isAfter(state.staleAt()) && fetching.tryLock()) {
      refetchAndUnlock();
    }
    State latest = state;
    List<JWK> keys = selector.select(latest.keys());
    if (keys.isEmpty() && latest.failure() != null) {
      throw latest.failure();
    }
    return keys;
  }

  private void refetchAndUnlock() {
    try {
      if (!clock.instant().isBefore(state.nextAttemptAt())) {
        state = attempt();
      }
    } finally {
      fetching.unlock();
    }
  }

  private State attempt() {
    Refusal failure;
    try {
      JWKSet keys =
          Mono.from(fetcher.fetch(null, "the identity provider")).blockOptional().orElseThrow();
      Instant now = clock.instant();
      return new State(keys, now.plus(MAX_AGE), now.plus(minInterval), null);
    } catch (Refusal e) {
      failure = e;
    } catch (RuntimeException e) {
      failure =
          Reason.UPSTREAM_UNAVAILABLE.because(
              "The issuer's keys are not a JWKS. Try again shortly.", e);
    }
    LOG.warn("Keeping {} cached keys: {}", state.keys().size(), failure.detail());
    return new State(state.keys(), state.staleAt(), clock.instant().plus(minInterval), failure);
  }
}
