package dev.storekey.cli.terminal;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Blanks out credentials, wherever they turn up: in a file's name, say, or in a proxy's reply. */
public final class Redaction {
  private static final String BLANK = "[redacted]";

  /** Redacting a shorter secret would garble ordinary words, which would reveal the secret. */
  private static final int MIN_LENGTH = 8;

  private static final Pattern TOKEN_OR_JWT =
      Pattern.compile(
          "mq(?:sf[tar]|scim)_[\\w-]{20,}+|(?<![\\w-])eyJ[\\w-]++\\.[\\w-]++\\.[\\w-]++");

  private final Set<String> secrets = new LinkedHashSet<>();

  /** Blanks out the secret from now on. */
  public void hide(String secret) {
    if (secret.length() >= MIN_LENGTH) {
      secrets.add(secret);
    }
  }

  String applyTo(String text) {
    String rest = text;
    for (String secret : secrets) {
      rest = rest.replace(secret, BLANK);
    }
    return TOKEN_OR_JWT.matcher(rest).replaceAll(BLANK);
  }
}
