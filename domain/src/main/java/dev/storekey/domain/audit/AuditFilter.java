package dev.storekey.domain.audit;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which entries to show. A null field matches every entry.
 *
 * @param until is exclusive
 * @param person the address of the person who acted, or whose token or app did. A token that is
 *     named like one is not them.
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

  /** What the trail's reader can look up, for an entry that does not say it. */
  public interface People {
    /** Whose token the actor is, if anybody's. */
    Optional<ActorId> behind(ActorId actor);

    Optional<String> addressOf(ActorId person);
  }

  public boolean matches(AuditEntry entry, People people) {
    return (action == null || action.code().equals(entry.action()))
        && (since == null || !entry.at().isBefore(since))
        && (until == null || entry.at().isBefore(until))
        && (actor == null
            || actor.value().equals(entry.actorId())
            || (actor.type() == PrincipalType.CONSOLE_USER
                && holderIn(entry, people).filter(actor::equals).isPresent()))
        && (person == null
            || addressIn(entry, people)
                .flatMap(Email::tryParse)
                .filter(person::isSameAs)
                .isPresent());
  }

  private static Optional<String> addressIn(AuditEntry entry, People people) {
    return entry
        .person()
        .flatMap(id -> Optional.ofNullable(entry.names().actor()).or(() -> people.addressOf(id)))
        .or(() -> holderIn(entry, people).flatMap(people::addressOf));
  }

  /** Entries from before 0.3.0 do not say whose a token was. */
  private static Optional<ActorId> holderIn(AuditEntry entry, People people) {
    return Optional.ofNullable(entry.onBehalfOf())
        .flatMap(ActorId::tryParse)
        .or(
            () ->
                Optional.ofNullable(entry.actorId())
                    .flatMap(ActorId::tryParse)
                    .flatMap(people::behind));
  }
}
