package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.invite.Invite;
import java.util.List;

/** An invite that has just been made. Its token is never shown again. */
@SnakeCase
record NewInvite(
    String token,
    String url,
    String inviteId,
    String group,
    String role,
    List<String> shops,
    long expiresAt) {
  static NewInvite of(ManageInvites.Issued issued, PublicUrl server) {
    Invite invite = issued.invite();
    return new NewInvite(
        issued.text().reveal(),
        Links.invite(server, issued.text()),
        invite.id(),
        invite.account().value(),
        invite.terms().role().name(),
        invite.terms().shops().names(),
        invite.expiresAt().getEpochSecond());
  }

  @Override
  public String toString() {
    return "NewInvite[" + inviteId + "]";
  }
}
