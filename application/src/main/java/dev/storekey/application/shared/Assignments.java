package dev.storekey.application.shared;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Tenant;
import org.jspecify.annotations.Nullable;

/** Checks the roles and shops that are given to members, invites and service accounts. */
public interface Assignments {
  RoleScopes roles();

  /** The built-in or custom role that a request names. An unknown name is refused. */
  AssignedRole roleNamed(Tenant tenant, String name);

  /** The shops that a request names. A domain that is not the account's is refused. */
  ShopSet shopsNamed(Tenant tenant, ShopSet named);

  /** The same for a person's limit, which must also fit in a session's cookie. */
  ShopSet limitNamed(Tenant tenant, ShopSet named);

  /**
   * As {@link #roleNamed}, for a role that an identity provider gives, in any case. The refusal
   * names {@code field}.
   */
  default AssignedRole roleBelowOwner(Tenant tenant, String field, String name) {
    Refusal wrong =
        Refusal.invalid(
            field,
            "must name MEMBER, MERCH or one of the account's custom roles. An identity provider cannot make an OWNER");
    String spelt = AssignedRole.spelling(name);
    if (Role.recognise(spelt) == Role.OWNER) {
      throw wrong;
    }
    try {
      return roleNamed(tenant, spelt);
    } catch (Refusal e) {
      throw e.isOutage() ? e : wrong;
    }
  }

  /** What a request asks to give a person. Null {@code shops} leave their limit as it is. */
  default Assignment forPerson(Tenant tenant, String role, @Nullable ShopSet shops) {
    Assignment asked = new Assignment(roleNamed(tenant, role), shops);
    return shops == null ? asked : new Assignment(asked.role(), limitNamed(tenant, shops));
  }
}
