package dev.storekey.application.upgrade;

import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** When each person last signed in to one account, which only its audit trail recorded. */
final class LastLogins {
  private final Map<UserId, Instant> byPerson = new HashMap<>();

  /** Takes the entries in order. */
  void read(Action action, AuditEntry entry) {
    if (action == Action.SESSION_STARTED) {
      entry.person().ifPresent(person -> byPerson.put(new UserId(person.id()), entry.at()));
    }
  }

  void store(AccountId account, Memberships memberships) {
    byPerson.forEach(
        (person, at) -> memberships.apply(account, person, state -> state.noteLogin(at)));
  }
}
