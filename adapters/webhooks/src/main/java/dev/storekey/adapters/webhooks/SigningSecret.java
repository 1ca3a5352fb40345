package dev.storekey.adapters.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Secret;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A secret that the receiver shares, with which each post is signed. */
public final class SigningSecret {
  private static final String PREFIX = "whsec_";
  private static final int MIN_BYTES = 24;

  private final SecretKeySpec key;

  private SigningSecret(byte[] bytes) {
    key = new SecretKeySpec(bytes, "HmacSHA256");
  }

  /** Empty unless it is {@code whsec_} and then at least 24 bytes in base64. */
  public static Optional<SigningSecret> parse(Secret text) {
    try {
      return Optional.of(text.reveal())
          .filter(written -> written.startsWith(PREFIX))
          .map(written -> Base64.getDecoder().decode(written.substring(PREFIX.length())))
          .filter(bytes -> bytes.length >= MIN_BYTES)
          .map(SigningSecret::new);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  String sign(String content) {
    try {
      Mac mac = Mac.getInstance(key.getAlgorithm());
      mac.init(key);
      return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has HMAC-SHA256", e);
    }
  }
}
