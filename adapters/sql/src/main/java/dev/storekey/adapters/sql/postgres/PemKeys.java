package dev.storekey.adapters.sql.postgres;

import java.io.IOException;
import java.io.StringReader;
import java.security.PrivateKey;
import java.security.Provider;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.bc.BcPEMDecryptorProvider;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.bouncycastle.util.encoders.DecoderException;
import org.jspecify.annotations.Nullable;

/** Reads a private key in any of OpenSSL's PEM forms. The JDK reads only PKCS #8. */
final class PemKeys {
  /** It is not registered, so nothing else in the process comes to use it. */
  private static final Provider PROVIDER = new BouncyCastleProvider();

  private PemKeys() {}

  /** The first key in the text, which may also hold certificates or a curve's parameters. */
  static PrivateKey read(String text, char[] password) throws PostgresTls.UnusableFile {
    try (PEMParser blocks = new PEMParser(new StringReader(text))) {
      for (Object block = blocks.readObject(); block != null; block = blocks.readObject()) {
        PrivateKeyInfo key = keyIn(block, password);
        if (key != null) {
          return new JcaPEMKeyConverter().setProvider(PROVIDER).getPrivateKey(key);
        }
      }
    } catch (IOException | PKCSException | DecoderException e) {
      throw new PostgresTls.UnusableFile("sslkey", "is damaged, or sslpassword does not open it");
    }
    throw new PostgresTls.UnusableFile("sslkey", "holds no private key");
  }

  private static @Nullable PrivateKeyInfo keyIn(Object block, char[] password)
      throws IOException, PKCSException {
    if (block instanceof PKCS8EncryptedPrivateKeyInfo sealed) {
      return sealed.decryptPrivateKeyInfo(
          new JcePKCSPBEInputDecryptorProviderBuilder().setProvider(PROVIDER).build(password));
    }
    if (block instanceof PEMEncryptedKeyPair sealed) {
      return sealed.decryptKeyPair(new BcPEMDecryptorProvider(password)).getPrivateKeyInfo();
    }
    if (block instanceof PEMKeyPair pair) {
      return pair.getPrivateKeyInfo();
    }
    return block instanceof PrivateKeyInfo key ? key : null;
  }
}
