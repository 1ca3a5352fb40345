package dev.storekey.adapters.identity.oidc;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.domain.shared.Email;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an ID token, or a UserInfo reply, says of a person's email address. */
record EmailClaims(JWTClaimsSet claims) {
  static final EmailClaims NONE = new EmailClaims(new JWTClaimsSet.Builder().build());

  /** Whether it gives both the address and whether that is verified. */
  boolean areComplete() {
    return claims.getClaim("email") != null && verdict() != null;
  }

  /** Null if the address is malformed or not verified. Neither is a reason to refuse a login. */
  @Nullable Email verified() {
    // Providers write a boolean as true, "true" or "1".
    boolean verified = String.valueOf(verdict()).matches("(?i)true|1");
    return verified && claims.getClaim("email") instanceof String email
        ? Email.tryParse(email).orElse(null)
        : null;
  }

  /** Google's {@code hd}: the domain of the organisation that manages the account. */
  Optional<String> hostedDomain() {
    return Optional.ofNullable(claims.getClaim("hd")).map(String::valueOf);
  }

  /**
   * Entra has no {@code email_verified}. Its own claim says that the domain's owner is verified.
   */
  private @Nullable Object verdict() {
    Object standard = claims.getClaim("email_verified");
    return standard != null ? standard : claims.getClaim("xms_edov");
  }
}
