package dev.storekey.adapters.identity.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import io.micronaut.security.token.jwt.generator.claims.JwtClaimsSetAdapter;
import io.micronaut.security.token.jwt.validator.AudienceJwtClaimsValidator;
import io.micronaut.security.token.jwt.validator.JwtClaimsValidatorConfigurationProperties;
import java.util.List;
import java.util.Locale;

/** A provider's token whose signature, kind, client and subject are good. */
record ProviderToken(Kind kind, UserId user, JWTClaimsSet claims) {
  /**
   * The kinds of token that are accepted. Cognito marks each token with {@code token_use}. From any
   * other provider, only an ID token is accepted.
   */
  enum Kind {
    COGNITO_ACCESS,
    COGNITO_ID,
    PLAIN_ID
  }

  static ProviderToken of(IssuerJwts.Verified jwt, List<String> clients) {
    Kind kind = kindOf(jwt);
    requireFor(clients, kind, jwt.claims());
    return new ProviderToken(kind, subjectOf(jwt.claims()), jwt.claims());
  }

  Identity identity() {
    return new Identity(user, new EmailClaims(claims).verified());
  }

  static void requireFor(List<String> clients, Kind kind, JWTClaimsSet claims) {
    if (!isFor(clients, kind, claims)) {
      throw IssuerJwts.invalid("is for another client");
    }
  }

  private static Kind kindOf(IssuerJwts.Verified jwt) {
    Object use = jwt.claims().getClaim("token_use");
    if ("access".equals(use)) {
      return Kind.COGNITO_ACCESS;
    }
    if ("id".equals(use)) {
      return Kind.COGNITO_ID;
    }
    // Access and logout tokens can have our audience too, so they must be told from ID tokens. RFC
    // 9068 gives the type in the header, and Keycloak gives it in a claim.
    JOSEObjectType type = jwt.header().getType();
    boolean typedOtherwise =
        (type != null && type.getType().toLowerCase(Locale.ROOT).endsWith("+jwt"))
            || "Bearer".equals(jwt.claims().getClaim("typ"))
            || jwt.claims().getClaim("events") != null;
    if (use != null || typedOtherwise) {
      throw IssuerJwts.invalid("is neither a Cognito access token nor an ID token");
    }
    return Kind.PLAIN_ID;
  }

  /** OpenID Connect Core 1.0, section 3.1.3.7. */
  private static boolean isFor(List<String> clients, Kind kind, JWTClaimsSet claims) {
    if (kind == Kind.COGNITO_ACCESS) {
      return claims.getClaim("client_id") instanceof String client && clients.contains(client);
    }
    Object party = claims.getClaim("azp");
    return clients.stream().anyMatch(client -> hasAudience(claims, client))
        && (party == null || (party instanceof String named && clients.contains(named)));
  }

  private static boolean hasAudience(JWTClaimsSet claims, String client) {
    JwtClaimsValidatorConfigurationProperties expected =
        new JwtClaimsValidatorConfigurationProperties();
    expected.setAudience(client);
    return new AudienceJwtClaimsValidator<>(expected)
        .validate(new JwtClaimsSetAdapter(claims), null);
  }

  static UserId subjectOf(JWTClaimsSet claims) {
    String subject = requireNonNullElse(claims.getSubject(), "");
    if (!isUsableAsId(subject)) {
      throw IssuerJwts.invalid("has no usable sub");
    }
    return new UserId(subject);
  }

  static boolean isUsableAsId(String claim) {
    return Refusal.orEmpty(() -> new UserId(claim))
        .filter(id -> id.value().equals(claim))
        .isPresent();
  }
}
