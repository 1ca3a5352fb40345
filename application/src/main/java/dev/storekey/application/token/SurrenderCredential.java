package dev.storekey.application.token;

import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.authentication.RecogniseLegacyKey;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/**
 * Revokes a credential at the request of whoever holds it (RFC 7009). An unknown, expired or
 * revoked credential is not an error.
 */
public final class SurrenderCredential {
  private final RevokeCliToken tokens;
  private final SessionJwts jwts;
  private final Sessions sessions;
  private final RecogniseLegacyKey legacyKeys;
  private final RevokeSession revoke;
  private final InstantSource clock;
  private final RevokeScimToken scimTokens;
  private final DirectReads direct;

  public SurrenderCredential(
      RevokeCliToken tokens,
      SessionJwts jwts,
      Sessions sessions,
      RecogniseLegacyKey legacyKeys,
      RevokeSession revoke,
      InstantSource clock,
      RevokeScimToken scimTokens,
      DirectReads direct) {
    this.tokens = tokens;
    this.jwts = jwts;
    this.sessions = sessions;
    this.legacyKeys = legacyKeys;
    this.revoke = revoke;
    this.clock = clock;
    this.scimTokens = scimTokens;
    this.direct = direct;
  }

  public void surrender(Secret credential) {
    if (TokenText.isClaimedBy(credential) || AppTokenText.isClaimedBy(credential)) {
      tokens.surrendered(credential);
      return;
    }
    if (RevokeScimToken.isClaimedBy(credential)) {
      scimTokens.revoke(credential, Source.SCIM);
      return;
    }
    Optional<SessionClaims> claims;
    try {
      claims = jwts.examine(credential).finish();
    } catch (Refusal refusal) {
      if (refusal.isOutage()) {
        throw refusal;
      }
      return;
    }
    claims.ifPresent(this::end);
    // A legacy key cannot be revoked here, and reporting success would mislead its holder.
    if (claims.isEmpty() && legacyKeys.recognise(credential, direct).isPresent()) {
      throw Reason.UNSUPPORTED_TOKEN_TYPE.because(
          "An API key is shared by a whole account, so only the platform can remove it.");
    }
  }

  private void end(SessionClaims claims) {
    Instant now = clock.instant();
    AuditEvent event =
        AuditEvent.byHolder(
            claims.grant().account(),
            claims.user(),
            claims.jwtId(),
            Action.SESSION_ENDED,
            claims.session(),
            now);
    sessions.find(claims.session()).ifPresent(session -> revoke.revoke(session, event));
  }
}
