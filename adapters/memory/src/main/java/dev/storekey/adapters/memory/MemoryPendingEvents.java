package dev.storekey.adapters.memory;

import static java.util.stream.Collectors.toSet;

import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * An event is owed if its change returned and its request then failed. A crash needs no care, since
 * it loses the change too.
 */
final class MemoryPendingEvents implements PendingEvents {
  private final Queue<Pending> owed = new ConcurrentLinkedQueue<>();

  @Override
  public Expected expect(AuditEvent event) {
    return new Expected() {
      private boolean changed;

      @Override
      public AuditEvent event() {
        return event;
      }

      @Override
      public <T> T around(Supplier<T> change) {
        T result = change.get();
        changed = true;
        return result;
      }

      @Override
      public void settle() {
        owed.remove(this);
      }

      @Override
      public void abandon() {
        if (changed) {
          owed.add(this);
        }
      }
    };
  }

  @Override
  public List<Pending> owed(AccountId account) {
    return owed.stream().filter(pending -> pending.event().account().equals(account)).toList();
  }

  @Override
  public Set<AccountId> accountsOwed() {
    return owed.stream().map(pending -> pending.event().account()).collect(toSet());
  }
}
