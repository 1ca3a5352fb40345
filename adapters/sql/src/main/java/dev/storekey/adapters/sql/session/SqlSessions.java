package dev.storekey.adapters.sql.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

public record SqlSessions(Sql sql, SessionRows rows) implements Sessions {

  @Override
  public void add(Session session) {
    sql.write(() -> rows.save(SessionRow.MAPPING.toRow(session)));
  }

  @Override
  public Optional<Session> find(SessionId id) {
    return sql.read(SessionRow.BY_ID, id.value());
  }

  @Override
  public boolean extend(SessionId id, Instant expiresAt, Renewal renewal) {
    Device from = renewal.device();
    return sql.changesARow(
        () ->
            rows.extendFrom(
                id.value(),
                expiresAt.toEpochMilli(),
                renewal.at().toEpochMilli(),
                from.address(),
                from.userAgent()));
  }

  @Override
  public boolean rotate(SessionId id, long generation, Renewal renewal, Instant expiresAt) {
    Device from = renewal.device();
    return sql.changesARow(
        () ->
            rows.rotateFrom(
                id.value(),
                generation,
                renewal.at().toEpochMilli(),
                expiresAt.toEpochMilli(),
                from.address(),
                from.userAgent()));
  }

  @Override
  public boolean end(SessionId id, Instant now) {
    return sql.changesARow(() -> rows.end(id.value(), now.toEpochMilli()));
  }

  @Override
  public Page<Session> of(MembershipId membership, PageRequest page) {
    return page.cut(
        sql.read(rows::page, membership.value(), page).map(SessionRow.MAPPING::fromRow).toList(),
        Sessions::positionOf);
  }

  @Override
  public Page<Session> in(Permit permit, PageRequest page) {
    String account = permit.tenant().accountId().value();
    return page.cut(
        sql.read(rows::pageOfAccount, account, page).map(SessionRow.MAPPING::fromRow).toList(),
        Sessions::positionOf);
  }

  @Override
  public Stream<Session> coveredBy(LogoutNotice notice) {
    String sid = notice.sid();
    return Lazily.<SessionRow>batches(
            last -> {
              String after = last == null ? "" : last.sid();
              return sql.read(
                  () ->
                      sid != null
                          ? rows.someOfProviderSid(sid, notice.issuer(), after)
                          : rows.someOfProviderSub(
                              requireNonNull(notice.subject()), notice.issuer(), after));
            })
        .map(SessionRow.MAPPING::fromRow);
  }

  public void removeLapsedBefore(Instant cutoff) {
    sql.drain(() -> rows.deleteSomeLapsedBefore(cutoff.toEpochMilli()));
  }
}
