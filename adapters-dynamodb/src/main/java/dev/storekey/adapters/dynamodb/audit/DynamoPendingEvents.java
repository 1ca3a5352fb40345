package dev.storekey.adapters.dynamodb.audit;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Set;

/** An account's pending events share a partition, and the index lists every account's. */
public record DynamoPendingEvents(Table table) implements PendingEvents {
  @Override
  public Expected expect(AuditEvent event) {
    return new PendingEvent(table, event);
  }

  @Override
  public List<Pending> owed(AccountId account) {
    return table.partition(Partition.PENDING_EVENTS.key(account.value())).stream()
        .filter(PendingEvent::isDue)
        .flatMap(item -> PendingEvent.ifOwed(table, item).stream())
        .sorted(comparing(pending -> pending.event().at()))
        .toList();
  }

  @Override
  public Set<AccountId> accountsOwed() {
    return table.index().all(PendingEvent.LIST).stream()
        .filter(PendingEvent::isDue)
        .map(item -> new AccountId(Partition.PENDING_EVENTS.idIn(item)))
        .collect(toSet());
  }
}
