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
 * What any issuer's JWT must pass, whatever it is for: signature, issuer and time. The last two are
 * checked here because Micronaut's validators compare issuers by suffix, allow for no difference
 * between clocks, and accept a token that never expires.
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

  /** How to say what is wrong with a token, which depends on who is told. */
  record Refusals(Function<String, Refusal> invalid, Supplier<Refusal> expired) {}

  record Verified(JWSHeader header, JWTClaimsSet claims) {}

  /**
   * @param issuers the names of the one issuer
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
    // Before the signature, so that other people's tokens cause no fetch of keys.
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
    // Decoding forgives stray characters and spare bits, and the signature does not sign itself.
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
