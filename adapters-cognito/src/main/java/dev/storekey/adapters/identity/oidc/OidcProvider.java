package dev.storekey.adapters.identity.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import io.micronaut.security.token.jwt.generator.claims.JwtClaimsSetAdapter;
import io.micronaut.security.token.jwt.validator.AudienceJwtClaimsValidator;
import io.micronaut.security.token.jwt.validator.JwtClaimsValidatorConfigurationProperties;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Verifies the tokens of Cognito, or of a plain OpenID Connect provider. */
public final class OidcProvider implements IdentityProvider {
  private static final Logger LOG = LoggerFactory.getLogger(OidcProvider.class);

  private final IssuerJwts jwts;
  private final String clientId;
  private final List<String> allClients;
  private final @Nullable UserInfo userInfo;
  private final NonceMark mark;
  private final LogoutTokens logoutTokens;

  /**
   * The kinds of token that are accepted. Cognito marks each token with {@code token_use}. From any
   * other provider, only an ID token is accepted.
   */
  private enum Kind {
    COGNITO_ACCESS,
    COGNITO_ID,
    PLAIN_ID
  }

  private record Token(Kind kind, UserId user, JWTClaimsSet claims) {
    Identity identity() {
      return new Identity(user, new EmailClaims(claims).verified());
    }
  }

  /**
   * {@code otherClients} are those of the platform's own apps, whose tokens the API's logins take
   * too.
   */
  public OidcProvider(
      String issuer,
      String clientId,
      List<String> otherClients,
      CachedJwks jwks,
      @Nullable UserInfo userInfo,
      NonceMark mark,
      InstantSource clock) {
    this.jwts = new IssuerJwts(issuer, jwks, clock, IssuerJwts.TO_A_PERSON);
    this.allClients = Stream.concat(Stream.of(clientId), otherClients.stream()).toList();
    this.logoutTokens = new LogoutTokens(issuer, allClients, jwks, clock);
    this.userInfo = userInfo;
    this.mark = mark;
    this.clientId = clientId;
  }

  @Override
  public Identity verifyLogin(Secret token, @Nullable Secret idToken) {
    return loginOf(token, idToken, this::readFromClient).identity();
  }

  @Override
  public Identity verifySignOn(SignOnTokens tokens) {
    Token id = loginOf(tokens.login().token(), tokens.login().idToken(), this::read);
    return new Identity(id.user(), emailOf(id, tokens.accessToken()).verified());
  }

  @Override
  public Identity verify(Secret token) {
    return readFromClient(token).identity();
  }

  @Override
  public Optional<ProviderSignIn> originOf(Secret verified) {
    return Optional.of(originIn(IssuerJwts.claimedIn(verified, IssuerJwts.TO_A_PERSON)));
  }

  @Override
  public Optional<LogoutNotice> verifyLogout(Secret token) {
    return Optional.of(token).filter(logoutTokens::isAddressedHere).map(logoutTokens::verify);
  }

  LogoutTokens logoutTokens() {
    return logoutTokens;
  }

  /**
   * Verifies an ID token, whose person is known by {@code subjectClaim}. The access token is for
   * UserInfo.
   */
  ConnectionProviders.Claims claimsOf(
      Secret idToken, @Nullable Secret accessToken, String subjectClaim) {
    Token id = read(idToken);
    if (id.kind() == Kind.COGNITO_ACCESS) {
      throw IssuerJwts.invalid("is an access token where the ID token is needed");
    }
    if (!(id.claims().getClaim(subjectClaim) instanceof String subject) || !isUsableAsId(subject)) {
      throw IssuerJwts.invalid("has no usable " + subjectClaim);
    }
    EmailClaims email = emailOf(id, accessToken);
    return new ConnectionProviders.Claims(
        subject,
        email.verified(),
        new EmailClaims(id.claims()).hostedDomain().or(email::hostedDomain).orElse(null),
        originIn(id.claims()));
  }

  /**
   * A {@code sid} that could not be stored is left out, since it is no reason to refuse a login. A
   * token with no {@code iat} is older than any logout.
   */
  private static ProviderSignIn originIn(JWTClaimsSet claims) {
    ProviderSession session =
        new ProviderSession(
            claims.getIssuer(),
            subjectOf(claims).value(),
            claims.getClaim("sid") instanceof String sid && isUsableAsId(sid) ? sid : null);
    return new ProviderSignIn(
        session, claims.getIssueTime() == null ? Instant.EPOCH : claims.getIssueTime().toInstant());
  }

  private EmailClaims emailOf(Token id, @Nullable Secret accessToken) {
    EmailClaims own = new EmailClaims(id.claims());
    return userInfo == null || accessToken == null || own.areComplete()
        ? own
        : emailFrom(userInfo, accessToken, id.user());
  }

  /** The token that says most about the person. */
  private static Token loginOf(
      Secret token, @Nullable Secret idToken, Function<Secret, Token> read) {
    Token login = read.apply(token);
    boolean alone = idToken != null && idToken.hash().matches(token);
    if (login.kind() == Kind.COGNITO_ID && !alone) {
      throw IssuerJwts.invalid(
          "is an ID token where the access token is needed; send it as id_token");
    }
    if (idToken == null) {
      return login;
    }
    Token id = alone ? login : read.apply(idToken);
    if (id.kind() == Kind.COGNITO_ACCESS || !id.user().equals(login.user())) {
      throw IssuerJwts.invalid("in id_token is not an ID token of the same person");
    }
    return id;
  }

  /** Under the checks of OpenID Connect Core 1.0, section 5.3.2. A failure costs only the email. */
  private EmailClaims emailFrom(UserInfo endpoint, Secret accessToken, UserId user) {
    try {
      JWTClaimsSet claims = endpoint.claimsFor(accessToken, this::signedUserInfo).orElse(null);
      if (claims == null) {
        return EmailClaims.NONE;
      }
      if (user.value().equals(claims.getSubject())) {
        return new EmailClaims(claims);
      }
      LOG.warn("A sign-in has no email, since the provider's UserInfo is about another person");
    } catch (Refusal e) {
      LOG.warn("A sign-in has no email, since the provider's UserInfo failed: {}", e.detail());
    }
    return EmailClaims.NONE;
  }

  private JWTClaimsSet signedUserInfo(Secret reply) {
    JWTClaimsSet claims = jwts.verifySignature(reply).claims();
    requireFor(List.of(clientId), Kind.PLAIN_ID, claims);
    return claims;
  }

  private Token readFromClient(Secret text) {
    Token token = read(text, allClients);
    if (mark.isOn(token.claims())) {
      throw IssuerJwts.invalid("was for a sign-in to the console, and has been used");
    }
    return token;
  }

  private Token read(Secret token) {
    return read(token, List.of(clientId));
  }

  private Token read(Secret token, List<String> clients) {
    IssuerJwts.Verified jwt = jwts.verify(token);
    Kind kind = kindOf(jwt);
    requireFor(clients, kind, jwt.claims());
    return new Token(kind, subjectOf(jwt.claims()), jwt.claims());
  }

  private static void requireFor(List<String> clients, Kind kind, JWTClaimsSet claims) {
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

  private static UserId subjectOf(JWTClaimsSet claims) {
    String subject = requireNonNullElse(claims.getSubject(), "");
    if (!isUsableAsId(subject)) {
      throw IssuerJwts.invalid("has no usable sub");
    }
    return new UserId(subject);
  }

  private static boolean isUsableAsId(String claim) {
    try {
      return new UserId(claim).value().equals(claim);
    } catch (Refusal e) {
      return false;
    }
  }
}
