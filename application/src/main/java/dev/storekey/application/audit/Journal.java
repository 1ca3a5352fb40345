package dev.storekey.application.audit;

import dev.storekey.domain.audit.AuditEvent;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Makes a change and records it in the audit trail. */
public interface Journal {

  /**
   * Makes the change, then records the event, if any, that {@code event} derives from its result.
   *
   * @param expected is recorded instead if the change takes effect and its result is lost, as in a
   *     crash
   */
  <T> T record(AuditEvent expected, Supplier<T> change, Function<T, Optional<AuditEvent>> event);

  /** Runs the change, and records the event only if the result shows that the change was made. */
  default <T> T recordIf(AuditEvent event, Supplier<T> change, Predicate<T> made) {
    return record(event, change, result -> Optional.of(event).filter(any -> made.test(result)));
  }

  /** Runs the change, and records the event only if the change returns true. */
  default boolean recordIf(AuditEvent event, BooleanSupplier change) {
    return recordIf(event, change::getAsBoolean, changed -> changed);
  }

  /** Runs the change, and then records the event. */
  default void recordAlways(AuditEvent event, Runnable change) {
    recordIf(
        event,
        () -> {
          change.run();
          return true;
        });
  }
}
