package dev.storekey.application.authentication;

import dev.storekey.application.port.CliTokens;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;

/** Authenticates a CLI token. */
public final class AuthenticateCliToken {
  private final CliTokens tokens;
  private final CheckStanding standing;
  private final MirrorAge mirrorAge;
  private final RecordLastUse lastUse;

  public AuthenticateCliToken(
      CliTokens tokens, CheckStanding standing, MirrorAge mirrorAge, RecordLastUse lastUse) {
    this.tokens = tokens;
    this.standing = standing;
    this.mirrorAge = mirrorAge;
    this.lastUse = lastUse;
  }

  Actor actorOf(Secret credential, Instant now) {
    TokenText text = TokenText.tryParse(credential).orElseThrow(AuthenticateCliToken::invalid);
    CliToken token =
        tokens
            .find(text.id())
            // First, so that a guesser learns nothing about the token's state.
            .filter(stored -> stored.isOpenedBy(text))
            .orElseThrow(AuthenticateCliToken::invalid);
    token.requireLiveAt(now);
    CheckStanding.Standing holder = standing.of(token.holder(), token.grant());
    mirrorAge.requireFresh(holder.membership(), now);
    lastUse.note(token, now);
    return new Actor(token.id().actorId(), token.name(), holder.tenant(), holder.grant());
  }

  private static Refusal invalid() {
    return Reason.INVALID_CREDENTIAL.because(
        "The token is not valid. Check that it was copied whole, and is for this server.");
  }
}
