package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.KeepFor;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Sessions;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

final class DynamoSessions implements Sessions {
  private static final String NOT_ENDED = "attribute_not_exists(#ended_at)";

  private final Table table;

  DynamoSessions(Table table) {
    this.table = table;
  }

  @Override
  public void add(Session session) {
    Optional<Refreshing> refreshing = Optional.ofNullable(session.refreshing());
    table.write(
        listOf(session.holder().membership())
            .add(expiring(Write.create(Key.of(session.id())), session.expiresAt()), session)
            .set("sid", session.id().value())
            .set("kind", session.kind().name())
            .set("account_id", session.account().value())
            .set("user_id", session.holder().user().value())
            .set("membership_id", session.holder().membership().value())
            .set("address", session.device().address())
            .set("user_agent", session.device().userAgent())
            .set("key_epoch", session.keyEpoch())
            .set("started_at", session.startedAt())
            .set("ended_at", session.endedAt())
            .set("generation", refreshing.map(Refreshing::generation).orElse(null))
            .set("rotated_at", refreshing.map(Refreshing::rotatedAt).orElse(null))
            .set("scopes", refreshing.map(each -> Scope.namesOf(each.scopes())).orElse(null))
            .set("email", refreshing.map(Refreshing::email).map(Email::value).orElse(null)));
  }

  @Override
  public Optional<Session> find(SessionId id) {
    return table.get(Key.of(id)).map(DynamoSessions::read);
  }

  @Override
  public boolean extend(SessionId id, Instant expiresAt) {
    Write write =
        expiring(Write.change("extend", Key.of(id)), expiresAt)
            .when(NOT_ENDED)
            .when("#expires_at < ?", expiresAt);
    Table.Outcome outcome = table.attempt(write);
    // If the write failed but the session has not ended, another renewal has already extended it
    // at least as far.
    return outcome.written() || outcome.item().filter(item -> !item.has("ended_at")).isPresent();
  }

  @Override
  public boolean rotate(SessionId id, long generation, Instant now, Instant expiresAt) {
    return table.write(
        expiring(new Write("rotate", Key.of(id)), expiresAt)
            .when(NOT_ENDED)
            .when("#generation = ?", generation)
            .set("generation", generation + 1)
            .set("rotated_at", now));
  }

  @Override
  public boolean end(SessionId id, Instant now) {
    return table.write(Write.change("end", Key.of(id)).when(NOT_ENDED).set("ended_at", now));
  }

  @Override
  public List<Session> of(MembershipId membership) {
    return table.listed(listOf(membership).name()).stream().map(DynamoSessions::read).toList();
  }

  @Override
  public Page<Session> of(MembershipId membership, PageRequest page) {
    return listOf(membership).page(page);
  }

  private static Write expiring(Write write, Instant expiresAt) {
    return write.set("expires_at", expiresAt).keptUntil(expiresAt.plus(KeepFor.SESSIONS));
  }

  private IndexedList<Session> listOf(MembershipId membership) {
    return new IndexedList<>(
        table, "SESSIONS#" + membership.value(), DynamoSessions::read, Sessions::positionOf);
  }

  private static Session read(Item item) {
    return new Session(
        new SessionId(item.text("sid")),
        SessionKind.valueOf(item.text("kind")),
        new AccountId(item.text("account_id")),
        item.holder("user_id"),
        new Device(item.text("address"), item.text("user_agent")),
        item.number("key_epoch"),
        item.time("started_at"),
        item.time("expires_at"),
        item.optionalTime("ended_at"),
        item.has("generation") ? refreshingIn(item) : null);
  }

  private static Refreshing refreshingIn(Item item) {
    Email email = item.has("email") ? new Email(item.text("email")) : null;
    return new Refreshing(
        item.number("generation"),
        item.time("rotated_at"),
        Scope.named(item.texts("scopes")),
        email);
  }
}
