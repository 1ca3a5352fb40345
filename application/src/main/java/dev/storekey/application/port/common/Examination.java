package dev.storekey.application.port.common;

import java.util.function.Supplier;

/**
 * The examination of a credential, once enough of it has been done to know what the rest takes.
 *
 * @param rest does the rest, and gives the result
 */
public record Examination<T>(Effort effort, Supplier<T> rest) {

  /** An examination that has nothing left to do. */
  public static <T> Examination<T> finished(T result) {
    return new Examination<>(Effort.SLIGHT, () -> result);
  }

  public T finish() {
    return rest.get();
  }
}
