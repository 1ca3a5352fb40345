package dev.storekey.domain.audit;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * The app that an event is by or about. It is plain text, as the rest of an {@link AuditEntry} is.
 *
 * @param onBehalfOf the person for whom the app acted; null if the app is not the event's actor
 */
public record ViaApp(String clientId, @Nullable String onBehalfOf) {
  public static ViaApp actingFor(ClientId app, UserId person) {
    return new ViaApp(app.value(), ActorId.of(person).value());
  }

  /** Null if the app's id is. */
  public static @Nullable ViaApp orNone(@Nullable String clientId, @Nullable String onBehalfOf) {
    return clientId == null ? null : new ViaApp(clientId, onBehalfOf);
  }
}
