package dev.storekey.application.fake;

import dev.storekey.application.port.Journal;
import dev.storekey.domain.audit.AuditEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the events in a list. */
public final class FakeJournal implements Journal {
  public final List<AuditEvent> events = new CopyOnWriteArrayList<>();

  @Override
  public <T> T record(Supplier<T> change, Function<T, Optional<AuditEvent>> event) {
    T result = change.get();
    event.apply(result).ifPresent(events::add);
    return result;
  }
}
