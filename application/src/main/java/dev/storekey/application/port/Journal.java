package dev.storekey.application.port;

import dev.storekey.domain.audit.AuditEvent;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where every change is recorded, together with the change itself. */
public interface Journal {

  /** Makes the change, then records the event that its result amounts to, if any. */
  <T> T record(Supplier<T> change, Function<T, Optional<AuditEvent>> event);

  /** For a change that may find nothing to do, and says so. */
  default boolean recordIf(AuditEvent event, BooleanSupplier change) {
    return record(change::getAsBoolean, changed -> Optional.of(event).filter(any -> changed));
  }

  /** For a change that always happens. */
  default void recordAlways(AuditEvent event, Runnable change) {
    recordIf(
        event,
        () -> {
          change.run();
          return true;
        });
  }
}
