package dev.storekey.domain.settings;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.MembershipId;
import org.jspecify.annotations.Nullable;

/**
 * Who has asked for a deploy.
 *
 * @param membership set for a person who asked with a session
 * @param keyId set for a legacy key
 */
public record Requester(
    ActorId id,
    @Nullable String display,
    @Nullable MembershipId membership,
    @Nullable String keyId) {
  public static Requester of(Actor actor) {
    return new Requester(
        actor.id(),
        actor.display().orElse(null),
        actor instanceof SessionActor person ? person.login().membership() : null,
        actor instanceof LegacyActor key ? key.keyId() : null);
  }
}
