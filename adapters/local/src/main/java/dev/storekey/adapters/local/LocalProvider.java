package dev.storekey.adapters.local;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues tokens shaped like Cognito's, under a key that lasts as long as the process. */
public final class LocalProvider implements PasswordSignIn {
  public static final String PATH = "/dev/idp";
  public static final String CLIENT_ID = "storekey-local";
  private static final Duration TOKEN_LIFETIME = Duration.ofHours(1);

  private final String issuer;
  private final InstantSource clock;
  private final ECKey key = newKey();
  private final LocalUsers users = new LocalUsers();

  public LocalProvider(URI publicUrl, InstantSource clock) {
    this.issuer = publicUrl + PATH;
    this.clock = clock;
    DemoData.PEOPLE.forEach(
        person -> users.add(person.id(), person.email(), new Secret(DemoData.PASSWORD)));
  }

  public String issuer() {
    return issuer;
  }

  /** The public key, as a JWKS document. */
  public String jwks() {
    return new JWKSet(key).toString();
  }

  @Override
  public Result signIn(String email, Secret password) {
    return tokensFor(email, password, null).<Result>map(Passed::new).orElseGet(Failed::new);
  }

  /** It never issues a challenge. */
  @Override
  public Result answer(Secret state, Secret answer) {
    return new Failed();
  }

  /** The reply of the token endpoint to a password grant. RFC 6749, section 5.1. */
  Optional<Map<String, Object>> grant(String email, Secret password) {
    return tokensFor(email, password, null).map(LocalProvider::reply);
  }

  Optional<ProviderTokens> tokensFor(String email, Secret password, @Nullable String nonce) {
    return users.signIn(email, password).map(user -> tokensFor(user, nonce));
  }

  private static Map<String, Object> reply(ProviderTokens tokens) {
    return Map.of(
        "access_token",
        tokens.token().reveal(),
        "id_token",
        requireNonNull(tokens.idToken()).reveal(),
        "token_type",
        "Bearer",
        "expires_in",
        TOKEN_LIFETIME.toSeconds());
  }

  private ProviderTokens tokensFor(LocalUsers.User user, @Nullable String nonce) {
    return new ProviderTokens(
        sign(
            claimsOf(user, "access")
                .claim("client_id", CLIENT_ID)
                .claim("username", user.id().value())),
        sign(
            claimsOf(user, "id")
                .audience(CLIENT_ID)
                .claim("nonce", nonce)
                .claim("email", user.email().value())
                .claim("email_verified", true)));
  }

  private JWTClaimsSet.Builder claimsOf(LocalUsers.User user, String tokenUse) {
    Instant now = clock.instant();
    return new JWTClaimsSet.Builder()
        .issuer(issuer)
        .subject(user.id().value())
        .claim("token_use", tokenUse)
        .claim("iat", now.getEpochSecond())
        .claim("exp", now.plus(TOKEN_LIFETIME).getEpochSecond());
  }

  private Secret sign(JWTClaimsSet.Builder claims) {
    try {
      SignedJWT jwt =
          new SignedJWT(
              new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(key.getKeyID()).build(),
              claims.build());
      jwt.sign(new ECDSASigner(key));
      return new Secret(jwt.serialize());
    } catch (JOSEException e) {
      throw new IllegalStateException("Signing failed", e);
    }
  }

  /** Adds a user, in memory only. */
  void signUp(Email email, Secret password) {
    if (!users.add(idOf(email), email, password)) {
      throw Reason.SIGN_UP_REFUSED.because(
          "Somebody has signed up with that address. Sign in instead.");
    }
  }

  /**
   * It follows from the address, so signing up again after a restart leads to the same workspace.
   */
  static UserId idOf(Email email) {
    return new UserId("local-" + Sha256.hex(email.folded(), 8));
  }

  private static ECKey newKey() {
    try {
      return new ECKeyGenerator(Curve.P_256)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.ES256)
          .keyIDFromThumbprint(true)
          .generate();
    } catch (JOSEException e) {
      throw new IllegalStateException("This Java cannot make P-256 keys", e);
    }
  }
}
