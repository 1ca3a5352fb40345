package dev.storekey.application.cookie;

import dev.storekey.application.port.common.Vault;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/**
 * Encrypts short-lived state for a browser to hold. The browser can neither read nor alter it, and
 * it expires.
 */
public final class Envelopes {
  private final Vault vault;
  private final InstantSource clock;

  public Envelopes(Vault vault, InstantSource clock) {
    this.vault = vault;
    this.clock = clock;
  }

  /** Encrypts the lines for one purpose. No line may contain a line break. */
  public Secret seal(String purpose, Duration lifetime, String... lines) {
    String note = clock.instant().plus(lifetime).toEpochMilli() + "\n" + String.join("\n", lines);
    return new Secret(vault.seal(new Secret(note), purpose).ciphertext());
  }

  /**
   * The lines; empty if Storekey did not seal the envelope, sealed it for another purpose, or it
   * has expired.
   */
  public Optional<List<String>> open(String purpose, Secret envelope) {
    return vault
        .open(new Sealed(envelope.reveal()), purpose)
        .map(note -> List.of(note.reveal().split("\n", -1)))
        .filter(lines -> clock.instant().toEpochMilli() < Long.parseLong(lines.get(0)))
        .map(lines -> lines.subList(1, lines.size()));
  }
}
