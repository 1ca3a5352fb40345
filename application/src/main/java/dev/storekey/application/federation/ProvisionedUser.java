package dev.storekey.application.federation;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.federation.ScimUser;
import java.util.Optional;

/**
 * A SCIM user as they are now. They are active while they are a member, whoever admitted or removed
 * them.
 */
public record ProvisionedUser(ScimUser record, MembershipState state) {
  public boolean isActive() {
    return state.member() != null;
  }

  /** Their role, or the one that they would come back with. Nobody comes back as an owner. */
  public Optional<AssignedRole> role() {
    return lastRole().filter(role -> role != Role.UNKNOWN && (isActive() || role != Role.OWNER));
  }

  Optional<AssignedRole> lastRole() {
    return Optional.ofNullable(state.member())
        .map(Membership::role)
        .or(() -> Optional.ofNullable(state.former()).map(Assignment::role));
  }
}
