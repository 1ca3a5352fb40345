package dev.storekey.adapters.web.console.team;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Precondition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of the role editor. {@code exists} is false while it makes a new role. */
public record RoleForm(
    boolean exists, String name, String description, List<String> scopes, FormVersion opened) {
  public static final RoleForm BLANK =
      new RoleForm(false, "", "", List.of(Scope.SETTINGS_READ.name()), FormVersion.NOTHING);

  /** Filled in with the custom role of this name, or blank if there is none. */
  public static RoleForm editing(RoleWords words, @Nullable String name) {
    return words.roles().stream()
        .filter(listed -> !listed.isBuiltIn() && listed.role().name().equals(name))
        .findFirst()
        .map(
            listed ->
                new RoleForm(
                    true,
                    listed.role().name(),
                    listed.description(),
                    Scope.namesOf(listed.scopes()),
                    FormVersion.of(requireNonNull(listed.custom()))))
        .orElse(BLANK);
  }

  public static RoleForm typedIn(Form form) {
    return new RoleForm(
        form.optional("exists") != null,
        form.text("name").strip(),
        form.text("description"),
        form.all("scopes"),
        FormVersion.typedIn(form));
  }

  /**
   * What to show after this form was refused. If the role has changed meanwhile, it is shown
   * afresh.
   */
  public RoleForm after(Problem problem, RoleWords words) {
    return FormVersion.isStale(problem) ? editing(words, name) : this;
  }

  /** Stores the role that the form describes. */
  public static Done save(Form form, Administrator by, DefineRoles define) {
    RoleForm typed = typedIn(form);
    if (typed.exists) {
      define.put(
          by, typed.name, form.ticked("scopes"), typed.description, Versions.expectedBy(form));
      return Done.ROLE_CHANGED;
    }
    define.create(by, typed.name, form.ticked("scopes"), typed.description);
    return Done.ROLE_CREATED;
  }

  public static Done delete(Form form, Administrator by, DefineRoles define) {
    define.delete(by, form.text("name"), Precondition.NONE);
    return Done.ROLE_DELETED;
  }
}
