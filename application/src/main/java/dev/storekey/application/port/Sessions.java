package dev.storekey.application.port;

import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The sessions. */
public interface Sessions {

  void add(Session session);

  Optional<Session> find(SessionId id);

  /** Extends the session's expiry, never shortening it; false if it has ended or does not exist. */
  boolean extend(SessionId id, Instant expiresAt);

  /**
   * Replaces the refresh cookie of this generation, as {@link Session#rotated} does; false if
   * another request got there first, or the session has ended.
   */
  boolean rotate(SessionId id, long generation, Instant now, Instant expiresAt);

  /** Ends the session for good; false if it had already ended or is gone. */
  boolean end(SessionId id, Instant now);

  /**
   * The sessions of one membership, in no order. For display only: recent writes may be missing,
   * and ended sessions may be included.
   */
  List<Session> of(MembershipId membership);

  /** A page of the same sessions, in the order of {@link #positionOf}. */
  default Page<Session> of(MembershipId membership, PageRequest page) {
    return page.cut(of(membership), Sessions::positionOf);
  }

  static Position positionOf(Session session) {
    return Position.newestFirst(session.startedAt(), session.id().value());
  }
}
