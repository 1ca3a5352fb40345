package dev.storekey.domain.account;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A role that an account's owners have defined. It is a set of scopes, and never has an owner's
 * powers.
 *
 * @param description empty if there is none
 */
public record CustomRole(Ref ref, Set<Scope> scopes, String description)
    implements Precondition.Versioned {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,39}");

  /**
   * How a holder refers to the role. The name never changes. The id is new each time that a role of
   * this name is made, so that those who held a deleted role do not get its successor.
   */
  public record Ref(String id, String name) implements AssignedRole {
    public Ref {
      requireName(name);
    }
  }

  /** Finds a role as it is defined now. */
  @FunctionalInterface
  public interface Source {
    /** Empty if the role has been deleted. */
    Optional<CustomRole> find(AccountId account, Ref role);
  }

  public CustomRole {
    scopes = Set.copyOf(scopes);
    if (scopes.isEmpty()) {
      throw Refusal.invalid("scopes", "must name at least one scope");
    }
    description = description.isBlank() ? "" : Text.name("description", description);
  }

  public String name() {
    return ref.name();
  }

  /** A description for the audit trail: the name, and then the scopes. */
  public String describe() {
    return name() + " " + String.join(" ", Scope.namesOf(scopes));
  }

  @Override
  public String version() {
    return Precondition.versionOf(ref, Scope.namesOf(scopes), description);
  }

  @Override
  public String summary() {
    return String.join(", ", Scope.namesOf(scopes))
        + (description.isEmpty() ? "" : " (" + description + ")");
  }

  /** Refuses text that no custom role can have as its name. */
  public static void requireName(String name) {
    if (Role.GIVABLE.stream().anyMatch(role -> role.name().equalsIgnoreCase(name))) {
      throw Refusal.invalid("name", "is that of a built-in role, which cannot be changed");
    }
    if (!NAME.matcher(name).matches()) {
      throw Refusal.invalid(
          "name",
          "must be at most 40 lower-case letters, digits and hyphens, and begin with a letter");
    }
  }
}
