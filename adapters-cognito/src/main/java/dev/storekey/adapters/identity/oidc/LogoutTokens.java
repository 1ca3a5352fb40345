package dev.storekey.adapters.identity.oidc;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.adapters.identity.jwt.IssuerNames;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Verifies a provider's logout tokens. OpenID Connect Back-Channel Logout 1.0, section 2.6. */
final class LogoutTokens {
  private static final String EVENT = "http://schemas.openid.net/event/backchannel-logout";
  private static final Pattern TYPE = Pattern.compile("(?i)(application/)?(logout\\+)?jwt");

  private final IssuerJwts jwts;
  private final Set<String> issuers;
  private final List<String> clients;

  LogoutTokens(String issuer, List<String> clients, CachedJwks jwks, InstantSource clock) {
    this.jwts =
        new IssuerJwts(
            issuer,
            jwks,
            clock,
            new IssuerJwts.Refusals(LogoutTokens::invalid, () -> invalid("has expired")));
    this.issuers = IssuerNames.of(issuer);
    this.clients = clients;
  }

  /** Whether it claims to be from this provider and for one of these clients. */
  boolean isAddressedHere(Secret token) {
    return IssuerJwts.labelOf(token)
        .filter(
            label ->
                issuers.contains(label.issuer())
                    && !Collections.disjoint(label.audiences(), clients))
        .isPresent();
  }

  LogoutNotice verify(Secret token) {
    IssuerJwts.Verified jwt = jwts.verifyWithOptionalExpiry(token);
    JWTClaimsSet claims = jwt.claims();
    JOSEObjectType type = jwt.header().getType();
    if (Collections.disjoint(claims.getAudience(), clients)) {
      throw invalid("is for another client");
    }
    if (!(claims.getClaim("events") instanceof Map<?, ?> events
        && events.get(EVENT) instanceof Map)) {
      throw invalid("has no back-channel logout event");
    }
    if (claims.getClaim("nonce") != null
        || (type != null && !TYPE.matcher(type.getType()).matches())) {
      throw invalid("has a nonce, or the typ of another kind of token");
    }
    if (claims.getIssueTime() == null) {
      throw invalid("has no iat");
    }
    Object sid = claims.getClaim("sid");
    if (sid != null && !(sid instanceof String)) {
      throw invalid("has a sid that is not text");
    }
    return new LogoutNotice(
        claims.getIssuer(), claims.getSubject(), (String) sid, claims.getIssueTime().toInstant());
  }

  private static Refusal invalid(String problem) {
    return Refusal.invalid("logout_token", problem);
  }
}
