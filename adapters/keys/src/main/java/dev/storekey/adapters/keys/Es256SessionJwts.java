package dev.storekey.adapters.keys;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObject;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import io.micronaut.security.token.generator.TokenGenerator;
import io.micronaut.security.token.jwt.generator.JwtTokenGenerator;
import io.micronaut.security.token.jwt.signature.SignatureGeneratorConfiguration;
import java.text.ParseException;
import java.time.Duration;
import java.util.Optional;

/** Session JWTs, signed with ES256. */
public final class Es256SessionJwts implements SessionJwts {
  /** The cache's size, in total characters of JWT: about 30,000 JWTs of the usual size. */
  private static final long CACHE_WEIGHT = 20_000_000;

  private static final int REMEMBERED_SIGNATURES = 10_000;

  private final LiveKeys keys;
  private final String issuer;
  private final SignatureGeneratorConfiguration signature;
  private final TokenGenerator generator;

  /**
   * The JWTs whose signature has been verified, by their hashes, so that it need not be verified
   * again. Each use still checks that the signing key is in the ring.
   */
  private final Cache<SecretHash, Verified> verified =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHE_WEIGHT)
          .<SecretHash, Verified>weigher((hash, jwt) -> jwt.length())
          .build();

  /**
   * The hashes of the JWTs that this node has signed lately. Their first use does not wait behind
   * forgeries.
   */
  private final Cache<SecretHash, Boolean> signedHere =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(REMEMBERED_SIGNATURES)
          .expireAfterWrite(Duration.ofMinutes(10))
          .build();

  private record Verified(String keyId, SessionClaims claims, int length) {}

  public Es256SessionJwts(LiveKeys keys, String issuer) {
    this.keys = keys;
    this.issuer = issuer;
    this.signature = new KeyRingSignature(keys);
    this.generator =
        new JwtTokenGenerator(
            signature, /* encryptionConfiguration= */ null, /* claimsGenerator= */ null);
  }

  @Override
  public Secret sign(SessionClaims claims) {
    Secret jwt =
        generator
            .generateToken(ClaimsFormat.write(issuer, claims).getClaims())
            .map(Secret::new)
            .orElseThrow(() -> new IllegalStateException("Signing failed"));
    signedHere.put(jwt.hash(), true);
    return jwt;
  }

  @Override
  public Examination<Optional<SessionClaims>> examine(Secret credential) {
    String text = credential.reveal();
    SecretHash hash = credential.hash();
    Verified known = verified.getIfPresent(hash);
    if (known != null) {
      return new Examination<>(Effort.SLIGHT, () -> claimsOf(known));
    }
    if (!namesOurIssuer(text)) {
      return Examination.finished(Optional.empty());
    }
    SignedJWT jwt = parse(text);
    if (signedHere.getIfPresent(hash) != null) {
      return new Examination<>(Effort.SLIGHT, () -> claimsOf(remember(hash, jwt)));
    }
    String keyId = jwt.getHeader().getKeyID();
    return new Examination<>(
        keyId != null && keys.mayReloadFor(keyId) ? Effort.WAITING : Effort.COMPUTING,
        () -> claimsOf(remember(hash, requireSignature(jwt))));
  }

  private Optional<SessionClaims> claimsOf(Verified jwt) {
    if (!keys.current().verifiers().containsKey(jwt.keyId())) {
      throw invalid();
    }
    return Optional.of(jwt.claims());
  }

  /**
   * Whether the payload names our issuer. The header and signature are ignored, so that an unsigned
   * JWT with our issuer is refused as an invalid session, not tried as another kind of credential.
   */
  private boolean namesOurIssuer(String text) {
    if (text.indexOf('.') == text.lastIndexOf('.')) {
      return false; // An API key, which need not cost a parser's exception.
    }
    try {
      Base64URL payload = JOSEObject.split(text)[1];
      return issuer.equals(JSONObjectUtils.parse(payload.decodeToString()).get("iss"));
    } catch (ParseException | RuntimeException e) {
      return false;
    }
  }

  private SignedJWT requireSignature(SignedJWT jwt) {
    try {
      if (signature.verify(jwt)) {
        return jwt;
      }
    } catch (JOSEException e) {
      throw invalid();
    }
    throw invalid();
  }

  private Verified remember(SecretHash hash, SignedJWT genuine) {
    try {
      Verified read =
          new Verified(
              genuine.getHeader().getKeyID().intern(),
              ClaimsFormat.read(genuine.getJWTClaimsSet()),
              genuine.getParsedString().length());
      verified.put(hash, read);
      return read;
    } catch (ParseException | Refusal e) {
      throw invalid();
    }
  }

  private static SignedJWT parse(String text) {
    try {
      SignedJWT jwt = SignedJWT.parse(text);
      // Require canonical base64url. Decoding ignores stray characters and spare bits, so one
      // signature could otherwise be written in many ways.
      if (text.endsWith("." + Base64URL.encode(jwt.getSignature().decode()))) {
        return jwt;
      }
    } catch (ParseException | RuntimeException e) {
      throw invalid();
    }
    throw invalid();
  }

  private static Refusal invalid() {
    return Reason.INVALID_CREDENTIAL.because(
        "The session was not signed by one of this server's present keys. Sign in again.");
  }
}
