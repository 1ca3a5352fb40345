package dev.storekey.application.token;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.util.Optional;

/** Ends a SCIM token for whoever shows its text, which proves that they have it. */
public final class RevokeScimToken {
  private final SsoConnections connections;
  private final Journal journal;
  private final InstantSource clock;

  public RevokeScimToken(SsoConnections connections, Journal journal, InstantSource clock) {
    this.connections = connections;
    this.journal = journal;
    this.clock = clock;
  }

  /**
   * The connection that the text names. The text may have space around it, and may be of an ended
   * token.
   */
  Optional<SsoConnection> connectionIn(Secret found) {
    return ScimToken.connectionIn(stripped(found)).flatMap(connections::find);
  }

  static boolean isClaimedBy(Secret found) {
    return ScimToken.connectionIn(stripped(found)).isPresent();
  }

  /** False if nothing was revoked. */
  boolean revoke(Secret found, Source source) {
    SsoConnection connection = connectionIn(found).orElse(null);
    ScimToken token = connection == null ? null : connection.scimToken();
    if (connection == null || token == null || !token.secretHash().matches(stripped(found))) {
      return false;
    }
    return journal.recordIf(
            AuditEvent.from(
                source,
                connection.account(),
                Action.SCIM_TOKEN_REVOKED,
                connection.id().value(),
                clock.instant()),
            () ->
                connections.replace(
                        connection, connection.withScimToken(null), /* needsOwner= */ false)
                    == SsoConnections.Outcome.REPLACED)
        || revoke(found, source);
  }

  private static Secret stripped(Secret found) {
    return new Secret(found.reveal().strip());
  }
}
