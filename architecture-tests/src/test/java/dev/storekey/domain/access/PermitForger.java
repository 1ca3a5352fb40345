package dev.storekey.domain.access;

/** A fixture that breaks a rule. It has to be in this package to reach the constructor at all. */
final class PermitForger {
  Permit forge(Actor actor) {
    return new Permit(actor);
  }
}
