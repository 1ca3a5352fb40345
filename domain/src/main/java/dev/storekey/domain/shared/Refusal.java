package dev.storekey.domain.shared;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A refused request, with its {@link Reason}. It is an expected outcome rather than a bug, so it
 * has no stack trace.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;
  private final String detail;
  private final transient Map<String, Object> extensions;
  private final transient Map<String, String> notes;

  Refusal(Reason reason, String detail, @Nullable Throwable cause) {
    this(reason, detail, Map.of(), Map.of(), cause);
  }

  private Refusal(
      Reason reason,
      String detail,
      Map<String, Object> extensions,
      Map<String, String> notes,
      @Nullable Throwable cause) {
    super(detail, cause, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.reason = reason;
    this.detail = detail;
    this.extensions = extensions;
    this.notes = notes;
  }

  /** Refuses the value of one field, as in {@code invalid("name", "must not be empty")}. */
  public static Refusal invalid(String field, String problem) {
    return Reason.INVALID_REQUEST.because(field + " " + problem + ".").with("field", field);
  }

  /** The result of the attempt, or empty if it is refused. An outage is still thrown. */
  public static <T> Optional<T> orEmpty(Supplier<T> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (Refusal refusal) {
      if (refusal.isOutage()) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** Adds a machine-readable detail: text, a number, a list of text, or null. */
  public Refusal with(String name, @Nullable Object extension) {
    Map<String, Object> more = new LinkedHashMap<>(extensions);
    more.put(name, extension);
    return new Refusal(reason, detail, Collections.unmodifiableMap(more), notes, getCause());
  }

  /** Adds a field for the operator's log, which the caller never sees. An earlier value stays. */
  public Refusal noting(String field, String value) {
    Map<String, String> more = new HashMap<>(notes);
    more.putIfAbsent(field, value);
    return new Refusal(reason, detail, extensions, Map.copyOf(more), getCause());
  }

  public Map<String, String> notes() {
    return notes;
  }

  /**
   * Whether the store or another service was unavailable, in which case the refusal says nothing
   * about whether the request was allowed.
   */
  public boolean isOutage() {
    return reason == Reason.STORE_UNAVAILABLE || reason == Reason.UPSTREAM_UNAVAILABLE;
  }

  public Reason reason() {
    return reason;
  }

  public String detail() {
    return detail;
  }

  public Map<String, Object> extensions() {
    return extensions;
  }

  /** The detail, less its closing advice to try again, for a reader who is not the caller. */
  public String detailWithoutRetryAdvice() {
    return detail().replaceFirst(" (Try again shortly|Repeat the request)\\.$", "");
  }
}
