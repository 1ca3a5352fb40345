package dev.storekey.domain.access;

import dev.storekey.domain.shared.Tenant;

/** Proof that an actor was authorised. Ports that serve an account's data demand one. */
public sealed class Permit permits ShopPermit {
  private final Actor actor;

  Permit(Actor actor) {
    this.actor = actor;
  }

  public final Actor actor() {
    return actor;
  }

  /** The one account whose data this opens. */
  public final Tenant tenant() {
    return actor.tenant();
  }
}
