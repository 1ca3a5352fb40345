package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Teammate;
import java.util.UUID;

/**
 * The fields of the form that makes an invite.
 *
 * @param key is new each time that the form is shown, so that sending it twice makes one invite
 */
public record InviteForm(
    String email, AccessForm access, String maxUses, String accessDays, String key) {
  static InviteForm blank(Teammate by) {
    return new InviteForm(
        "", AccessForm.of(ManageInvites.usualRoleFrom(by), ShopSet.ALL), "1", "", newKey());
  }

  static InviteForm typedIn(Form form) {
    return new InviteForm(
        form.text("email"),
        AccessForm.typedIn(form),
        form.text("max_uses"),
        form.text("access_days"),
        newKey());
  }

  static ManageInvites.Order orderIn(Form form) {

    return new ManageInvites.Order(
        form.text("role"),
        AccessForm.picksShops(form) ? PickedShops.tickedIn(form) : null,
        Parse.orNull(form.optional("email"), TypedEmails::parse),
        form.number("max_uses"),
        form.optional("access_days") == null || AccessForm.typedIn(form).makesAnOwner()
            ? null
            : form.number("access_days"),
        null,
        /* send= */ true,
        form.optional("key"));
  }

  private static String newKey() {
    return UUID.randomUUID().toString();
  }
}
