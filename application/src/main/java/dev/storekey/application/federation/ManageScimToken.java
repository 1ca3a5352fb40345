package dev.storekey.application.federation;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets an owner see their account's connection, and manage its one SCIM token. */
public final class ManageScimToken {
  private final SsoConnections connections;
  private final ScimUsers users;
  private final Memberships memberships;
  private final FederationSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /**
   * A connection, as its account's owner sees it.
   *
   * @param holds whether there is a token, and its holder is an owner. If not, another owner can
   *     adopt it.
   * @param users how many the provider has sent
   */
  public record State(SsoConnection connection, boolean holds, long users) {}

  /** A token, and whether its holder is an owner. */
  public record Listed(ScimToken token, boolean holds) {}

  public ManageScimToken(
      SsoConnections connections,
      ScimUsers users,
      Memberships memberships,
      FederationSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.connections = connections;
    this.users = users;
    this.memberships = memberships;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Empty if the account has no connection. */
  public Optional<State> state(SessionActor actor) {
    return connections
        .of(actor.requireOwner().tenant().accountId())
        .map(
            connection ->
                new State(
                    connection,
                    memberships.isScimTokenBacked(connection),
                    users.slice(connection, 0, 0).total()));
  }

  /**
   * Whether the caller is an owner, who must be told that the SCIM token's holder no longer is one.
   */
  public boolean isOrphanedFor(Actor actor) {
    return actor.isOwner()
        && connections
            .of(actor.tenant().accountId())
            .filter(
                connection ->
                    connection.scimToken() != null && !memberships.isScimTokenBacked(connection))
            .isPresent();
  }

  public Listed get(SessionActor actor) {
    SsoConnection connection = connectionOf(actor);
    return new Listed(tokenOf(connection), memberships.isScimTokenBacked(connection));
  }

  /** Replaces the last token, and returns the only copy of the new one's text. */
  public Secret create(SessionActor actor) {
    SsoConnection connection = connectionOf(actor);
    Secret text = ScimToken.generate(connection.id(), entropy);
    return store(
            actor,
            connection,
            new ScimToken(text.hash(), Holder.of(actor), clock.instant()),
            Action.SCIM_TOKEN_CREATED)
        ? text
        : create(actor);
  }

  /**
   * Makes the caller the token's holder, so that it keeps working if the previous holder leaves.
   */
  public Listed adopt(SessionActor actor) {
    SsoConnection connection = connectionOf(actor);
    ScimToken adopted = tokenOf(connection).heldBy(Holder.of(actor));
    return adopted.equals(connection.scimToken())
            || store(actor, connection, adopted, Action.SCIM_TOKEN_ADOPTED)
        ? new Listed(adopted, true)
        : adopt(actor);
  }

  /** The users that it has sent stay. A repeat is no error. */
  public void revoke(SessionActor actor) {
    SsoConnection connection = connectionOf(actor);
    if (connection.scimToken() != null
        && !store(actor, connection, null, Action.SCIM_TOKEN_REVOKED)) {
      revoke(actor);
    }
  }

  private boolean store(
      SessionActor actor, SsoConnection connection, @Nullable ScimToken token, Action action) {
    return journal.recordIf(
        AuditEvent.by(actor, action, connection.id().value(), clock.instant()),
        () ->
            connections.replace(
                    connection, connection.withScimToken(token), /* needsOwner= */ false)
                == SsoConnections.Outcome.REPLACED);
  }

  private SsoConnection connectionOf(SessionActor actor) {
    AccountId account = actor.requireOwner().tenant().accountId();
    settings.requireAvailable();
    return connections
        .of(account)
        .orElseThrow(
            () ->
                Reason.NOT_FOUND.because(
                    "SCIM is for a workspace that has its own identity provider. Ask your platform to connect yours."));
  }

  private static ScimToken tokenOf(SsoConnection connection) {
    return Optional.ofNullable(connection.scimToken())
        .orElseThrow(() -> Reason.NOT_FOUND.because("This workspace has no SCIM token."));
  }
}
