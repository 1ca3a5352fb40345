package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Renewal;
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

  /** The same, and it becomes the session's last renewal if the store keeps that. */
  default boolean extend(SessionId id, Instant expiresAt, Renewal renewal) {
    return extend(id, expiresAt);
  }

  /**
   * Replaces the refresh cookie of this generation, as {@link Session#rotated} does; false if
   * another request got there first, or the session has ended.
   */
  boolean rotate(SessionId id, long generation, Instant now, Instant expiresAt);

  /** The same at the renewal's time, and it becomes the last renewal if the store keeps that. */
  default boolean rotate(SessionId id, long generation, Renewal renewal, Instant expiresAt) {
    return rotate(id, generation, renewal.at(), expiresAt);
  }

  /** Ends the session for good; false if it had already ended or is gone. */
  boolean end(SessionId id, Instant now);

  /**
   * The sessions of one membership, in no order. It shows every completed write, and ended sessions
   * may be included.
   */
  List<Session> of(MembershipId membership);

  /** A page of the same sessions, in the order of {@link #positionOf}. */
  default Page<Session> of(MembershipId membership, PageRequest page) {
    return page.cut(of(membership), Sessions::positionOf);
  }

  /** A page of all of the sessions in the permit's account, on the same terms. */
  default Page<Session> in(Permit permit, PageRequest page) {
    throw Store.lacks("listing an account's sessions");
  }

  /**
   * The sessions that the notice {@linkplain LogoutNotice#covers covers}, in no order. It shows
   * every completed write, and ended sessions may be included.
   */
  default List<Session> coveredBy(LogoutNotice notice) {
    throw Store.lacks("back-channel logout");
  }

  static Position positionOf(Session session) {
    return Position.newestFirst(session.startedAt(), session.id().value());
  }
}
