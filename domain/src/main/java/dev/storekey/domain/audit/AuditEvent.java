package dev.storekey.domain.audit;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change to an account.
 *
 * @param actor absent where no actor made the change
 * @param jwtId the {@code jti} of the session JWT that was used, if one was
 * @param names those that are known already. The journal looks up the rest after the change, so a
 *     change that deletes its target must give the target's.
 */
public record AuditEvent(
    AccountId account,
    Instant at,
    Source source,
    @Nullable ActorId actor,
    @Nullable JwtId jwtId,
    Action action,
    String target,
    DisplayNames names,
    @Nullable Via via) {

  /** An event with no names. */
  public AuditEvent(
      AccountId account,
      Instant at,
      Source source,
      @Nullable ActorId actor,
      @Nullable JwtId jwtId,
      Action action,
      String target) {
    this(account, at, source, actor, jwtId, action, target, DisplayNames.NONE, null);
  }

  public AuditEvent withNames(DisplayNames known) {
    return new AuditEvent(account, at, source, actor, jwtId, action, target, known, via);
  }

  public AuditEvent through(@Nullable Via which) {
    return new AuditEvent(account, at, source, actor, jwtId, action, target, names, which);
  }

  /** With this name for its target. */
  public AuditEvent about(@Nullable String name) {
    return withNames(new DisplayNames(names.actor(), name));
  }

  /** With a person's address as the name of its target. */
  public AuditEvent about(@Nullable Email person) {
    return about(person == null ? null : person.value());
  }

  /** An API key is given by its id, for which the journal looks up a name. */
  private AuditEvent withNameOf(Actor doer) {
    String name = doer instanceof LegacyActor key ? key.keyId() : doer.display().orElse(null);
    return withNames(new DisplayNames(name, names.target()));
  }

  /** A change that no actor made. */
  public static AuditEvent from(
      Source source, AccountId account, Action action, String target, Instant at) {
    return new AuditEvent(account, at, source, null, null, action, target);
  }

  public static AuditEvent by(Actor actor, Action action, String target, Instant at) {
    JwtId jwtId = actor.jwtId().orElse(null);
    return new AuditEvent(
            actor.tenant().accountId(), at, Source.API, actor.id(), jwtId, action, target)
        .withNameOf(actor)
        .through(actor.app().map(use -> Via.actingFor(use.client(), use.person())).orElse(null));
  }

  /** Something that the server does by itself, or at one of its own commands. */
  public static AuditEvent byService(AccountId account, Action action, String target, Instant at) {
    return from(Source.SERVICE, account, action, target, at);
  }

  /**
   * Something that the platform does to an account. It names the person or the key that does it.
   */
  public static AuditEvent by(
      PlatformCaller caller, AccountId account, Action action, String target, Instant at) {
    return caller
        .person()
        .map(
            person ->
                new AuditEvent(
                        account, at, Source.API, person.id(), person.login().jwt(), action, target)
                    .withNameOf(person))
        .orElseGet(
            () ->
                byService(account, action, target, at)
                    .withNames(new DisplayNames(caller.keyName().orElse(null), null)));
  }

  public static AuditEvent byDirectory(
      AccountId account, Action action, String target, Instant at) {
    return from(Source.DIRECTORY, account, action, target, at);
  }

  public static AuditEvent byScim(AccountId account, Action action, String target, Instant at) {
    return from(Source.SCIM, account, action, target, at);
  }

  /** Something done to a session by its holder, who need not have presented a JWT. */
  public static AuditEvent byHolder(
      AccountId account,
      UserId user,
      @Nullable JwtId jwtId,
      Action action,
      SessionId session,
      Instant at) {
    return new AuditEvent(
        account, at, Source.API, ActorId.of(user), jwtId, action, session.value());
  }

  /**
   * An action by a caller who proved who they are on a route that builds no {@link Actor}, such as
   * the OAuth token endpoint.
   */
  public static AuditEvent by(
      AccountId account, ActorId actor, Action action, String target, Instant at) {
    return new AuditEvent(account, at, Source.API, actor, null, action, target);
  }

  public static AuditEvent byLeakReport(AccountId account, String tokenId, Instant at) {
    return from(Source.LEAK_REPORT, account, Action.TOKEN_REVOKED, tokenId, at);
  }
}
