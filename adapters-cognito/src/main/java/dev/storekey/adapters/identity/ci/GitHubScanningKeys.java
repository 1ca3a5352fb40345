package dev.storekey.adapters.identity.ci;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.application.port.token.ScannerSignatures;
import dev.storekey.domain.shared.Reason;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.text.ParseException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The keys with which GitHub's secret scanning signs its reports: ECDSA on P-256, with SHA-256. */
public final class GitHubScanningKeys implements ScannerSignatures {
  /** Anyone can cause a fetch by naming an unknown key, and GitHub allows 60 an hour. */
  private static final Duration MIN_INTERVAL = Duration.ofMinutes(2);

  private static final Upstream GITHUB = new Upstream("GitHub's list of secret scanning keys");

  private final CachedJwks keys;

  public GitHubScanningKeys(URI address, InstantSource clock) {
    this.keys = new CachedJwks(() -> new JWKSet(fetch(address)).toString(), MIN_INTERVAL, clock);
  }

  /** How many keys the address lists now. */
  public static int countAt(URI address) {
    return fetch(address).size();
  }

  @Override
  public void require(byte[] report, String keyId, String signature) {
    if (keyId.isEmpty()
        || keys.matching(new JWKMatcher.Builder().keyID(keyId).build()).stream()
            .noneMatch(key -> verify(key, report, signature))) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The report has no valid signature of GitHub's, in Github-Public-Key-Identifier and Github-Public-Key-Signature.");
    }
  }

  private static boolean verify(JWK key, byte[] report, String signature) {
    try {
      Signature ecdsa = Signature.getInstance("SHA256withECDSA");
      ecdsa.initVerify(key.toECKey().toECPublicKey());
      ecdsa.update(report);
      return ecdsa.verify(Base64.getDecoder().decode(signature));
    } catch (GeneralSecurityException | JOSEException | IllegalArgumentException e) {
      return false;
    }
  }

  private static List<JWK> fetch(URI address) {
    String body = GITHUB.get(address);
    try {
      List<JWK> keys = new ArrayList<>();
      for (Map<String, Object> listed :
          JSONObjectUtils.getJSONObjectArray(JSONObjectUtils.parse(body), "public_keys")) {
        String pem = JSONObjectUtils.getString(listed, "key");
        byte[] encoded = Base64.getMimeDecoder().decode(pem.replaceAll("-----[A-Z ]+-----", ""));
        ECPublicKey key =
            (ECPublicKey)
                KeyFactory.getInstance("EC").generatePublic(new X509EncodedKeySpec(encoded));
        keys.add(
            new ECKey.Builder(Curve.P_256, key)
                .keyID(JSONObjectUtils.getString(listed, "key_identifier"))
                .build());
      }
      return keys;
    } catch (ParseException | GeneralSecurityException | RuntimeException e) {
      throw GITHUB.unavailable("its answer is not a list of P-256 keys", e);
    }
  }
}
