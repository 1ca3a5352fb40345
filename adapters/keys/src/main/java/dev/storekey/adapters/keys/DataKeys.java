package dev.storekey.adapters.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.application.port.common.Vault;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Encrypts and authenticates data with keys derived from the key ring's data key. Each purpose gets
 * its own key, by HKDF-Expand (RFC 5869).
 */
public final class DataKeys implements Vault {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  private final SecureRandom random = new SecureRandom();
  private final byte[] dataKey;
  private final SecretKeySpec vaultKey;

  DataKeys(KeyRing ring) {
    dataKey = Base64.getDecoder().decode(ring.dataKey().reveal());
    vaultKey = new SecretKeySpec(derive("vault"), "AES");
  }

  /** HMAC-SHA256 in hex, under the key for this purpose. */
  public UnaryOperator<String> macFor(String purpose) {
    byte[] key = derive(purpose);
    // Setting one up costs more than using it, and some are used at every check.
    ThreadLocal<Mac> mac = ThreadLocal.withInitial(() -> hmacUnder(key));
    return message -> HexFormat.of().formatHex(mac.get().doFinal(message.getBytes(UTF_8)));
  }

  /** AES-256-GCM, with a random nonce in front. */
  @Override
  public Sealed seal(Secret secret, String context) {
    byte[] nonce = new byte[NONCE_BYTES];
    random.nextBytes(nonce);
    try {
      byte[] encrypted =
          cipher(Cipher.ENCRYPT_MODE, nonce, context).doFinal(secret.reveal().getBytes(UTF_8));
      byte[] whole =
          ByteBuffer.allocate(nonce.length + encrypted.length).put(nonce).put(encrypted).array();
      return new Sealed(Base64.getUrlEncoder().withoutPadding().encodeToString(whole));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has AES-GCM", e);
    }
  }

  @Override
  public Optional<Secret> open(Sealed sealed, String context) {
    try {
      byte[] whole = Base64.getUrlDecoder().decode(sealed.ciphertext());
      if (whole.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
        return Optional.empty();
      }
      byte[] plain =
          cipher(Cipher.DECRYPT_MODE, whole, context)
              .doFinal(whole, NONCE_BYTES, whole.length - NONCE_BYTES);
      return Optional.of(new Secret(new String(plain, UTF_8)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Cipher cipher(int mode, byte[] startsWithNonce, String context)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, vaultKey, new GCMParameterSpec(TAG_BITS, startsWithNonce, 0, NONCE_BYTES));
    cipher.updateAAD(context.getBytes(UTF_8));
    return cipher;
  }

  /** One block of HKDF-Expand. HKDF-Extract is skipped, as the data key is uniformly random. */
  private byte[] derive(String purpose) {
    return hmacUnder(dataKey).doFinal(("storekey " + purpose + "\1").getBytes(UTF_8));
  }

  private static Mac hmacUnder(byte[] key) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has HMAC-SHA256", e);
    }
  }
}
