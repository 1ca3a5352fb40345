package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import org.jspecify.annotations.Nullable;

/** What every signed-in page shows around its content, and knows of its viewer. */
public record PageLayout(Actor viewer) {

  public String account() {
    return viewer.tenant().accountId().value();
  }

  /** A self-serve workspace's id means nothing to its people. */
  public String accountName() {
    return RequestContext.currentAccountName().orElseGet(this::account);
  }

  public boolean isOwner() {
    return viewer instanceof SessionActor session && session.login().owner();
  }

  public String name() {
    return viewer.display().orElse(isKey() ? "API key" : viewer.id().id());
  }

  public boolean isKey() {
    return viewer instanceof LegacyActor;
  }

  public boolean isDeprecated() {
    return viewer instanceof LegacyActor key && key.isDeprecated();
  }

  public boolean isStore() {
    return viewer instanceof StoreActor;
  }

  /** Only for drawing a control as disabled. The use case decides. */
  public boolean holds(Scope... scopes) {
    return viewer.holds(scopes);
  }

  /** An author, as this viewer would call them. A shared key cannot tell its holders apart. */
  public String nameOf(String actorId, @Nullable String display) {
    if (actorId.startsWith("api_key:")) {
      return actorId.equals(viewer.id().value()) ? "another session of this account" : "an API key";
    }
    return display == null || display.isEmpty() ? actorId : display;
  }
}
