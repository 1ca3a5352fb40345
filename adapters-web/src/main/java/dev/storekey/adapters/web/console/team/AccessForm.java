package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Role;

/** The role and shops that are chosen in a form. */
public record AccessForm(String role, PickedShops shops) {
  public static AccessForm of(AssignedRole role, ShopSet shops) {
    return new AccessForm(role.name(), PickedShops.of(shops));
  }

  public static AccessForm typedIn(Form form) {
    return new AccessForm(form.text("role"), PickedShops.typedIn(form));
  }

  /** An owner always has every shop, so the page hides the picker and its fields are not read. */
  static boolean picksShops(Form form) {
    return !typedIn(form).makesAnOwner()
        && (form.optional("reach") != null || form.optional("shops") != null);
  }

  boolean makesAnOwner() {
    return role.equals(Role.OWNER.name());
  }
}
