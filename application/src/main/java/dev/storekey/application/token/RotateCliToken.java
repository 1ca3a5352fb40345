package dev.storekey.application.token;

import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.Journal;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Rotation;
import dev.storekey.domain.token.TokenTerms;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/**
 * Replaces a token with a new token that allows no more. Only its creator may do this, or any owner
 * for a service account's token.
 */
public final class RotateCliToken {
  private final CliTokens tokens;
  private final ListCliTokens list;
  private final MintToken mint;
  private final Journal journal;
  private final InstantSource clock;

  public RotateCliToken(
      CliTokens tokens, ListCliTokens list, MintToken mint, Journal journal, InstantSource clock) {
    this.tokens = tokens;
    this.list = list;
    this.mint = mint;
    this.journal = journal;
    this.clock = clock;
  }

  public IssuedToken rotate(SessionActor actor, String tokenId, Rotation rotation) {
    CliToken old = list.one(actor, tokenId);

    Instant now = clock.instant();
    TokenTerms terms = rotation.termsAfter(old, list.grantorOfSuccessor(actor, old), now);
    return journal.record(
        () -> {
          // Create the new token first. A failure between the two writes then leaves the old token
          // working, and a new token whose secret nobody has.
          IssuedToken next = mint.on(terms, actor.tenant(), now);
          boolean wasLive =
              rotation.overlap().isZero()
                  ? tokens.revoke(old.id(), now)
                  : tokens.retire(old.id(), now.plus(rotation.overlap()));
          if (!wasLive) {
            tokens.revoke(next.token().id(), now);
            throw Rotation.notLive();
          }
          return next;
        },
        next ->
            Optional.of(
                AuditEvent.by(
                    actor,
                    Action.TOKEN_ROTATED,
                    old.id().value() + " to " + next.token().describe(),
                    now)));
  }
}
