package dev.storekey.adapters.web.console.team;

import static java.util.Comparator.comparing;

import dev.storekey.application.team.ListRoles;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Role;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** An account's roles, and how to say in words what each allows. */
public record RoleWords(List<ListRoles.Listed> roles, ScopeRegistry registry) {
  private static final List<Scope> FIRST =
      List.of(
          Scope.SETTINGS_READ,
          Scope.SETTINGS_WRITE,
          Scope.SETTINGS_DEPLOY_LIVE,
          Scope.TOKENS_MANAGE);

  /** A role's name as pages show it. No custom role has a built-in one's name in another case. */
  public static String nameOf(AssignedRole role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  /** The built-in scopes from the mildest up, and then the operator's by name. */
  public static List<Scope> inOrder(Set<Scope> scopes) {
    return scopes.stream()
        .sorted(
            comparing((Scope scope) -> FIRST.contains(scope) ? FIRST.indexOf(scope) : FIRST.size())
                .thenComparing(Scope::name))
        .toList();
  }

  /** A scope's description, or its name if the operator gave it none. */
  public String describe(Scope scope) {
    String description = registry.descriptions().getOrDefault(scope, "");
    return description.isEmpty() ? scope.name() : description;
  }

  /** One phrase for each thing that the role allows. */
  public List<String> allowedBy(ListRoles.Listed role) {
    Stream<String> powers =
        role.role() == Role.OWNER
            ? Stream.of("Manage the team, CI, the audit trail and API keys")
            : Stream.empty();
    return Stream.concat(inOrder(role.scopes()).stream().map(this::describe), powers).toList();
  }

  public String summaryOf(ListRoles.Listed role) {
    return String.join(" · ", allowedBy(role));
  }

  public boolean has(AssignedRole role) {
    return roles.stream().anyMatch(listed -> listed.role().equals(role));
  }

  /** What a holder of this role may do; empty if it was deleted, is unknown or allows nothing. */
  public String summaryOf(AssignedRole held) {
    return roles.stream()
        .filter(role -> role.role().equals(held))
        .findFirst()
        .map(this::summaryOf)
        .orElse("");
  }
}
