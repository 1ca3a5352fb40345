package dev.storekey.adapters.keys;

import static java.util.stream.Collectors.toMap;

import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.jwk.ECKey;
import dev.storekey.application.port.session.SigningKeys;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This node's copy of the key ring, ready for use and kept in step with its source. */
public final class LiveKeys implements SigningKeys {
  /** How often to call {@link #reload()}, so that every node learns of a change within 30 s. */
  public static final Duration RELOAD_EVERY = Duration.ofSeconds(10);

  private static final Duration RELOAD_ON_DEMAND_EVERY = Duration.ofSeconds(1);
  static final int MAX_WAITERS = 256;
  private static final Logger LOG = LoggerFactory.getLogger(LiveKeys.class);

  private final KeyRingSource source;
  private final Es256 es256;
  private final InstantSource clock;
  private final Object onDemand = new Object();

  /** Each holds a thread while the source is slow, and anybody can send a JWT with a new key id. */
  private final Semaphore waiters = new Semaphore(MAX_WAITERS);

  private volatile Loaded loaded;
  private Instant nextOnDemand = Instant.MIN;
  private @Nullable KeyRingException onDemandFailure;

  record Loaded(KeyRing ring, JWSSigner signer, Map<String, JWSVerifier> verifiers) {}

  public LiveKeys(KeyRingSource source, Es256 es256, InstantSource clock) {
    this.source = source;
    this.es256 = es256;
    this.clock = clock;
    this.loaded = prepare(source.require(), es256);
  }

  /** Loads the stored ring if it is newer. If it cannot be read, the current ring stays in use. */
  public void reload() {
    adopt(source.require());
  }

  @Override
  public String rotate(boolean revokePrevious) {
    try {
      // Rotate from the newer of our ring and the stored one. Ours may be behind another node's
      // rotation, and the stored one may have been restored from a backup.
      reload();
      KeyRing next = loaded.ring().rotated(revokePrevious);
      for (Optional<KeyRing> winner = source.advanceTo(next);
          winner.isPresent();
          winner = source.advanceTo(next)) {
        next = winner.get().rotated(revokePrevious);
      }
      adopt(next);
      LOG.info(
          "Rotated the signing key to {} (revoke_previous={})",
          next.current().getKeyID(),
          revokePrevious);
      return next.current().getKeyID();
    } catch (KeyRingException e) {
      // Only an operator sees this.
      throw Reason.UPSTREAM_UNAVAILABLE.because(
          "The rotation failed: the key ring " + e.getMessage() + ".", e);
    }
  }

  @Override
  public long epoch() {
    return loaded.ring().epoch();
  }

  @Override
  public void catchUp() {
    try {
      reload();
    } catch (KeyRingException e) {
      LOG.warn("The key ring {}, so this node still signs with a revoked key", e.getMessage());
    }
  }

  @Override
  public List<Map<String, Object>> publicKeys() {
    return loaded.ring().signingKeys().stream()
        .map(key -> key.toPublicJWK().toJSONObject())
        .toList();
  }

  /** The keys derived from the ring's data key, which rotation does not change. */
  public DataKeys dataKeys() {
    return new DataKeys(loaded.ring());
  }

  Loaded current() {
    return loaded;
  }

  /** Whether {@link #verifier} might wait for the ring's source. */
  boolean mayReloadFor(String keyId) {
    return loaded.ring().isOlderThanKey(keyId);
  }

  /**
   * The verifier for a key id. Reloads the ring first if another node may just have made the key.
   */
  Optional<JWSVerifier> verifier(String keyId) {
    if (mayReloadFor(keyId)) {
      if (!waiters.tryAcquire()) {
        throw Reason.UPSTREAM_UNAVAILABLE.because(
            "Too many requests are waiting for the key ring. Try again shortly.");
      }
      try {
        reloadOnDemand(keyId);
      } finally {
        waiters.release();
      }
    }
    return Optional.ofNullable(loaded.verifiers().get(keyId));
  }

  private void reloadOnDemand(String keyId) {
    synchronized (onDemand) {
      if (!loaded.ring().isOlderThanKey(keyId)) {
        return;
      }
      if (!clock.instant().isBefore(nextOnDemand)) {
        try {
          reload();
          onDemandFailure = null;
        } catch (KeyRingException e) {
          onDemandFailure = e;
        }
        // Only a reload that did not find the key counts against the rate limit.
        if (loaded.ring().isOlderThanKey(keyId)) {
          nextOnDemand = clock.instant().plus(RELOAD_ON_DEMAND_EVERY);
        }
      }
      if (onDemandFailure != null) {
        throw Reason.UPSTREAM_UNAVAILABLE.because(
            "The key ring cannot be reached. Try again shortly.", onDemandFailure);
      }
    }
  }

  /**
   * Switches to the ring only if it is newer: a slow read may return one from before a rotation.
   */
  private synchronized void adopt(KeyRing ring) {
    if (ring.serial() > loaded.ring().serial()) {
      loaded = prepare(ring, es256);
    }
  }

  private static Loaded prepare(KeyRing ring, Es256 es256) {
    return new Loaded(
        ring,
        es256.signer(ring.current()),
        ring.signingKeys().stream().collect(toMap(ECKey::getKeyID, es256::verifier)));
  }
}
