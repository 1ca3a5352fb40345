package dev.storekey.adapters.sql.audit;

import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * No event is ever pending here, because a change and its event are committed together or not at
 * all.
 */
public record SqlPendingEvents() implements PendingEvents {
  @Override
  public Expected expect(AuditEvent event) {
    return new InTransaction(event);
  }

  @Override
  public List<Pending> owed(AccountId account) {
    return List.of();
  }

  @Override
  public Set<AccountId> accountsOwed() {
    return Set.of();
  }

  private record InTransaction(AuditEvent event) implements Expected {
    @Override
    public <T> T around(Supplier<T> change) {
      return change.get();
    }

    @Override
    public void settle() {}

    @Override
    public void abandon() {}
  }
}
