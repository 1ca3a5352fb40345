package dev.storekey.adapters.dynamodb.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.stream.Stream;

/**
 * Finds sessions by their sign-in at an identity provider. The index would not do, since a logout
 * must see every session that has begun.
 */
record SignOnPointers(Table table) {

  /** Call this before writing the session. A pointer whose session does not exist is skipped. */
  void add(Session session, Instant until) {
    ProviderSession origin = session.origin();
    if (origin != null) {
      add(Key.sessionsWith(origin.issuer(), "sub", origin.subject()), session, until);
      String sid = origin.sid();
      if (sid != null) {
        add(Key.sessionsWith(origin.issuer(), "sid", sid), session, until);
      }
    }
  }

  Stream<Key> candidatesFor(LogoutNotice notice) {
    String sid = notice.sid();
    String partition =
        sid != null
            ? Key.sessionsWith(notice.issuer(), "sid", sid)
            : Key.sessionsWith(notice.issuer(), "sub", requireNonNull(notice.subject()));
    return table
        .partition(partition, "", PageRequest.DEFAULT_LIMIT)
        .map(pointer -> Key.of(new SessionId(pointer.text(Key.SORT))));
  }

  private void add(String partition, Session session, Instant until) {
    table.write(
        new Write("put", new Key(partition, session.id().value()))
            .set("account_id", session.account().value())
            .keptUntil(until));
  }
}
