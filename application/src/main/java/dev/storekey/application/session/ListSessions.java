package dev.storekey.application.session;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.session.Session;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Predicate;

/**
 * Lists a person's live sessions in the account that they are signed in to, newest first. A session
 * for one shop sees only itself.
 */
public final class ListSessions {
  private final Sessions sessions;
  private final KillSwitch killSwitch;
  private final InstantSource clock;

  public ListSessions(Sessions sessions, KillSwitch killSwitch, InstantSource clock) {
    this.sessions = sessions;
    this.killSwitch = killSwitch;
    this.clock = clock;
  }

  public Page<Session> of(SessionActor actor, PageRequest page) {
    Instant now = clock.instant();
    long epoch = killSwitch.epoch();
    Predicate<Session> live = session -> session.isLiveAt(now, epoch);
    if (actor instanceof StoreActor) {
      return page.cut(
          sessions.find(actor.login().session()).filter(live).stream().toList(),
          Sessions::positionOf);
    }
    return page.filter(
        next -> sessions.of(actor.login().membership(), next), live, Sessions::positionOf);
  }
}
