package dev.storekey.domain.audit;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which entries to show. A null field matches every entry.
 *
 * @param until is exclusive
 * @param person the address of the person who acted. A token that is named like one is not them.
 */
public record AuditFilter(
    @Nullable ActorId actor,
    @Nullable Action action,
    @Nullable Instant since,
    @Nullable Instant until,
    @Nullable Email person) {

  /** This filter, for the actor with this id or else the person with this address. */
  public AuditFilter by(String field, String who) {
    Optional<ActorId> id = ActorId.tryParse(who);
    Optional<Email> email = id.isPresent() ? Optional.empty() : Email.tryParse(who);
    if (id.isEmpty() && email.isEmpty()) {
      throw Refusal.invalid(
          field, "must be an email address, or an id that begins with user:, token: or api_key:");
    }
    return new AuditFilter(id.orElse(null), action, since, until, email.orElse(null));
  }

  /** {@code addressOf} gives a person's address, for an entry that has no name for its actor. */
  public boolean matches(AuditEntry entry, Function<ActorId, Optional<String>> addressOf) {
    return (actor == null || actor.value().equals(entry.actorId()))
        && (action == null || action.code().equals(entry.action()))
        && (since == null || !entry.at().isBefore(since))
        && (until == null || entry.at().isBefore(until))
        && (person == null || personIn(entry, addressOf).filter(person::isSameAs).isPresent());
  }

  private static Optional<Email> personIn(
      AuditEntry entry, Function<ActorId, Optional<String>> addressOf) {
    return entry
        .person()
        .flatMap(id -> Optional.ofNullable(entry.names().actor()).or(() -> addressOf.apply(id)))
        .flatMap(Email::tryParse);
  }
}
