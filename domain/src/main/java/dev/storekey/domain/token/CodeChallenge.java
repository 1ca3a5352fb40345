package dev.storekey.domain.token;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.util.Base64;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What ties a code to the program that asked for it (PKCE, RFC 7636). Only S256 is taken. */
public record CodeChallenge(String value) {
  public static final String METHOD = "S256";
  private static final Pattern FORM = Pattern.compile("[\\w-]{43}");
  private static final Pattern VERIFIER = Pattern.compile("[\\w.~-]{43,128}");

  public static CodeChallenge parse(@Nullable String challenge, @Nullable String method) {
    if (challenge == null || !FORM.matcher(challenge).matches()) {
      throw Refusal.invalid(
          "code_challenge", "is required, as the 43 characters of a SHA-256 in base64url");
    }
    if (!METHOD.equals(method)) {
      throw Refusal.invalid("code_challenge_method", "must be " + METHOD);
    }
    return new CodeChallenge(challenge);
  }

  public boolean isMetBy(Secret verifier) {
    return VERIFIER.matcher(verifier.reveal()).matches()
        && value.equals(
            Base64.getUrlEncoder().withoutPadding().encodeToString(Sha256.of(verifier.reveal())));
  }
}
