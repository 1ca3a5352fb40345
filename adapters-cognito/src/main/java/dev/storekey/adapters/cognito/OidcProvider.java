package dev.storekey.adapters.cognito;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.application.port.IdentityProvider;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import io.micronaut.security.token.jwt.generator.claims.JwtClaimsSetAdapter;
import io.micronaut.security.token.jwt.validator.AudienceJwtClaimsValidator;
import io.micronaut.security.token.jwt.validator.JwtClaimsValidator;
import io.micronaut.security.token.jwt.validator.JwtClaimsValidatorConfigurationProperties;
import java.time.InstantSource;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Verifies the tokens of Cognito, or of a plain OpenID Connect provider. */
public final class OidcProvider implements IdentityProvider {
  private static final Pattern COGNITO_ISSUER =
      Pattern.compile("https://(?:issuer-)?(cognito-idp\\..+)");

  private final IssuerJwts jwts;
  private final String clientId;
  private final JwtClaimsValidator<Void> audience;

  /**
   * The kinds of token that are accepted. Cognito marks each token with {@code token_use}. From any
   * other provider, only an ID token is accepted.
   */
  private enum Kind {
    COGNITO_ACCESS,
    COGNITO_ID,
    PLAIN_ID
  }

  private record Token(Kind kind, Identity identity) {}

  public OidcProvider(String issuer, String clientId, CachedJwks jwks, InstantSource clock) {
    this.jwts = new IssuerJwts(namesOf(issuer), jwks, clock, IssuerJwts.TO_A_PERSON);
    this.clientId = clientId;
    JwtClaimsValidatorConfigurationProperties expected =
        new JwtClaimsValidatorConfigurationProperties();
    expected.setAudience(clientId);
    this.audience = new AudienceJwtClaimsValidator<>(expected);
  }

  @Override
  public Identity verifyLogin(Secret token, @Nullable Secret idToken) {
    Token login = read(token);
    if (login.kind() == Kind.COGNITO_ID) {
      throw IssuerJwts.invalid("is an ID token where the access token is needed");
    }
    if (idToken == null) {
      return login.identity();
    }
    Token id = read(idToken);
    if (id.kind() == Kind.COGNITO_ACCESS || !id.identity().user().equals(login.identity().user())) {
      throw IssuerJwts.invalid("in id_token is not an ID token of the same person");
    }
    return id.identity();
  }

  @Override
  public Identity verify(Secret token) {
    return read(token).identity();
  }

  private Token read(Secret token) {
    IssuerJwts.Verified jwt = jwts.verify(token);
    Kind kind = kindOf(jwt);
    if (!isForUs(kind, jwt.claims())) {
      throw IssuerJwts.invalid("is for another client");
    }
    return new Token(kind, new Identity(subjectOf(jwt.claims()), emailOf(jwt.claims())));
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
  private boolean isForUs(Kind kind, JWTClaimsSet claims) {
    if (kind == Kind.COGNITO_ACCESS) {
      return clientId.equals(claims.getClaim("client_id"));
    }
    Object party = claims.getClaim("azp");
    return audience.validate(new JwtClaimsSetAdapter(claims), null)
        && (party == null || clientId.equals(party));
  }

  private static UserId subjectOf(JWTClaimsSet claims) {
    try {
      return new UserId(requireNonNullElse(claims.getSubject(), ""));
    } catch (Refusal e) {
      throw IssuerJwts.invalid("has no usable sub");
    }
  }

  /**
   * The user's email address, or null if it is malformed or not marked as verified. Neither is a
   * reason to refuse the login.
   */
  private static @Nullable Email emailOf(JWTClaimsSet claims) {
    // Cognito writes this as a boolean in some tokens and as text in others.
    boolean verified = String.valueOf(claims.getClaim("email_verified")).equals("true");
    try {
      return verified && claims.getClaim("email") instanceof String email ? new Email(email) : null;
    } catch (Refusal e) {
      return null;
    }
  }

  /** A Cognito pool goes by two issuer names, and may change from one to the other. */
  private static Set<String> namesOf(String issuer) {
    Matcher cognito = COGNITO_ISSUER.matcher(issuer);
    return cognito.matches()
        ? Set.of("https://" + cognito.group(1), "https://issuer-" + cognito.group(1))
        : Set.of(issuer);
  }
}
