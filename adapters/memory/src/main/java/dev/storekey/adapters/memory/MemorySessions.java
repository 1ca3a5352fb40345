package dev.storekey.adapters.memory;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

record MemorySessions(Table<SessionId, Session> sessions) implements Sessions {

  @Override
  public void add(Session session) {
    sessions.add(session.id(), session);
  }

  @Override
  public Optional<Session> find(SessionId id) {
    return sessions.find(id);
  }

  @Override
  public boolean end(SessionId id, Instant now) {
    return sessions.updateIf(
        id, session -> session.endedAt() == null, session -> session.endedAt(now));
  }

  @Override
  public Page<Session> of(MembershipId membership, PageRequest page) {
    return page.cut(
        sessions.where(session -> session.holder().membership().equals(membership)),
        Sessions::positionOf);
  }

  @Override
  public boolean extend(SessionId id, Instant expiresAt, Renewal renewal) {
    return sessions.updateIf(
        id,
        session -> session.endedAt() == null,
        session -> session.extendedTo(expiresAt).renewed(renewal));
  }

  @Override
  public boolean rotate(SessionId id, long generation, Renewal renewal, Instant expiresAt) {
    return sessions.updateIf(
        id,
        session ->
            session.endedAt() == null
                && session.refreshing() != null
                && session.refreshing().generation() == generation,
        session -> session.rotated(renewal.at(), expiresAt).renewed(renewal));
  }

  @Override
  public Page<Session> in(Permit permit, PageRequest page) {
    return page.cut(
        sessions.where(session -> session.account().equals(permit.tenant().accountId())),
        Sessions::positionOf);
  }

  @Override
  public Stream<Session> coveredBy(LogoutNotice notice) {
    return sessions.where(notice::covers).stream();
  }

  void removeLapsedBefore(Instant cutoff) {
    sessions.removeIf(session -> session.expiresAt().isBefore(cutoff));
  }

  void change(SessionId id, UnaryOperator<Session> change) {
    sessions.updateIf(id, any -> true, change);
  }
}
