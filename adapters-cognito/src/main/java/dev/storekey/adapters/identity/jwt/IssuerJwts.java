package dev.storekey.adapters.identity.jwt;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Verifies what every JWT from an external issuer needs: its signature, issuer and validity period.
 * The last two are checked here because Micronaut's validators compare issuers by suffix, allow no
 * clock skew, and accept a token that never expires.
 */
public final class IssuerJwts {
  /** How far this machine's clock may be from the issuer's. */
  public static final Duration LEEWAY = Duration.ofSeconds(60);

  public static final Refusals TO_A_PERSON =
      new Refusals(
          IssuerJwts::invalid,
          () ->
              Reason.CREDENTIAL_EXPIRED.because("The identity token has expired. Sign in again."));

  private static final int MAX_NAME_LENGTH = 2000;

  private final String issuer;
  private final Set<String> issuers;
  private final CachedJwks jwks;
  private final InstantSource clock;
  private final Refusals refusals;

  /** Builds the errors for a bad token, whose wording differs between a user and a CI job. */
  public record Refusals(Function<String, Refusal> invalid, Supplier<Refusal> expired) {}

  public record Verified(JWSHeader header, JWTClaimsSet claims) {}

  private record Parsed(SignedJWT jwt, JWTClaimsSet claims) {}

  public IssuerJwts(String issuer, CachedJwks jwks, InstantSource clock, Refusals refusals) {
    this.refusals = refusals;
    this.issuer = issuer;
    this.issuers = IssuerNames.of(issuer);
    this.jwks = jwks;
    this.clock = clock;
  }

  /** A token's claims, which nothing has verified yet. */
  public static JWTClaimsSet claimedIn(Secret token, Refusals refusals) {
    return parse(token, refusals).claims();
  }

  /** Empty for text that is no JWT, or names its issuer or an audience as no provider could. */
  public static Optional<ConnectionProviders.Label> labelOf(Secret token) {
    try {
      JWTClaimsSet claims = JWTParser.parse(token.reveal()).getJWTClaimsSet();
      return Optional.of(
          new ConnectionProviders.Label(
              Text.id("iss", claims.getIssuer(), MAX_NAME_LENGTH),
              claims.getAudience().stream()
                  .map(audience -> Text.id("aud", audience, MAX_NAME_LENGTH))
                  .toList()));
    } catch (ParseException | RuntimeException e) {
      return Optional.empty();
    }
  }

  public Verified verify(Secret token) {
    Verified jwt = verifyWithOptionalExpiry(token);
    if (jwt.claims().getExpirationTime() == null) {
      throw refusals.invalid().apply("has no expiry");
    }
    return jwt;
  }

  /**
   * For a JWT whose age the caller judges by its {@code iat}. An expiry that it does have is held
   * to.
   */
  public Verified verifyWithOptionalExpiry(Secret token) {
    Verified jwt = verifySignature(token);
    requireCurrent(jwt.claims());
    return jwt;
  }

  /** For a JWT that need not have a validity period. */
  public Verified verifySignature(Secret token) {
    Parsed parsed = parse(token, refusals);
    // Checked before the signature, so that a token from another issuer causes no key fetch.
    String named = requireNonNullElse(parsed.claims().getIssuer(), "");
    if (!issuers.contains(named)) {
      throw refusals
          .invalid()
          .apply(
              "is from another issuer: it names \""
                  + Text.clipped(named, Text.NAME_LENGTH)
                  + "\", and this server expects \""
                  + issuer
                  + "\"");
    }
    if (!Signatures.verify(parsed.jwt(), jwks)) {
      throw refusals.invalid().apply("was not signed by its issuer");
    }
    return new Verified(parsed.jwt().getHeader(), parsed.claims());
  }

  public static Refusal invalid(String problem) {
    return Reason.INVALID_CREDENTIAL.because("The identity token " + problem + ". Sign in again.");
  }

  private static Parsed parse(Secret token, Refusals refusals) {
    Map<String, Object> header = headerOf(token);
    if (header.containsKey("enc")) {
      throw refusals.invalid().apply("is encrypted, and the provider must only sign it");
    }
    if (header.get("alg") instanceof String algorithm && !Signatures.accepts(algorithm)) {
      throw refusals
          .invalid()
          .apply(
              "has the algorithm "
                  + Text.clipped(algorithm, 20)
                  + ", and the provider must sign with a private key, as in RS256, ES256 or EdDSA");
    }
    try {
      SignedJWT jwt = SignedJWT.parse(token.reveal());
      return new Parsed(jwt, jwt.getJWTClaimsSet());
    } catch (ParseException | RuntimeException e) {
      throw refusals.invalid().apply("is not a signed JWT");
    }
  }

  /** Empty if the token has no header that can be read. */
  private static Map<String, Object> headerOf(Secret token) {
    try {
      Base64URL header = new Base64URL(token.reveal().split("\\.", 2)[0]);
      return requireNonNullElse(JSONObjectUtils.parse(header.decodeToString()), Map.of());
    } catch (ParseException | RuntimeException e) {
      return Map.of();
    }
  }

  private void requireCurrent(JWTClaimsSet claims) {
    Instant now = clock.instant();
    if (claims.getExpirationTime() != null
        && !now.minus(LEEWAY).isBefore(claims.getExpirationTime().toInstant())) {
      throw refusals.expired().get();
    }
    if (claims.getNotBeforeTime() != null
        && now.plus(LEEWAY).isBefore(claims.getNotBeforeTime().toInstant())) {
      throw refusals.invalid().apply("is not valid yet, by this server's clock");
    }
  }
}
