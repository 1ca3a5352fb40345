package dev.storekey.application.team;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists an account's roles, and lets its owners define custom ones. */
public final class ManageRoles {
  private static final Map<Role, String> BUILT_IN =
      Map.of(
          Role.OWNER, "Runs the workspace and its team, and has every shop",
          Role.MEMBER, "Edits shops, and changes what is live",
          Role.MERCH, "Edits staged themes, and cannot change what is live");

  private final CustomRoles customRoles;
  private final RoleScopes roleScopes;
  private final ScopeRegistry registry;
  private final Memberships memberships;
  private final ServiceAccounts serviceAccounts;
  private final SsoConnections connections;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /**
   * A role, with what it allows.
   *
   * @param custom its definition; null for a built-in role, which cannot be changed
   * @param usable false for a custom role with a scope that the policy has since withdrawn
   */
  public record Listed(
      AssignedRole role,
      String description,
      Set<Scope> scopes,
      boolean usable,
      @Nullable CustomRole custom) {
    public @Nullable String version() {
      return custom == null ? null : custom.version();
    }

    public boolean isBuiltIn() {
      return role instanceof Role;
    }

    /** The built-in roles come first, from the highest down, and the others by name. */
    Position position() {
      int rank =
          role instanceof Role builtIn ? Role.GIVABLE.size() - Role.GIVABLE.indexOf(builtIn) : 0;
      return new Position(rank, role.name());
    }
  }

  public ManageRoles(
      CustomRoles customRoles,
      RoleScopes roleScopes,
      ScopeRegistry registry,
      Memberships memberships,
      ServiceAccounts serviceAccounts,
      SsoConnections connections,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.customRoles = customRoles;
    this.roleScopes = roleScopes;
    this.registry = registry;
    this.memberships = memberships;
    this.serviceAccounts = serviceAccounts;
    this.connections = connections;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Page<Listed> list(Teammate by, PageRequest page) {
    AccountId account = by.requireMember().tenant().accountId();
    Stream<Listed> builtIn =
        Role.GIVABLE.stream()
            .map(
                role ->
                    new Listed(
                        role,
                        requireNonNull(BUILT_IN.get(role)),
                        roleScopes.ofBuiltIn(role),
                        true,
                        null));
    Stream<Listed> custom = customRoles.of(account).all().stream().map(this::listed);
    return page.cut(Stream.concat(builtIn, custom).toList(), Listed::position);
  }

  public Listed get(Teammate by, String name) {
    return Page.<Listed>stream(page -> list(by, page))
        .filter(listed -> listed.role().name().equals(name))
        .findFirst()
        .orElseThrow(() -> Reason.NOT_FOUND.because("This workspace has no role of that name."));
  }

  /** Creates a role, or changes the one of this name. A null description stays as it is. */
  public Saved<Listed> put(
      Teammate by,
      String name,
      List<String> scopeNames,
      @Nullable String description,
      Precondition expected) {
    return save(
        by, name, scopeNames, description, known -> expected.require("role", known.orElse(null)));
  }

  private Saved<Listed> save(
      Teammate by,
      String name,
      List<String> scopeNames,
      @Nullable String description,
      Consumer<Optional<CustomRole>> check) {
    AccountId account = by.requireOwner().tenant().accountId();
    CustomRole.requireName(name);
    Set<Scope> scopes = registry.resolve("scopes", scopeNames);
    if (!roleScopes.allowsInCustomRole(scopes)) {
      throw Refusal.invalid(
          "scopes",
          "must be among an owner's own: "
              + String.join(", ", Scope.namesOf(roleScopes.ofBuiltIn(Role.OWNER))));
    }
    while (true) {
      AccountRoles before = customRoles.of(account);
      Optional<CustomRole> known = before.named(name);
      check.accept(known);
      CustomRole role =
          new CustomRole(
              known.map(CustomRole::ref).orElseGet(() -> new CustomRole.Ref(entropy.newId(), name)),
              scopes,
              requireNonNullElse(description, known.map(CustomRole::description).orElse("")));
      AccountRoles after = before.with(role);
      Action action = known.isEmpty() ? Action.ROLE_CREATED : Action.ROLE_CHANGED;
      if (after.equals(before) || store(by, before, after, action, role.describe())) {
        return new Saved<>(listed(role), known.isEmpty());
      }
    }
  }

  /**
   * Creates a role, and refuses a name that is taken, so that nobody changes a role by accident.
   */
  public Listed create(Teammate by, String name, List<String> scopeNames, String description) {
    return save(
            by,
            name,
            scopeNames,
            description,
            known -> {
              if (known.isPresent()) {
                throw Reason.NAME_TAKEN.because(
                    "There is a role named "
                        + name
                        + " already. Edit that one, or choose another name.");
              }
            })
        .value();
  }

  /**
   * Deletes a role that nobody is seen to have. Somebody who is given it at the same moment is left
   * with no rights. A repeat is no error.
   */
  public void delete(Teammate by, String name, Precondition expected) {
    Permit permit = by.requireOwner();
    CustomRole.requireName(name);
    while (true) {
      AccountRoles before = customRoles.of(permit.tenant().accountId());
      CustomRole role = before.named(name).orElse(null);
      if (role == null) {
        return;
      }
      expected.require("role", role);
      requireUnused(permit, role.ref());
      if (store(by, before, before.without(name), Action.ROLE_DELETED, name)) {
        return;
      }
    }
  }

  private void requireUnused(Permit permit, CustomRole.Ref role) {
    AccountId account = permit.tenant().accountId();
    if (Page.<Membership>stream(page -> memberships.in(permit, page))
        .anyMatch(member -> member.role().equals(role))) {
      throw inUse("A member", role);
    }
    if (Page.<ServiceAccount>stream(page -> serviceAccounts.of(account, page))
        .anyMatch(service -> service.role().equals(role))) {
      throw inUse("A service account", role);
    }
    if (connections
        .of(account)
        .filter(connection -> role.equals(connection.terms().defaultRole()))
        .isPresent()) {
      throw Reason.ROLE_IN_USE.because(
          "People who come through your identity provider are given the role "
              + role.name()
              + ". Ask your platform to change that first.");
    }
  }

  private boolean store(
      Teammate by, AccountRoles before, AccountRoles after, Action action, String target) {
    return journal.recordIf(
        AuditEvent.by(by.actor(), action, target, clock.instant()),
        () -> customRoles.replace(by.account().id(), before, after));
  }

  private Listed listed(CustomRole role) {
    return new Listed(
        role.ref(),
        role.description(),
        role.scopes(),
        roleScopes.allowsInCustomRole(role.scopes()),
        role);
  }

  private static Refusal inUse(String holder, CustomRole.Ref role) {
    return Reason.ROLE_IN_USE.because(
        holder + " has the role " + role.name() + ". Give them another one first.");
  }
}
