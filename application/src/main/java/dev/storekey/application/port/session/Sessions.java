package dev.storekey.application.port.session;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** The sessions. */
public interface Sessions {

  void add(Session session);

  Optional<Session> find(SessionId id);

  /**
   * Extends the session's expiry, never shortening it, and notes the renewal; false if it has ended
   * or does not exist.
   */
  boolean extend(SessionId id, Instant expiresAt, Renewal renewal);

  /**
   * Replaces the refresh cookie of this generation, as {@link Session#rotated} does, and notes the
   * renewal; false if another request got there first, or the session has ended.
   */
  boolean rotate(SessionId id, long generation, Renewal renewal, Instant expiresAt);

  /** Ends the session for good; false if it had already ended or is gone. */
  boolean end(SessionId id, Instant now);

  /**
   * A page of one membership's sessions, in the order of {@link #positionOf}. It shows every
   * completed write, and ended sessions may be included.
   */
  Page<Session> of(MembershipId membership, PageRequest page);

  /** A page of all of the sessions in the permit's account, on the same terms. */
  Page<Session> in(Permit permit, PageRequest page);

  /**
   * The sessions that the notice {@linkplain LogoutNotice#covers covers}, in no order, and read as
   * the stream is consumed. It shows every completed write, and ended sessions may be included.
   */
  Stream<Session> coveredBy(LogoutNotice notice);

  static Position positionOf(Session session) {
    return Position.newestFirst(session.startedAt(), session.id().value());
  }
}
