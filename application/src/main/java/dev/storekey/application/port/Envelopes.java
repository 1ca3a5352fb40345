package dev.storekey.application.port;

import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/** Notes that a browser carries for us: unreadable to it, unalterable, and good for a while. */
public final class Envelopes {
  private final Vault vault;
  private final InstantSource clock;

  public Envelopes(Vault vault, InstantSource clock) {
    this.vault = vault;
    this.clock = clock;
  }

  /** No line may hold a line end. */
  public Secret seal(String purpose, Duration lifetime, String... lines) {
    String note = clock.instant().plus(lifetime).toEpochMilli() + "\n" + String.join("\n", lines);
    return new Secret(vault.seal(new Secret(note), purpose).ciphertext());
  }

  /** Empty if it is not ours, is for another purpose, or has expired. */
  public Optional<List<String>> open(String purpose, Secret envelope) {
    return vault
        .open(new Sealed(envelope.reveal()), purpose)
        .map(note -> List.of(note.reveal().split("\n", -1)))
        .filter(lines -> clock.instant().toEpochMilli() < Long.parseLong(lines.get(0)))
        .map(lines -> lines.subList(1, lines.size()));
  }
}
