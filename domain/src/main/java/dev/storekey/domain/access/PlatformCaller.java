package dev.storekey.domain.access;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An authenticated caller who acts for the platform: a service key, or a person who runs it. It is
 * not an {@link Actor}: it belongs to no account and holds no scope. Only authentication builds
 * one.
 */
public sealed class PlatformCaller permits PlatformReader {
  private final @Nullable ServiceKey key;
  private final @Nullable SessionActor person;

  PlatformCaller(@Nullable ServiceKey key, @Nullable SessionActor person) {
    this.key = key;
    this.person = person;
  }

  /** A key that may neither read nor change accounts. */
  public PlatformCaller(ServiceKey key) {
    this(key, null);
  }

  /** Refuses anybody but a service key that has this right. */
  public final void require(ServiceRight right) {
    if (key == null || !key.allows(right)) {
      throw lacks(right);
    }
  }

  public final PlatformReader requireReader() {
    if (this instanceof PlatformReader reader) {
      return reader;
    }
    throw lacks(ServiceRight.READ);
  }

  public final Operator requireOperator() {
    if (this instanceof Operator operator) {
      return operator;
    }
    throw lacks(ServiceRight.ADMIN);
  }

  /** Empty for a person. */
  public final Optional<String> keyName() {
    return Optional.ofNullable(key).map(ServiceKey::name);
  }

  /**
   * The resource for which it asks about a token, having named this one or none. A key that is
   * bound to one asks for no other.
   */
  public final @Nullable ResourceUri resourceAsked(@Nullable ResourceUri named) {
    ResourceUri bound = key == null ? null : key.resource();
    if (bound == null || named == null) {
      return bound == null ? named : bound;
    }
    return bound.equals(named) ? bound : null;
  }

  /** Empty for a service key. */
  public final Optional<SessionActor> person() {
    return Optional.ofNullable(person);
  }

  private Refusal lacks(ServiceRight right) {
    return Reason.INSUFFICIENT_SCOPE
        .because(
            "This needs a service key with the right "
                + right.code()
                + ", which "
                + keyName().orElse("a person")
                + " lacks.")
        .with("missing_scopes", List.of(right.code()));
  }
}
