package dev.storekey.adapters.keys;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObject;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.SessionJwts;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.text.ParseException;
import java.util.Optional;

/** Session JWTs, signed with ES256. */
public final class Es256SessionJwts implements SessionJwts {
  /** In characters of JWT: about 30,000 of the usual size. */
  private static final long CACHE_WEIGHT = 20_000_000;

  private final LiveKeys keys;
  private final String issuer;

  /** A signature that was good stays good, so it is checked once. Its key may leave the ring. */
  private final Cache<String, Verified> verified =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHE_WEIGHT)
          .<String, Verified>weigher((jwt, any) -> jwt.length())
          .build();

  private record Verified(String keyId, SessionClaims claims) {}

  public Es256SessionJwts(LiveKeys keys, String issuer) {
    this.keys = keys;
    this.issuer = issuer;
  }

  @Override
  public Secret sign(SessionClaims claims) {
    LiveKeys.Loaded key = keys.current();
    JWSHeader header =
        new JWSHeader.Builder(JWSAlgorithm.ES256)
            .type(JOSEObjectType.JWT)
            .keyID(key.ring().current().getKeyID())
            .build();
    SignedJWT jwt = new SignedJWT(header, ClaimsFormat.write(issuer, claims));
    try {
      jwt.sign(key.signer());
    } catch (JOSEException e) {
      throw new IllegalStateException("Signing failed", e);
    }
    return new Secret(jwt.serialize());
  }

  @Override
  public Optional<SessionClaims> verify(Secret credential) {
    String text = credential.reveal();
    Verified known = verified.getIfPresent(text);
    if (known == null) {
      if (!namesOurIssuer(text)) {
        return Optional.empty();
      }
      known = checkSignature(text);
      verified.put(text, known);
    }
    if (!keys.current().verifiers().containsKey(known.keyId())) {
      throw invalid();
    }
    return Optional.of(known.claims());
  }

  /** Looks at the payload alone, so that an unsigned JWT of ours is ours, and fails as such. */
  private boolean namesOurIssuer(String text) {
    try {
      Base64URL payload = JOSEObject.split(text)[1];
      return issuer.equals(JSONObjectUtils.parse(payload.decodeToString()).get("iss"));
    } catch (ParseException | RuntimeException e) {
      return false;
    }
  }

  private Verified checkSignature(String text) {
    SignedJWT jwt = parse(text);
    String keyId = requireNonNullElse(jwt.getHeader().getKeyID(), "");
    JWSVerifier verifier = keys.verifier(keyId).orElseThrow(Es256SessionJwts::invalid);
    try {
      if (!jwt.verify(verifier)) {
        throw invalid();
      }
      return new Verified(keyId, ClaimsFormat.read(jwt.getJWTClaimsSet()));
    } catch (JOSEException | ParseException | Refusal e) {
      throw invalid();
    }
  }

  private static SignedJWT parse(String text) {
    try {
      SignedJWT jwt = SignedJWT.parse(text);
      // Decoding forgives stray characters and spare bits, and the signature does not sign itself.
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
