package dev.storekey.application.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.membership.Assignments;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.Reason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an invite gives, and refuses one that gives more than its inviter's credential
 * has.
 */
record InviteRules(Assignments assignments) {

  Invite.Terms of(Teammate by, ManageInvites.Order order) {
    String name = requireNonNullElse(order.role(), ManageInvites.usualRoleFrom(by).name());
    Assignment asked = assignments.forPerson(by.account().tenant(), name, order.shops(), null);
    AssignedRole role = asked.role();
    ShopSet shops =
        role == Role.OWNER
            ? ShopSet.ALL
            : requireNonNullElse(asked.shops(), by.actor().grant().shops());
    return new Invite.Terms(
        role, shops, order.email(), order.maxUses(), order.accessDays(), order.returnTo());
  }

  /** {@code giver} is the inviter's membership as it is now. */
  void requireWithin(Invite.Terms terms, Teammate by, @Nullable Membership giver) {
    Optional<String> onlyAnOwner =
        giver == null ? Optional.empty() : whyOnlyAnOwner(giver, by, terms.role());
    if (onlyAnOwner.isPresent()) {
      throw Reason.OWNER_REQUIRED.because(onlyAnOwner.get());
    }
    if (giver == null || !mayGive(giver, by, terms.role())) {
      throw Reason.OWNER_REQUIRED.because(
          "You can invite people only to a role that allows no more than your own. If yours has just changed, sign in again.");
    }
    Grant own = by.actor().grant().cappedAt(giver.shops());
    own.requireSomeShop();
    if (!own.shops().covers(terms.shops())) {
      throw Reason.SHOP_NOT_IN_GRANT.because("You can invite people only to shops that you have.");
    }
  }

  /**
   * A session gives no more than it has itself, though its holder's role has widened since it
   * began.
   */
  boolean mayGive(Membership giver, Teammate by, AssignedRole role) {
    RoleScopes roles = assignments.roles();
    return roles.mayGive(giver, role)
        && whyOnlyAnOwner(giver, by, role).isEmpty()
        && (by.isOwner()
            || (!roles.isReserved(giver.account(), role)
                && roles
                    .find(giver.account(), role)
                    .filter(by.actor().grant().scopes()::containsAll)
                    .isPresent()));
  }

  Optional<String> whyOnlyAnOwner(Membership giver, Teammate by, AssignedRole role) {
    return by.isOwner()
        ? Optional.empty()
        : Invite.whyOnlyAnOwner(giver, role, assignments.roles(), by.account().rules());
  }
}
