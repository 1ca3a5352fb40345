package dev.storekey.domain.audit;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * The app or the token through which an event came about. It is plain text, as the rest of an
 * {@link AuditEntry} is.
 *
 * @param clientId the app that the event is by or about, if any
 * @param onBehalfOf the person whose token or app is the event's actor, if one is
 */
public record Via(@Nullable String clientId, @Nullable String onBehalfOf) {
  public static Via actingFor(ClientId app, UserId person) {
    return new Via(app.value(), ActorId.of(person).value());
  }

  /** Null if both are. */
  public static @Nullable Via orNone(@Nullable String clientId, @Nullable String onBehalfOf) {
    return clientId == null && onBehalfOf == null ? null : new Via(clientId, onBehalfOf);
  }
}
