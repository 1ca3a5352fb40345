package dev.storekey.domain.access;

import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.Optional;

/** An {@link Actor} who holds a CLI token. */
public final class TokenActor extends Actor {
  private final Instant expiresAt;

  public TokenActor(
      ActorId id, String name, Tenant tenant, Grant grant, Instant expiresAt, Witness witness) {
    super(id, name, tenant, grant, witness);
    this.expiresAt = expiresAt;
  }

  @Override
  public Optional<Instant> expiresAt() {
    return Optional.of(expiresAt);
  }
}
