package dev.storekey.application.mapping;

import dev.storekey.domain.account.AssignedRole;
import java.time.Instant;
import java.util.List;

/** The types that a field can have. Each store has its own form for each. */
public enum FieldType {
  /** A {@link String}. */
  TEXT,
  /** A {@link Long}. */
  NUMBER,
  /** A {@link Boolean}. */
  FLAG,
  /** An {@link Instant}. */
  TIME,
  /** A {@link List} of text. */
  LIST,
  /** An {@link AssignedRole}. */
  ROLE;

  public static FieldType of(Object value) {
    if (value instanceof String) {
      return TEXT;
    }
    if (value instanceof Long) {
      return NUMBER;
    }
    if (value instanceof Boolean) {
      return FLAG;
    }
    if (value instanceof Instant) {
      return TIME;
    }
    if (value instanceof List) {
      return LIST;
    }
    if (value instanceof AssignedRole) {
      return ROLE;
    }
    throw new IllegalArgumentException("A field cannot hold a " + value.getClass());
  }
}
