package dev.storekey.adapters.identity.oidc;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.adapters.identity.oidc.ProviderToken.Kind;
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
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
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
    ProviderToken id = loginOf(tokens.login().token(), tokens.login().idToken(), this::read);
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
    ProviderToken id = read(idToken);
    if (id.kind() == Kind.COGNITO_ACCESS) {
      throw IssuerJwts.invalid("is an access token where the ID token is needed");
    }
    if (!(id.claims().getClaim(subjectClaim) instanceof String subject)
        || !ProviderToken.isUsableAsId(subject)) {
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
            ProviderToken.subjectOf(claims).value(),
            claims.getClaim("sid") instanceof String sid && ProviderToken.isUsableAsId(sid)
                ? sid
                : null);
    return new ProviderSignIn(
        session, claims.getIssueTime() == null ? Instant.EPOCH : claims.getIssueTime().toInstant());
  }

  private EmailClaims emailOf(ProviderToken id, @Nullable Secret accessToken) {
    EmailClaims own = new EmailClaims(id.claims());
    return userInfo == null || accessToken == null || own.areComplete()
        ? own
        : emailFrom(userInfo, accessToken, id.user());
  }

  /** Verifies a login's tokens. Gives the ID token if there is one, since it has the email. */
  private static ProviderToken loginOf(
      Secret token, @Nullable Secret idToken, Function<Secret, ProviderToken> read) {
    ProviderToken login = read.apply(token);
    boolean alone = idToken != null && idToken.hash().matches(token);
    if (login.kind() == Kind.COGNITO_ID && !alone) {
      throw IssuerJwts.invalid(
          "is an ID token where the access token is needed; send it as id_token");
    }
    if (idToken == null) {
      return login;
    }
    ProviderToken id = alone ? login : read.apply(idToken);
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
    ProviderToken.requireFor(List.of(clientId), Kind.PLAIN_ID, claims);
    return claims;
  }

  private ProviderToken readFromClient(Secret text) {
    ProviderToken token = ProviderToken.of(jwts.verify(text), allClients);
    if (mark.isOn(token.claims())) {
      throw IssuerJwts.invalid("was for a sign-in to the console, and has been used");
    }
    return token;
  }

  private ProviderToken read(Secret token) {
    return ProviderToken.of(jwts.verify(token), List.of(clientId));
  }
}
