package dev.storekey.application.audit;

import dev.storekey.application.port.store.Store;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.AuditTarget;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;
import java.util.Optional;

/** Finds what an event's actor and target are called now. It looks in one account only. */
public final class LookUpNames {
  private final Store store;

  public LookUpNames(Store store) {
    this.store = store;
  }

  /** The event, with whichever of its names it lacks, and with the person whose token made it. */
  AuditEvent complete(AuditEvent event) {
    AccountId account = event.account();
    ActorId actor = event.actor();
    DisplayNames given = event.names();
    Optional<String> actorName = Optional.ofNullable(given.actor());
    if (actor != null) {
      actorName =
          actor.type() == PrincipalType.API_KEY
              ? actorName.map(id -> keyName(account, id).orElse(id))
              : actorName.or(() -> ofActor(account, actor));
    }
    AuditEvent named =
        event.withNames(
            new DisplayNames(
                actorName.orElse(null),
                Optional.ofNullable(given.target())
                    .or(() -> ofTarget(account, event.action(), event.target()))
                    .orElse(null)));
    return actor == null || event.via() != null
        ? named
        : named.through(
            Via.orNone(null, personBehind(account, actor).map(ActorId::value).orElse(null)));
  }

  /**
   * Whose token the actor is. Empty for a service account's or a CI job's, and for any other actor.
   */
  Optional<ActorId> personBehind(AccountId account, ActorId actor) {
    return Optional.of(actor)
        .filter(any -> actor.type() == PrincipalType.CLI_TOKEN)
        .flatMap(any -> tokenIn(account, actor.id()))
        .flatMap(CliToken::person)
        .map(ActorId::of);
  }

  Optional<String> ofActor(AccountId account, ActorId actor) {
    return switch (actor.type()) {
      case CONSOLE_USER -> addressOf(account, new UserId(actor.id()));
      case CLI_TOKEN -> tokenName(account, actor.id());
      case API_KEY, SHOPIFY_USER -> Optional.empty();
    };
  }

  /** A stored target may have been tampered with, so an id that is not well formed has no name. */
  Optional<String> ofTarget(AccountId account, Action action, String target) {
    return AuditTarget.parse(action, target)
        .flatMap(parsed -> Refusal.orEmpty(() -> nameOf(account, parsed)))
        .flatMap(name -> name);
  }

  private Optional<String> nameOf(AccountId account, AuditTarget target) {
    String id = target.id();
    return switch (target.kind()) {
      case MEMBER, PERSON -> addressOf(account, new UserId(id));
      case SESSION ->
          store
              .sessions()
              .find(new SessionId(id))
              .flatMap(session -> addressOf(account, session.holder().user()));
      case TOKEN -> tokenName(account, id);
      case TRUST -> store.trusts().find(account, id).map(Trust::name);
      case INVITE ->
          store
              .invites()
              .find(id)
              .filter(invite -> invite.account().equals(account))
              .map(Invite::terms)
              .map(Invite.Terms::email)
              .map(Email::value);
      case LEGACY_KEY -> keyName(account, id);
      case SCIM_USER, SERVICE_ACCOUNT -> target.part("name");
      case TERMINAL -> Optional.of(id);
      case CUSTOM_ROLE, SETTINGS, DEPLOY_REQUEST, RULES, CONNECTION, PLAIN -> Optional.empty();
    };
  }

  private Optional<String> addressOf(AccountId account, UserId person) {
    return store
        .membershipStates()
        .member(account, person)
        .map(Membership::email)
        .map(Email::value);
  }

  private Optional<String> keyName(AccountId account, String id) {
    return store
        .importedKeys()
        .find(new LegacyKeyId(id))
        .filter(
            key ->
                key.key()
                    .owner()
                    .equals(new KnownAccounts(store.accounts()).get(account).systemId()))
        .map(ImportedKey::name);
  }

  private Optional<String> tokenName(AccountId account, String id) {
    return tokenIn(account, id).map(CliToken::name);
  }

  private Optional<CliToken> tokenIn(AccountId account, String id) {
    return TokenId.tryParse(id)
        .flatMap(store.cliTokens()::find)
        .filter(token -> token.grant().account().equals(account));
  }
}
