package dev.storekey.domain.account;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A role, and perhaps a limit to some shops, that is being given to somebody.
 *
 * @param shops null to leave their limit as it is
 */
public record Assignment(AssignedRole role, @Nullable ShopSet shops) {
  public Assignment {
    if (role == Role.OWNER && shops instanceof ShopSet.Listed) {
      throw Refusal.invalid("shops", "must be left out for an OWNER, who always has every shop");
    }
  }

  /** The limit that replaces {@code present}. Being made an owner lifts it. */
  public ShopSet limitAfter(ShopSet present) {
    return role == Role.OWNER ? ShopSet.ALL : requireNonNullElse(shops, present);
  }

  /** A description for the audit trail, such as {@code MERCH on eu.acme.test}. */
  public String describe() {
    return role.name() + (shops == null ? "" : describe(shops));
  }

  String inWords() {
    return ShopSet.ALL.equals(shops) ? role.name() + " on all shops" : describe();
  }

  static String describe(ShopSet shops) {
    return " on " + (shops.names().isEmpty() ? "no shop" : String.join(" ", shops.names()));
  }
}
