package dev.storekey.adapters.web.access;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.AppUse;
import dev.storekey.domain.shared.ResourceUri;
import java.util.Map;

/** The replies of introspection. */
final class Introspection {
  /** It gives no reason. */
  static final Map<String, Boolean> INACTIVE = Map.of("active", false);

  private Introspection() {}

  /**
   * RFC 7662's fields, followed by those of {@link ActorContext}. A legacy key has no {@code exp}.
   */
  static byte[] of(Actor actor) {
    ActorContext context = ActorContext.of(actor);
    return FlatJson.of(
        json -> {
          json.writeBooleanField("active", true);
          json.writeStringField("token_type", "Bearer");
          json.writeStringField("scope", String.join(" ", context.scopes()));
          json.writeStringField("sub", context.actorId());
          if (actor.expiresAt().isPresent()) {
            json.writeNumberField("exp", actor.expiresAt().get().getEpochSecond());
          }
          ResourceUri audience = actor.app().map(AppUse::resource).orElse(null);
          if (audience != null) {
            json.writeStringField("aud", audience.value());
          }
          context.writeTo(json);
        });
  }
}
