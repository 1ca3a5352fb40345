package dev.storekey.domain.account;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** The scopes that each role holds, and so the most that its holders' credentials may do. */
public final class RoleScopes {
  public static final RoleScopes BUILT_IN =
      new RoleScopes(
          Map.of(
              Role.OWNER, Set.copyOf(ScopeRegistry.BUILT_IN.all()),
              Role.MEMBER, Set.copyOf(ScopeRegistry.BUILT_IN.all()),
              Role.MERCH, Set.of(SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE)),
          (account, role) -> Optional.empty(),
          (account, name) -> false);

  private final Map<Role, Set<Scope>> scopes;
  private final CustomRole.Source customRoles;

  private final BiPredicate<AccountId, String> reserved;

  private RoleScopes(
      Map<Role, Set<Scope>> scopes,
      CustomRole.Source customRoles,
      BiPredicate<AccountId, String> reserved) {
    this.reserved = reserved;
    this.scopes = scopes;
    this.customRoles = customRoles;
  }

  /** A copy of this mapping in which each of {@code roles} also holds {@code scope}. */
  public RoleScopes granting(Scope scope, Set<Role> roles) {
    Map<Role, Set<Scope>> more = new EnumMap<>(scopes);
    roles.forEach(role -> more.merge(role, Set.of(scope), Sets::union));
    return new RoleScopes(more, customRoles, reserved);
  }

  /**
   * A copy of this mapping that knows custom roles too. The source is asked each time that a custom
   * role is judged, and never for a built-in one.
   */
  public RoleScopes including(CustomRole.Source source) {
    return new RoleScopes(scopes, source, reserved);
  }

  /** A copy of this mapping in which only an owner gives the custom roles that pass the test. */
  public RoleScopes reserving(BiPredicate<AccountId, String> accountAndName) {
    return new RoleScopes(scopes, customRoles, accountAndName);
  }

  /**
   * Whether the role has powers beyond its scopes, so that only an owner or the platform gives it.
   */
  public boolean isReserved(AccountId account, AssignedRole role) {
    return role == Role.OWNER
        || (role instanceof CustomRole.Ref && reserved.test(account, role.name()));
  }

  public Set<Scope> ofBuiltIn(Role role) {
    return scopes.getOrDefault(role, Set.of());
  }

  /** A custom role holds only what owners hold, so a scope that they lose drops out of it. */
  public Set<Scope> ofCustom(CustomRole role) {
    Set<Scope> owners = ofBuiltIn(Role.OWNER);
    return owners.containsAll(role.scopes())
        ? role.scopes()
        : role.scopes().stream().filter(owners::contains).collect(toUnmodifiableSet());
  }

  /** Empty for a role that is unknown, or has been deleted. */
  public Optional<Set<Scope>> find(AccountId account, AssignedRole role) {
    return role instanceof CustomRole.Ref custom
        ? customRoles.find(account, custom).map(this::ofCustom)
        : Optional.ofNullable(scopes.get((Role) role));
  }

  /**
   * The most scopes that this member's credentials may use. Refuses a member who is pending or has
   * an unknown role.
   */
  public Set<Scope> of(Membership membership) {
    if (!membership.isActive()) {
      throw Membership.pending();
    }
    return require(membership.account(), membership.role());
  }

  /** The most that this member's credentials may do. Refuses as {@link #of} does. */
  public Grant grantOf(Membership member) {
    return new Grant(member.account(), of(member), member.shops());
  }

  /** The most that this service account's tokens may do. Refuses one whose role is unknown. */
  public Grant grantOf(ServiceAccount service) {
    return new Grant(
        service.account(), require(service.account(), service.role()), service.shops());
  }

  /** Empty where {@link #grantOf(Membership)} refuses. */
  public Optional<Grant> tryGrantOf(Membership member) {
    return member.isActive()
        ? tryGrant(member.account(), member.role(), member.shops())
        : Optional.empty();
  }

  /** Empty where {@link #grantOf(ServiceAccount)} refuses. */
  public Optional<Grant> tryGrantOf(ServiceAccount service) {
    return tryGrant(service.account(), service.role(), service.shops());
  }

  /**
   * The scopes with which a login goes on, at a renewal or a switch. While its holder has the
   * built-in role that they signed in with, they are that role's as it is defined now. Otherwise
   * they are what it {@code had}.
   */
  public Set<Scope> ofLogin(AssignedRole atLogin, AssignedRole now, Set<Scope> had) {
    return atLogin instanceof Role builtIn && now == builtIn ? ofBuiltIn(builtIn) : had;
  }

  /**
   * Whether this member may invite somebody to the role. An owner may give any role. Anyone else
   * must hold all of its scopes, and may give a built-in role only from the same or a higher one.
   */
  public boolean mayGive(Membership giver, AssignedRole role) {
    if (role instanceof Role builtIn
        ? !giver.role().mayGive(builtIn)
        : isReserved(giver.account(), role) && !giver.isActiveOwner()) {
      return false;
    }
    Set<Scope> given = find(giver.account(), role).orElse(null);
    return given != null
        && (giver.isActiveOwner()
            || tryGrantOf(giver).filter(own -> own.scopes().containsAll(given)).isPresent());
  }

  /**
   * Whether the first role allows nothing that the second does not. A role that has gone allows
   * nothing.
   */
  public boolean isWithin(AccountId account, AssignedRole role, AssignedRole other) {
    return (!isReserved(account, role) || other == Role.OWNER || other.equals(role))
        && find(account, other).orElse(Set.of()).containsAll(find(account, role).orElse(Set.of()));
  }

  /**
   * A role that allows no more than either. If each has a scope that the other lacks, that is
   * {@link Role#UNKNOWN}, which allows nothing.
   */
  public AssignedRole narrowerOf(AccountId account, AssignedRole one, AssignedRole other) {
    if (isWithin(account, one, other)) {
      return one;
    }
    return isWithin(account, other, one) ? other : Role.UNKNOWN;
  }

  private Optional<Grant> tryGrant(AccountId account, AssignedRole role, ShopSet shops) {
    return find(account, role).map(held -> new Grant(account, held, shops));
  }

  private Set<Scope> require(AccountId account, AssignedRole role) {
    return find(account, role).orElseThrow(() -> unknown(role));
  }

  private static Refusal unknown(AssignedRole role) {
    return Reason.UNKNOWN_ROLE.because(
        role instanceof CustomRole.Ref
            ? "The role " + role.name() + " was deleted. Ask an owner for another."
            : "You have no role in this workspace that Storekey knows. Ask for OWNER, MEMBER or MERCH.");
  }
}
