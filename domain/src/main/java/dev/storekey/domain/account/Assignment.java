package dev.storekey.domain.account;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A role that is being given to somebody, perhaps with a limit to some shops and an end.
 *
 * @param shops null to leave their limit as it is
 * @param end null to leave their end as it is
 */
public record Assignment(AssignedRole role, @Nullable ShopSet shops, @Nullable End end) {
  public Assignment {
    if (role == Role.OWNER && shops instanceof ShopSet.Listed) {
      throw Refusal.invalid("shops", "must be left out for an OWNER, who always has every shop");
    }
    if (role == Role.OWNER && end != null && end.isSet()) {
      throw Refusal.invalid(
          "expires_at", "must be left out for an OWNER, whose membership has no end");
    }
  }

  /** An assignment that leaves their end as it is. */
  public Assignment(AssignedRole role, @Nullable ShopSet shops) {
    this(role, shops, null);
  }

  /** All that a member has. */
  static Assignment of(Membership member) {
    return new Assignment(
        member.role(), member.shops(), member.end().isSet() ? member.end() : null);
  }

  /** The limit that replaces {@code present}. Being made an owner lifts it. */
  public ShopSet limitAfter(ShopSet present) {
    return role == Role.OWNER ? ShopSet.ALL : requireNonNullElse(shops, present);
  }

  /** The end that replaces {@code present}. */
  public End endAfter(End present) {
    return requireNonNullElse(end, present);
  }

  /** A description for the audit trail, such as {@code MERCH on eu.acme.test}. */
  public String describe() {
    return role.name() + (shops == null ? "" : describe(shops)) + describeEnd();
  }

  String inWords() {
    return ShopSet.ALL.equals(shops) ? role.name() + " on all shops" + describeEnd() : describe();
  }

  static String describe(ShopSet shops) {
    return " on " + (shops.names().isEmpty() ? "no shop" : String.join(" ", shops.names()));
  }

  private String describeEnd() {
    return end == null ? "" : end.describe();
  }
}
