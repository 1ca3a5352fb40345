package dev.storekey.application.token;

import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Rotation;
import dev.storekey.domain.token.TokenTerms;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Function;

/**
 * Replaces a token with a new token that allows no more. Only its creator may do this, or any owner
 * for a service account's token.
 */
public final class RotateCliToken {
  private final CliTokens tokens;
  private final ListCliTokens list;
  private final MintToken mint;
  private final InstantSource clock;
  private final OwnedShops shops;

  public RotateCliToken(
      CliTokens tokens, ListCliTokens list, MintToken mint, InstantSource clock, OwnedShops shops) {
    this.tokens = tokens;
    this.list = list;
    this.mint = mint;
    this.clock = clock;
    this.shops = shops;
  }

  public IssuedToken rotate(SessionActor actor, String tokenId, Rotation rotation) {
    CliToken old = list.one(actor, tokenId);

    Instant now = clock.instant();
    TokenTerms terms =
        rotation.termsAfter(
            old.under(actor.rules()),
            list.grantorOfSuccessor(actor, old),
            named -> shops.ownedAmong(old.systemAccountId(), named),
            now);
    Function<CliToken, AuditEvent> event =
        token ->
            AuditEvent.by(
                actor, Action.TOKEN_ROTATED, old.id().value() + " to " + token.describe(), now);
    MintToken.Steps steps =
        store -> {
          // Create the new token first. A failure between the two writes then leaves the old token
          // working, and a new token whose secret nobody has.
          IssuedToken next = store.get();
          boolean wasLive =
              rotation.overlap().isZero()
                  ? tokens.revoke(old.id(), now)
                  : tokens.retire(old.id(), now.plus(rotation.overlap()));
          if (!wasLive) {
            tokens.revoke(next.token().id(), now);
            throw Rotation.notLive();
          }
          return next;
        };
    return rotation.overlap().isZero()
        ? mint.uncounted(terms, actor.tenant(), now, event, steps)
        : mint.counted(terms, actor.tenant(), now, event, steps);
  }
}
