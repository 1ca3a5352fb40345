package dev.storekey.adapters.identity.jwt;

import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.KeyType;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.SignedJWT;
import io.micronaut.security.token.jwt.signature.jwks.DefaultJwkValidator;
import io.micronaut.security.token.jwt.signature.jwks.JwkValidator;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;

/** Verifies a JWT's signature, by any of the asymmetric algorithms in common use. */
public final class Signatures {
  private static final JwkValidator RSA_AND_ECDSA = new DefaultJwkValidator();

  /** The curves of each EdDSA algorithm. RFC 9864 gave each curve a name of its own. */
  private static final Map<String, Set<Curve>> EDDSA =
      Map.of(
          "EdDSA",
          Set.of(Curve.Ed25519, Curve.Ed448),
          "Ed25519",
          Set.of(Curve.Ed25519),
          "Ed448",
          Set.of(Curve.Ed448));

  /** What comes before a raw public key in its X.509 encoding (RFC 8410). */
  private static final Map<Curve, String> X509_PREFIXES =
      Map.of(Curve.Ed25519, "302a300506032b6570032100", Curve.Ed448, "3043300506032b6571033a00");

  private Signatures() {}

  public static boolean accepts(String algorithm) {
    return algorithm.matches("[REP]S(256|384|512)") || EDDSA.containsKey(algorithm);
  }

  static boolean verify(SignedJWT jwt, CachedJwks jwks) {
    // Require canonical base64url. Decoding ignores stray characters and spare bits, so one
    // signature could otherwise be written in many ways.
    if (!Base64URL.encode(jwt.getSignature().decode()).equals(jwt.getSignature())) {
      return false;
    }
    JWSHeader header = jwt.getHeader();
    Set<Curve> curves = EDDSA.get(header.getAlgorithm().getName());
    if (curves == null) {
      return jwks.matching(JWKMatcher.forJWSHeader(header)).stream()
          .anyMatch(key -> RSA_AND_ECDSA.validate(jwt, key));
    }
    JWKMatcher wanted =
        new JWKMatcher.Builder()
            .keyType(KeyType.OKP)
            .keyID(header.getKeyID())
            .keyUses(KeyUse.SIGNATURE, null)
            .curves(curves)
            .build();
    // No extension is understood, so none may be critical (RFC 7515, section 4.1.11).
    return header.getCriticalParams() == null
        && jwks.matching(wanted).stream().anyMatch(key -> verifyEdDsa(jwt, key.toOctetKeyPair()));
  }

  /** With the JDK's EdDSA. Nimbus would need a further library for it, and has no Ed448. */
  private static boolean verifyEdDsa(SignedJWT jwt, OctetKeyPair key) {
    HexFormat hex = HexFormat.of();
    byte[] encoded =
        hex.parseHex(X509_PREFIXES.get(key.getCurve()) + hex.formatHex(key.getDecodedX()));
    try {
      Signature signature = Signature.getInstance("EdDSA");
      signature.initVerify(
          KeyFactory.getInstance("EdDSA").generatePublic(new X509EncodedKeySpec(encoded)));
      signature.update(jwt.getSigningInput());
      return signature.verify(jwt.getSignature().decode());
    } catch (GeneralSecurityException e) {
      return false;
    }
  }
}
