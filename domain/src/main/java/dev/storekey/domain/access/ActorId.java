package dev.storekey.domain.access;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;

/**
 * Identifies a caller, written as {@code prefix:id}. The text is split at the first colon, so an id
 * may contain colons.
 */
public record ActorId(PrincipalType type, String id) implements Author {
  private static final int MAX_ID_LENGTH = 255;

  public ActorId {
    Text.id("actor_id", id, MAX_ID_LENGTH);
  }

  public static ActorId of(UserId user) {
    return new ActorId(PrincipalType.CONSOLE_USER, user.value());
  }

  public static ActorId parse(String text) {
    int colon = text.indexOf(':');
    return PrincipalType.withPrefix(text.substring(0, Math.max(colon, 0)))
        .map(type -> new ActorId(type, text.substring(colon + 1)))
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "actor_id", "must begin with user:, token:, api_key: or shopify_user:"));
  }

  /** Empty for text that is no actor id. */
  public static Optional<ActorId> tryParse(String text) {
    return Refusal.orEmpty(() -> parse(text));
  }

  @Override
  public String value() {
    return type.prefix() + ":" + id;
  }
}
