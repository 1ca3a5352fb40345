package dev.storekey.adapters.identity.jwt;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names by which a provider goes in {@code iss}. Cognito and Google each have two. */
public final class IssuerNames {
  private static final Pattern COGNITO = Pattern.compile("https://(?:issuer-)?(cognito-idp\\..+)");
  private static final String GOOGLE = "accounts.google.com";

  private IssuerNames() {}

  public static Set<String> of(String issuer) {
    Matcher cognito = COGNITO.matcher(issuer);
    if (cognito.matches()) {
      return Set.of("https://" + cognito.group(1), "https://issuer-" + cognito.group(1));
    }
    return issuer.equals("https://" + GOOGLE) ? Set.of(issuer, GOOGLE) : Set.of(issuer);
  }

  public static boolean isCognito(String issuer) {
    return COGNITO.matcher(issuer).matches();
  }
}
