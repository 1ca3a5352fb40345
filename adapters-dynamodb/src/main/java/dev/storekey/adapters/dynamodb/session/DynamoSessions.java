package dev.storekey.adapters.dynamodb.session;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.PointerList;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Pointers list a membership's sessions and an account's. A pointer is kept a little longer than
 * its session, so that few renewals have to write it again.
 */
public record DynamoSessions(Table table) implements Sessions {
  public static final Mapping<Session> MAPPING =
      SessionMappings.SESSION.storedAs(
          Layout.SAME.renaming("sub", "user_id").renaming("role_at_login", "role"));

  private static final String NOT_ENDED = "attribute_not_exists(#ended_at)";

  private static final String POINTER_UNTIL = "pointer_until";
  private static final Duration POINTER_MARGIN = Duration.ofDays(1);

  @Override
  public void add(Session session) {
    Instant pointerUntil = pointTo(session);
    table.write(
        expiring(Write.create(Key.of(session.id())).storing(MAPPING, session), session.expiresAt())
            .set(POINTER_UNTIL, pointerUntil));
  }

  @Override
  public Optional<Session> find(SessionId id) {
    return table.get(Key.of(id)).map(MAPPING::read);
  }

  @Override
  public boolean extend(SessionId id, Instant expiresAt, Renewal renewal) {
    return renew(noting(extension(id, expiresAt), renewal)).written()
        || table.write(noting(Write.change("renew", Key.of(id)), renewal).when(NOT_ENDED));
  }

  @Override
  public boolean rotate(SessionId id, long generation, Renewal renewal, Instant expiresAt) {
    return renew(noting(rotation(id, generation, renewal.at(), expiresAt), renewal)).written();
  }

  @Override
  public boolean end(SessionId id, Instant now) {
    return table.write(Write.change("end", Key.of(id)).when(NOT_ENDED).set("ended_at", now));
  }

  @Override
  public Page<Session> of(MembershipId membership, PageRequest page) {
    return named(listOf(membership)).page(page);
  }

  @Override
  public Page<Session> in(Permit permit, PageRequest page) {
    return named(listOf(permit.tenant().accountId())).page(page);
  }

  @Override
  public Stream<Session> coveredBy(LogoutNotice notice) {
    return new SignOnPointers(table)
        .candidatesFor(notice)
        .flatMap(key -> table.get(key).stream())
        .map(MAPPING::read);
  }

  /** Makes a write that may extend the session, and sees that its pointer lasts as long. */
  private Table.Outcome renew(Write write) {
    Table.Outcome outcome = table.attempt(write);
    outcome
        .item()
        .filter(
            item ->
                outcome.written() && item.numberOrZero(POINTER_UNTIL) < item.number("expires_at"))
        .ifPresent(this::keepPointer);
    return outcome;
  }

  private void keepPointer(Item item) {
    try {
      table.write(
          Write.change("point", item.key()).set(POINTER_UNTIL, pointTo(MAPPING.read(item))));
    } catch (Refusal e) {
      // The renewal is stored, so its reply must not be lost. The next one tries this again.
    }
  }

  /**
   * Writes the session's pointers, and returns the time until which they are sure to be kept. Those
   * that a logout follows last a further lifetime, in case a renewal fails to extend them.
   */
  public Instant pointTo(Session session) {
    Instant until = session.expiresAt().plus(POINTER_MARGIN);
    Instant longer = until.plus(Duration.between(session.lastSeen().at(), until));
    addPointer(listOf(session.account()), session, until);
    addPointer(listOf(session.holder().membership()), session, longer);
    new SignOnPointers(table).add(session, longer);
    return until;
  }

  private void addPointer(String list, Session session, Instant until) {
    table.write(
        named(list)
            .pointerTo(session, Key.of(session.id()))
            .set("account_id", session.account().value())
            .keptUntil(until));
  }

  private PointerList<Session> named(String list) {
    return new PointerList<>(
        table, list, item -> Optional.of(MAPPING.read(item)), Sessions::positionOf);
  }

  public static String listOf(AccountId account) {
    return "ACCOUNTSESSIONS#" + account.value();
  }

  private static Write extension(SessionId id, Instant expiresAt) {
    return expiring(Write.change("extend", Key.of(id)), expiresAt)
        .when(NOT_ENDED)
        .when("#expires_at < ?", expiresAt);
  }

  private static Write rotation(SessionId id, long generation, Instant now, Instant expiresAt) {
    return expiring(new Write("rotate", Key.of(id)), expiresAt)
        .when(NOT_ENDED)
        .when("#generation = ?", generation)
        .set("generation", generation + 1)
        .set("rotated_at", now);
  }

  private static Write noting(Write write, Renewal renewal) {
    return write
        .set("renewed_at", renewal.at())
        .set("renewed_address", renewal.device().address())
        .set("renewed_user_agent", renewal.device().userAgent());
  }

  private static Write expiring(Write write, Instant expiresAt) {
    return write.set("expires_at", expiresAt).keptUntil(expiresAt.plus(KeepFor.SESSIONS));
  }

  private static String listOf(MembershipId membership) {
    return "SESSIONS#" + membership.value();
  }
}
