package dev.storekey.domain.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Proof that the caller acts for the platform: its back end, or a person who runs it. It is not an
 * {@link Actor}: it belongs to no account and holds no scope. Only authentication builds one.
 */
public final class Operator {
  private final @Nullable SessionActor person;

  /** The platform's back end. */
  public Operator() {
    this.person = null;
  }

  public Operator(SessionActor person) {
    this.person = person;
  }

  /** Who it is, for the audit trail; empty for the back end. */
  public Optional<SessionActor> person() {
    return Optional.ofNullable(person);
  }
}
