package dev.storekey.domain.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The JDK's SHA-256, over UTF-8. */
public final class Sha256 {
  /** Finding the algorithm's provider costs more than hashing a token does. */
  private static final ThreadLocal<MessageDigest> DIGEST =
      ThreadLocal.withInitial(Sha256::newDigest);

  private Sha256() {}

  public static String hex(String text) {
    return HexFormat.of().formatHex(of(text));
  }

  /** The first {@code bytes} of the hash, in hex. */
  public static String hex(String text, int bytes) {
    return HexFormat.of().formatHex(of(text), 0, bytes);
  }

  public static byte[] of(String text) {
    return DIGEST.get().digest(text.getBytes(UTF_8));
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
