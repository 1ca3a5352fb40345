package dev.storekey.application.team;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows an account's roles to its members and to the platform. */
public final class ListRoles {
  private static final Map<Role, String> BUILT_IN =
      Map.of(
          Role.OWNER, "Runs the workspace and its team, and has every shop",
          Role.MEMBER, "Edits shops, and changes what is live",
          Role.MERCH, "Edits staged themes, and cannot change what is live");

  /**
   * A role, with what it allows under the present policy.
   *
   * @param custom its definition; null for a built-in role, which cannot be changed
   */
  public record Listed(
      AssignedRole role, String description, Set<Scope> scopes, @Nullable CustomRole custom) {
    static Listed of(CustomRole role, RoleScopes roles) {
      return new Listed(role.ref(), role.description(), roles.ofCustom(role), role);
    }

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

  /** All of one account's roles. */
  public record All(List<Listed> roles) {
    public Page<Listed> page(PageRequest page) {
      return page.cut(roles, Listed::position);
    }

    public Listed named(String name) {
      return roles.stream()
          .filter(listed -> listed.role().name().equals(name))
          .findFirst()
          .orElseThrow(() -> Reason.NOT_FOUND.because("This workspace has no role of that name."));
    }
  }

  private final CustomRoles customRoles;
  private final KnownAccounts accounts;
  private final CurrentPolicy policy;

  public ListRoles(CustomRoles customRoles, KnownAccounts accounts, CurrentPolicy policy) {
    this.customRoles = customRoles;
    this.accounts = accounts;
    this.policy = policy;
  }

  public All of(Teammate by) {
    return allOf(by.requireMember().tenant().accountId());
  }

  public All of(PlatformReader reader, AccountId account) {
    return allOf(accounts.get(account).id());
  }

  private All allOf(AccountId account) {
    Stream<Listed> builtIn =
        Role.GIVABLE.stream()
            .map(
                role ->
                    new Listed(
                        role,
                        requireNonNull(BUILT_IN.get(role)),
                        policy.roles().ofBuiltIn(role),
                        null));
    Stream<Listed> custom =
        customRoles.of(account).all().stream().map(role -> Listed.of(role, policy.roles()));
    return new All(Stream.concat(builtIn, custom).toList());
  }
}
