package dev.storekey.adapters.keys;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.micronaut.security.token.jwt.signature.AbstractSignatureConfiguration;
import io.micronaut.security.token.jwt.signature.SignatureGeneratorConfiguration;
import java.util.Optional;

/**
 * Signs with the ring's current key, and verifies with the key that a JWT names. Micronaut's own
 * {@code ECSignatureGenerator} holds one fixed key, and cannot use the native provider.
 */
final class KeyRingSignature extends AbstractSignatureConfiguration
    implements SignatureGeneratorConfiguration {
  private final LiveKeys keys;

  KeyRingSignature(LiveKeys keys) {
    this.keys = keys;
    this.algorithm = JWSAlgorithm.ES256;
  }

  @Override
  public String supportedAlgorithmsMessage() {
    return "Sessions are signed with ES256 only";
  }

  @Override
  public boolean supports(JWSAlgorithm other) {
    return algorithm.equals(other);
  }

  @Override
  public SignedJWT sign(JWTClaimsSet claims) throws JOSEException {
    LiveKeys.Loaded key = keys.current();
    JWSHeader header =
        new JWSHeader.Builder(algorithm)
            .type(JOSEObjectType.JWT)
            .keyID(key.ring().current().getKeyID())
            .build();
    SignedJWT jwt = new SignedJWT(header, claims);
    jwt.sign(key.signer());
    return jwt;
  }

  @Override
  public boolean verify(SignedJWT jwt) throws JOSEException {
    JWSHeader header = jwt.getHeader();
    if (!supports(header.getAlgorithm()) || header.getKeyID() == null) {
      return false;
    }
    Optional<JWSVerifier> verifier = keys.verifier(header.getKeyID());
    return verifier.isPresent() && jwt.verify(verifier.get());
  }
}
