package dev.storekey.application.team;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores and deletes an account's custom roles, for a caller whom {@link ManageRoles} has let in.
 */
public final class DefineRoles {
  /** Whose roles are changed, and how the trail says who did it. */
  record Editor(AccountId account, BiFunction<Action, String, AuditEvent> event) {}

  private final CustomRoles customRoles;
  private final CurrentPolicy policy;
  private final Memberships memberships;
  private final ServiceAccounts serviceAccounts;
  private final SsoConnections connections;
  private final Journal journal;
  private final Entropy entropy;

  public DefineRoles(
      CustomRoles customRoles,
      CurrentPolicy policy,
      Memberships memberships,
      ServiceAccounts serviceAccounts,
      SsoConnections connections,
      Journal journal,
      Entropy entropy) {
    this.customRoles = customRoles;
    this.policy = policy;
    this.memberships = memberships;
    this.serviceAccounts = serviceAccounts;
    this.connections = connections;
    this.journal = journal;
    this.entropy = entropy;
  }

  /** {@code check} is given the role that has the name now, and may refuse. */
  Saved<CustomRole> save(
      Editor editor,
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
      AccountRoles before = customRoles.of(editor.account());
      Optional<CustomRole> known = before.named(name);
      check.accept(known);
      CustomRole role =
          new CustomRole(
              known.map(CustomRole::ref).orElseGet(() -> new CustomRole.Ref(entropy.newId(), name)),
              scopes,
              requireNonNullElse(description, known.map(CustomRole::description).orElse("")));
      AccountRoles after = before.with(role);
      Action action = known.isEmpty() ? Action.ROLE_CREATED : Action.ROLE_CHANGED;
      if (after.equals(before) || store(editor, before, after, action, role.describe())) {
        return new Saved<>(role, known.isEmpty());
      }
    }
  }

  /**
   * Deletes a role that nobody is seen to have. Somebody who is given it at the same moment is left
   * with no rights. A repeat is no error.
   */
  void delete(Editor editor, String name, Precondition expected) {
    CustomRole.requireName(name);
    while (true) {
      AccountRoles before = customRoles.of(editor.account());
      CustomRole role = before.named(name).orElse(null);
      if (role == null) {
        return;
      }
      expected.require("role", role);
      requireUnused(editor.account(), role.ref());
      if (store(editor, before, before.without(name), Action.ROLE_DELETED, name)) {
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
      Editor editor, AccountRoles before, AccountRoles after, Action action, String target) {
    return journal.recordIf(
        editor.event().apply(action, target),
        () -> customRoles.replace(editor.account(), before, after));
  }

  private static Refusal inUse(String holder, CustomRole.Ref role) {
    return Reason.ROLE_IN_USE.because(
        holder + " has the role " + role.name() + ". Give them another one first.");
  }
}
