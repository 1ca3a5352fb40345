package dev.storekey.domain.token;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.shared.Alphabet;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The public part of a CLI token. It is derived from the secret, so it is also a checksum. */
public record TokenId(String value) {
  static final int LENGTH = 12;

  /** RFC 4648, section 6, in lower case. */
  private static final String BASE32 = "abcdefghijklmnopqrstuvwxyz234567";

  private static final Alphabet DIGITS = new Alphabet("[" + BASE32 + "]");

  public TokenId {
    if (!isWellFormed(value)) {
      throw Refusal.invalid("token_id", "must be 12 characters from a-z and 2-7");
    }
  }

  /** Empty for text that can be no token's id. */
  public static Optional<TokenId> tryParse(String text) {
    return isWellFormed(text) ? Optional.of(new TokenId(text)) : Optional.empty();
  }

  static TokenId of(Secret secret) {
    return startOf(Sha256.of("mqsft:" + secret.reveal()));
  }

  /** The first twelve base32 digits of the bytes, which are their first 60 bits. */
  static TokenId startOf(byte[] bytes) {
    long bits = ByteBuffer.wrap(bytes).getLong();
    char[] digits = new char[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      digits[i] = BASE32.charAt((int) (bits >>> (Long.SIZE - 5 * (i + 1))) & 31);
    }
    return new TokenId(new String(digits));
  }

  public ActorId actorId() {
    return new ActorId(PrincipalType.CLI_TOKEN, value);
  }

  private static boolean isWellFormed(String text) {
    return text.length() == LENGTH && DIGITS.matches(text);
  }
}
