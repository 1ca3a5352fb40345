package dev.storekey.application.membership;

import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Tenant;
import java.time.InstantSource;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks the roles and shops that are given to members, invites and service accounts. */
public final class Assignments {

  private final CustomRoles customRoles;
  private final OwnedShops shops;
  private final CurrentPolicy policy;
  private final InstantSource clock;

  public Assignments(
      CustomRoles customRoles, OwnedShops shops, CurrentPolicy policy, InstantSource clock) {
    this.customRoles = customRoles;
    this.shops = shops;
    this.policy = policy;
    this.clock = clock;
  }

  public RoleScopes roles() {
    return policy.roles();
  }

  /** The built-in or custom role that a request names. An unknown name is refused. */
  public AssignedRole roleNamed(Tenant tenant, String name) {
    Role builtIn = Role.recognise(name);
    if (builtIn != Role.UNKNOWN) {
      return builtIn;
    }
    return customRoles
        .of(tenant.accountId())
        .named(name)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "role",
                    "must be OWNER, MEMBER or MERCH, or one of the workspace's custom roles"))
        .ref();
  }

  /** The shops that a request names. A domain that is not the account's is refused. */
  public ShopSet shopsNamed(Tenant tenant, ShopSet named) {
    ShopSet own = shops.ownedAmong(tenant.systemAccountId(), named);
    if (named instanceof ShopSet.Listed listed) {
      for (ShopDomain shop : new TreeSet<>(listed.domains())) {
        if (!own.contains(shop)) {
          throw Refusal.invalid(
              "shops", "names " + shop.value() + ", which is not a shop of this workspace");
        }
      }
    }
    return own;
  }

  /**
   * What a request asks to give a person. Null {@code shops} or {@code end} leave that as it is.
   */
  public Assignment forPerson(
      Tenant tenant, String role, @Nullable ShopSet shops, @Nullable End end) {
    Assignment asked = new Assignment(roleNamed(tenant, role), shops, end);
    asked.endAfter(End.NEVER).requireAheadOf(clock.instant());
    return shops == null ? asked : new Assignment(asked.role(), shopsNamed(tenant, shops), end);
  }

  /**
   * The role that an identity provider names, in upper or lower case. One that only an owner gives
   * is refused. The refusal names {@code field}.
   */
  public AssignedRole roleBelowOwner(Tenant tenant, String field, String name) {
    AssignedRole role =
        Refusal.orEmpty(() -> roleNamed(tenant, AssignedRole.spelling(name)))
            .filter(found -> found != Role.OWNER)
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        field,
                        "must name MEMBER, MERCH or one of the account's custom roles. An identity provider cannot make an OWNER"));
    if (roles().isReserved(tenant.accountId(), role)) {
      throw Refusal.invalid(
          field, "names the support role, which only an owner or the service API gives");
    }
    return role;
  }
}
