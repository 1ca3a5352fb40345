package dev.storekey.cli.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.cli.api.Credential;
import dev.storekey.cli.api.ServerUrl;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The file name and encryption key of one CI job's cached token, both derived from the job's
 * secret. File permissions are not enough: jobs on one runner often run as the same user, and a
 * cache folder may be uploaded for later jobs.
 */
final class CacheKey {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  private final String name;
  private final SecretKey key;

  CacheKey(ServerUrl server, String account, Credential jobSecret) {
    String entry = server.value() + "\n" + account;
    this.name = HexFormat.of().formatHex(derive(jobSecret, "name\n" + entry));
    this.key = new SecretKeySpec(derive(jobSecret, "key\n" + entry), "AES");
  }

  String name() {
    return name;
  }

  String seal(String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    new SecureRandom().nextBytes(nonce);
    try {
      byte[] sealed = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(nonce) + HexFormat.of().formatHex(sealed);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Decrypts an entry; empty if it is damaged, or was encrypted by another job. */
  Optional<String> open(String sealed) {
    try {
      byte[] bytes = HexFormat.of().parseHex(sealed);
      if (bytes.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
        return Optional.empty();
      }
      Cipher cipher = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(bytes, NONCE_BYTES));
      return Optional.of(
          new String(cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES), UTF_8));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
    return cipher;
  }

  private static byte[] derive(Credential secret, String purpose) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.reveal().getBytes(UTF_8), mac.getAlgorithm()));
      return mac.doFinal(purpose.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
