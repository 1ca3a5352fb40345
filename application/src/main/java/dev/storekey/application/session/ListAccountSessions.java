package dev.storekey.application.session;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lists everybody's live sessions in an account, newest first, for an owner. */
public final class ListAccountSessions {
  private final Sessions sessions;
  private final Memberships memberships;
  private final KillSwitch killSwitch;
  private final InstantSource clock;

  public record Listed(Session session, Membership member) {}

  public ListAccountSessions(
      Sessions sessions, Memberships memberships, KillSwitch killSwitch, InstantSource clock) {
    this.sessions = sessions;
    this.memberships = memberships;
    this.killSwitch = killSwitch;
    this.clock = clock;
  }

  /** Leaves out the sessions of those who were removed, which can never work again. */
  public Page<Listed> of(SessionActor actor, PageRequest page) {
    Permit permit = actor.requireOwner();
    Instant now = clock.instant();
    long epoch = killSwitch.epoch();
    Map<Holder, Optional<Membership>> members = new HashMap<>();
    Function<Session, Optional<Membership>> memberOf =
        session ->
            members.computeIfAbsent(
                session.holder(), holder -> memberships.heldBy(session.account(), holder));
    return page.filter(
            next -> sessions.in(permit, next),
            session -> session.isLiveAt(now, epoch) && memberOf.apply(session).isPresent(),
            Sessions::positionOf)
        .map(session -> new Listed(session, memberOf.apply(session).orElseThrow()));
  }
}
