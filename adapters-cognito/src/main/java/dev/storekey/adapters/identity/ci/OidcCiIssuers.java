package dev.storekey.adapters.identity.ci;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.adapters.identity.oidc.Discovery;
import dev.storekey.application.port.token.CiIssuers;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.token.Job;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Verifies the OIDC tokens of CI jobs, such as GitHub's and GitLab's. An issuer is not contacted
 * until a token that names it is presented.
 */
public final class OidcCiIssuers implements CiIssuers {
  private static final IssuerJwts.Refusals REFUSALS =
      new IssuerJwts.Refusals(OidcCiIssuers::invalid, () -> invalid("has expired"));

  private final Map<String, IssuerJwts> issuers = new LinkedHashMap<>();
  private final String audience;

  /**
   * @param audience Storekey's public URL
   */
  public OidcCiIssuers(List<String> names, URI audience, InstantSource clock) {
    this.audience = audience.toString();
    Upstream ci = new Upstream("The CI system");
    for (String name : names) {
      CachedJwks keys = new Discovery(name, ci).newKeyCache(clock);
      issuers.put(name, new IssuerJwts(name, keys, clock, REFUSALS));
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(issuers.keySet());
  }

  @Override
  public Job verify(Secret token) {
    IssuerJwts issuer = issuers.get(IssuerJwts.claimedIn(token, REFUSALS).getIssuer());
    if (issuer == null) {
      throw invalid("is from an issuer that is not in this server's STOREKEY_CI_ISSUERS");
    }
    JWTClaimsSet claims = issuer.verify(token).claims();
    // Storekey must be the only audience, since any other audience could replay the token here.
    if (!claims.getAudience().equals(List.of(audience))
        && !claims.getAudience().equals(List.of(audience + "/"))) {
      throw invalid("must have " + audience + " as its only audience");
    }
    // Identify the token without its signature, since ECDSA allows two for the same content.
    String id =
        requireNonNullElse(
            claims.getJWTID(),
            token.reveal().substring(0, token.reveal().lastIndexOf('.')).strip());
    return new Job(
        claims.getIssuer(),
        plain(claims),
        Sha256.hex(claims.getIssuer() + " " + id),
        claims.getExpirationTime().toInstant());
  }

  /** The claims that a CI trust can match on, as text. GitLab writes some ids as numbers. */
  private static Map<String, String> plain(JWTClaimsSet claims) {
    return claims.getClaims().entrySet().stream()
        .filter(
            claim ->
                claim.getValue() instanceof String
                    || claim.getValue() instanceof Long
                    || claim.getValue() instanceof Boolean)
        .collect(toMap(Map.Entry::getKey, claim -> claim.getValue().toString()));
  }

  private static Refusal invalid(String problem) {
    return Refusal.invalid("subject_token", problem);
  }
}
