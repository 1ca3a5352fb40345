package dev.storekey.application.team;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stores and deletes an account's custom roles. */
public final class DefineRoles {

  private final CustomRoles customRoles;
  private final CurrentPolicy policy;
  private final Memberships memberships;
  private final ServiceAccounts serviceAccounts;
  private final SsoConnections connections;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  public DefineRoles(
      CustomRoles customRoles,
      CurrentPolicy policy,
      Memberships memberships,
      ServiceAccounts serviceAccounts,
      SsoConnections connections,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.customRoles = customRoles;
    this.policy = policy;
    this.memberships = memberships;
    this.serviceAccounts = serviceAccounts;
    this.connections = connections;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Creates a role, or changes the one of this name. A null description stays as it is. */
  public Saved<ListRoles.Listed> put(
      Administrator by,
      String name,
      List<String> scopes,
      @Nullable String description,
      Precondition expected) {
    return save(
        by, name, scopes, description, known -> expected.require("role", known.orElse(null)));
  }

  /**
   * Creates a role, and refuses a name that is taken, so that nobody changes a role by accident.
   */
  public ListRoles.Listed create(
      Administrator by, String name, List<String> scopes, String description) {
    Consumer<Optional<CustomRole>> isNew =
        known -> {
          if (known.isPresent()) {
            throw Reason.NAME_TAKEN.because(
                "There is a role named "
                    + name
                    + " already. Edit that one, or choose another name.");
          }
        };
    return save(by, name, scopes, description, isNew).value();
  }

  /** {@code check} is given the role that has the name now, and may refuse. */
  private Saved<ListRoles.Listed> save(
      Administrator by,
      String name,
      List<String> scopeNames,
      @Nullable String description,
      Consumer<Optional<CustomRole>> check) {
    CustomRole.requireName(name);
    Set<Scope> scopes = policy.scopes().resolve("scopes", scopeNames);
    Set<Scope> owners = policy.roles().ofBuiltIn(Role.OWNER);
    if (!owners.containsAll(scopes)) {
      throw Refusal.invalid(
          "scopes", "must be among an owner's own: " + String.join(", ", Scope.namesOf(owners)));
    }
    while (true) {
      AccountRoles before = customRoles.of(by.account().id());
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
        return new Saved<>(ListRoles.Listed.of(role, policy.roles()), known.isEmpty());
      }
    }
  }

  /**
   * Deletes a role that nobody is seen to have. Somebody who is given it at the same moment is left
   * with no rights. A repeat is no error.
   */
  public void delete(Administrator by, String name, Precondition expected) {
    CustomRole.requireName(name);
    while (true) {
      AccountRoles before = customRoles.of(by.account().id());
      CustomRole role = before.named(name).orElse(null);
      if (role == null) {
        return;
      }
      expected.require("role", role);
      requireUnused(by.account().id(), role.ref());
      if (store(by, before, before.without(name), Action.ROLE_DELETED, name)) {
        return;
      }
    }
  }

  private void requireUnused(AccountId account, CustomRole.Ref role) {
    if (Page.<Membership>stream(page -> memberships.inAccount(account, page))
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
      Administrator by, AccountRoles before, AccountRoles after, Action action, String target) {
    return journal.recordIf(
        by.event(action, target, clock.instant()),
        () -> customRoles.replace(by.account().id(), before, after));
  }

  private static Refusal inUse(String holder, CustomRole.Ref role) {
    return Reason.ROLE_IN_USE.because(
        holder + " has the role " + role.name() + ". Give them another one first.");
  }
}
