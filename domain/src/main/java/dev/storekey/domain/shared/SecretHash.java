package dev.storekey.domain.shared;

import java.security.MessageDigest;
import java.util.HexFormat;

/** The SHA-256 of a secret's text, in hex. A fast hash will do, as no person chose the secret. */
public record SecretHash(String hex) {

  /** Compares in constant time. */
  public boolean matches(Secret presented) {
    return MessageDigest.isEqual(HexFormat.of().parseHex(hex), Sha256.of(presented.reveal()));
  }

  @Override
  public String toString() {
    return "SecretHash[redacted]";
  }
}
