package dev.storekey.adapters.keys;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.Security;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** ES256 signers and verifiers, from a native provider where one loads and the JDK elsewhere. */
public final class Es256 {
  private static final Logger LOG = LoggerFactory.getLogger(Es256.class);

  private final Provider provider;

  private Es256(Provider provider) {
    this.provider = provider;
  }

  /** Corretto's provider verifies about twenty times as fast, but only on Linux on x86-64. */
  public static Es256 fastest() {
    try {
      AmazonCorrettoCryptoProvider corretto = AmazonCorrettoCryptoProvider.INSTANCE;
      if (corretto.getLoadingError() == null) {
        return new Es256(corretto);
      }
      LOG.info("Using the JDK for ES256: {}", corretto.getLoadingError().toString());
    } catch (LinkageError e) {
      LOG.info("Using the JDK for ES256: {}", e.toString());
    }
    return jdk();
  }

  public static Es256 jdk() {
    return new Es256(Security.getProviders("Signature.SHA256withECDSA")[0]);
  }

  JWSSigner signer(ECKey key) {
    try {
      JWSSigner signer = new ECDSASigner((ECPrivateKey) translated(key.toECPrivateKey()));
      signer.getJCAContext().setProvider(provider);
      return signer;
    } catch (JOSEException | GeneralSecurityException e) {
      throw new KeyRingException("holds a key that cannot sign", e);
    }
  }

  JWSVerifier verifier(ECKey key) {
    try {
      JWSVerifier verifier = new ECDSAVerifier((ECPublicKey) translated(key.toECPublicKey()));
      verifier.getJCAContext().setProvider(provider);
      return verifier;
    } catch (JOSEException | GeneralSecurityException e) {
      throw new KeyRingException("holds a key that cannot verify", e);
    }
  }

  /** Converts a key to the provider's own type once, rather than at every use. */
  private Key translated(Key key) throws GeneralSecurityException {
    return KeyFactory.getInstance("EC", provider).translateKey(key);
  }
}
