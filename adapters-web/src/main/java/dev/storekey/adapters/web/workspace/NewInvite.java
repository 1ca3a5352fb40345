package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.domain.invite.Invite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An invite that has just been made. Its token is never shown again. */
@SnakeCase
record NewInvite(
    String token,
    String url,
    String inviteId,
    String group,
    String role,
    List<String> shops,
    @Nullable Long accessDays,
    long expiresAt,
    boolean mailed) {
  static NewInvite of(AddInvite.Issued issued, PublicUrl server) {
    Invite invite = issued.invite();
    return new NewInvite(
        issued.text().reveal(),
        Links.invite(server, issued.text()),
        invite.id(),
        invite.account().value(),
        invite.terms().role().name(),
        invite.terms().shops().names(),
        invite.terms().accessDays(),
        invite.expiresAt().getEpochSecond(),
        issued.mailed());
  }

  @Override
  public String toString() {
    return "NewInvite[" + inviteId + "]";
  }
}
