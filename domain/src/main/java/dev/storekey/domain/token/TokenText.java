package dev.storekey.domain.token;

import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import java.util.Base64;
import java.util.Optional;

/** The text of a CLI token, as given to its holder: {@code mqsft_<id>_<secret>}. */
public final class TokenText {
  private static final String PREFIX = "mqsft_";
  private static final int SECRET_BYTES = 32;
  private static final int SECRET_START = PREFIX.length() + TokenId.LENGTH + 1;
  private static final int LENGTH = SECRET_START + 43;

  private final TokenId id;
  private final Secret secret;

  private TokenText(Secret secret) {
    this.id = TokenId.of(secret);
    this.secret = secret;
  }

  /** The text that has this secret. */
  public static TokenText of(Secret secret) {
    return new TokenText(secret);
  }

  public static TokenText generate(Entropy entropy) {
    byte[] bytes = entropy.bytes(SECRET_BYTES);
    return new TokenText(new Secret(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes)));
  }

  /** Whether the credential has the prefix of a CLI token. It may still be invalid. */
  public static boolean isClaimedBy(Secret credential) {
    return credential.reveal().startsWith(PREFIX);
  }

  /** Reads by position, as the secret may hold underscores. Empty if any character is wrong. */
  public static Optional<TokenText> tryParse(Secret credential) {
    String text = credential.reveal();
    if (text.length() != LENGTH) {
      return Optional.empty();
    }
    TokenText token = new TokenText(new Secret(text.substring(SECRET_START)));
    return text.startsWith(token.head()) ? Optional.of(token) : Optional.empty();
  }

  public TokenId id() {
    return id;
  }

  public Secret secret() {
    return secret;
  }

  /** The whole token, to be shown once. */
  public Secret whole() {
    return new Secret(head() + secret.reveal());
  }

  private String head() {
    return PREFIX + id.value() + "_";
  }

  @Override
  public String toString() {
    return "TokenText[" + id.value() + "]";
  }
}
