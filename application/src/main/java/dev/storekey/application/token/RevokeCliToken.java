package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.Journal;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import java.time.Instant;
import java.time.InstantSource;

/** Revokes a CLI token. Doing it twice is no error. */
public final class RevokeCliToken {
  private final CliTokens tokens;
  private final Journal journal;
  private final InstantSource clock;

  public RevokeCliToken(CliTokens tokens, Journal journal, InstantSource clock) {
    this.tokens = tokens;
    this.journal = journal;
    this.clock = clock;
  }

  public void revoke(SessionActor actor, String tokenId) {
    actor.require(TOKENS_MANAGE);
    CliToken token =
        TokenId.tryParse(tokenId)
            .flatMap(tokens::find)
            .filter(found -> found.isManagedBy(actor))
            .orElseThrow(
                () -> Reason.NOT_FOUND.because("You have no token with that id in this account."));
    Instant now = clock.instant();
    AuditEvent event = AuditEvent.by(actor, Action.TOKEN_REVOKED, token.id().value(), now);
    journal.recordIf(event, () -> tokens.revoke(token.id(), now));
  }
}
