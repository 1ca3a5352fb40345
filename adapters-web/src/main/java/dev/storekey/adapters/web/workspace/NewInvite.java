package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.console.login.LoginOptions;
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
  static NewInvite of(ManageInvites.Issued issued, LoginOptions console) {
    Invite invite = issued.invite();
    return new NewInvite(
        issued.text().reveal(),
        console.inviteLink(issued.text()),
        invite.id(),
        invite.account().value(),
        invite.terms().assignedRole().name(),
        invite.terms().shops().names(),
        invite.expiresAt().getEpochSecond());
  }

  @Override
  public String toString() {
    return "NewInvite[" + inviteId + "]";
  }
}
