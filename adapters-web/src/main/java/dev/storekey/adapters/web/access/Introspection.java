package dev.storekey.adapters.web.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.access.Actor;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The reply for a valid credential: RFC 7662's fields, followed by those of {@link ActorContext}.
 * {@code exp} is left out for a legacy key.
 */
@SnakeCase
record Introspection(
    boolean active,
    String tokenType,
    String scope,
    String sub,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long exp,
    @JsonUnwrapped ActorContext context) {
  /** It gives no reason. */
  static final Map<String, Boolean> INACTIVE = Map.of("active", false);

  static Introspection of(Actor actor) {
    ActorContext context = ActorContext.of(actor);
    return new Introspection(
        true,
        "Bearer",
        String.join(" ", context.scopes()),
        context.actorId(),
        actor.expiresAt().map(Instant::getEpochSecond).orElse(null),
        context);
  }
}
