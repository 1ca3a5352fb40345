package dev.storekey.adapters.cognito;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.security.token.jwt.signature.jwks.DefaultJwkValidator;
import io.micronaut.security.token.jwt.signature.jwks.JwkValidator;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Verifies what every JWT from an external issuer needs: its signature, issuer and validity period.
 * The last two are checked here because Micronaut's validators compare issuers by suffix, allow no
 * clock skew, and accept a token that never expires.
 */
final class IssuerJwts {
  private static final Duration LEEWAY = Duration.ofSeconds(60);

  private static final JwkValidator SIGNATURES = new DefaultJwkValidator();

  static final Refusals TO_A_PERSON =
      new Refusals(
          IssuerJwts::invalid,
          () ->
              Reason.CREDENTIAL_EXPIRED.because("The identity token has expired. Sign in again."));

  private final Set<String> issuers;
  private final CachedJwks jwks;
  private final InstantSource clock;
  private final Refusals refusals;

  /** Builds the errors for a bad token, whose wording differs between a user and a CI job. */
  record Refusals(Function<String, Refusal> invalid, Supplier<Refusal> expired) {}

  record Verified(JWSHeader header, JWTClaimsSet claims) {}

  /**
   * @param issuers every {@code iss} value that this one issuer may use
   */
  IssuerJwts(Set<String> issuers, CachedJwks jwks, InstantSource clock, Refusals refusals) {
    this.refusals = refusals;
    this.issuers = issuers;
    this.jwks = jwks;
    this.clock = clock;
  }

  Verified verify(Secret token) {
    SignedJWT jwt;
    JWTClaimsSet claims;
    try {
      jwt = SignedJWT.parse(token.reveal());
      claims = jwt.getJWTClaimsSet();
    } catch (ParseException | RuntimeException e) {
      throw refusals.invalid().apply("is not a signed JWT");
    }
    // Checked before the signature, so that a token from another issuer causes no key fetch.
    if (claims.getIssuer() == null || !issuers.contains(claims.getIssuer())) {
      throw refusals.invalid().apply("is from another issuer");
    }
    if (!isSignedByIssuer(jwt)) {
      throw refusals.invalid().apply("was not signed by its issuer");
    }
    requireCurrent(claims);
    return new Verified(jwt.getHeader(), claims);
  }

  static Refusal invalid(String problem) {
    return Reason.INVALID_CREDENTIAL.because("The identity token " + problem + ". Sign in again.");
  }

  private boolean isSignedByIssuer(SignedJWT jwt) {
    JWSAlgorithm algorithm = jwt.getHeader().getAlgorithm();
    boolean asymmetric =
        JWSAlgorithm.Family.RSA.contains(algorithm) || JWSAlgorithm.Family.EC.contains(algorithm);
    // Require canonical base64url. Decoding ignores stray characters and spare bits, so one
    // signature could otherwise be written in many ways.
    boolean canonical = Base64URL.encode(jwt.getSignature().decode()).equals(jwt.getSignature());
    return asymmetric
        && canonical
        && jwks.keysFor(jwt.getHeader()).stream().anyMatch(key -> SIGNATURES.validate(jwt, key));
  }

  private void requireCurrent(JWTClaimsSet claims) {
    Instant now = clock.instant();
    if (claims.getExpirationTime() == null) {
      throw refusals.invalid().apply("has no expiry");
    }
    if (!now.minus(LEEWAY).isBefore(claims.getExpirationTime().toInstant())) {
      throw refusals.expired().get();
    }
    if (claims.getNotBeforeTime() != null
        && now.plus(LEEWAY).isBefore(claims.getNotBeforeTime().toInstant())) {
      throw refusals.invalid().apply("is not valid yet");
    }
  }
}
