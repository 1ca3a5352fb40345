package dev.storekey.domain.access;

import dev.storekey.domain.shared.Tenant;

/**
 * Proof that an actor passed {@link Actor#require}. It does not record which scopes were required,
 * so each use case must ask for the right ones. The ports that list an account's sessions or tokens
 * for its own people take a permit. Those that authentication or the platform needs take plain ids.
 */
public sealed class Permit permits ShopPermit {
  private final Actor actor;

  Permit(Actor actor) {
    this.actor = actor;
  }

  public final Actor actor() {
    return actor;
  }

  /** The only account whose data this permit gives access to. */
  public final Tenant tenant() {
    return actor.tenant();
  }
}
