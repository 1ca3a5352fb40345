package dev.storekey.adapters.identity.oidc;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Race;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.host.StubServer;
import dev.storekey.upstream.Upstream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OidcProviderTest {
  private static final String ISSUER = "https://cognito-idp.eu-west-1.amazonaws.com/pool";
  private static final RSAKey ACCESS_KEY = rsaKey("access");
  private static final RSAKey ID_KEY = rsaKey("id");
  private static final RSAKey LATER_KEY = rsaKey("later");
  private static final Identity ADA =
      new Identity(new UserId("ada"), new Email("ada@example.test"));

  @AutoClose private final StubServer server = new StubServer();
  private final FakeClock clock = new FakeClock();
  private final Upstream upstream = new Upstream("The identity provider");
  private final IdentityProvider provider =
      new OidcProvider(
          ISSUER,
          "console",
          List.of(),
          new CachedJwks(() -> upstream.get(server.uri("/jwks")), clock),
          /* userInfo= */ null,
          NonceMark.NONE,
          clock);

  @BeforeEach
  void publishKeys() {
    publish(ACCESS_KEY, ID_KEY);
  }

  @Test
  void aCognitoLoginIsAnAccessTokenAndItsEmailComesFromTheIdToken() {
    assertThat(provider.verifyLogin(access(), null)).isEqualTo(new Identity(ADA.user(), null));
    assertThat(provider.verifyLogin(access(), id())).isEqualTo(ADA);
    assertThat(provider.verify(id())).isEqualTo(ADA);
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aPlainProvidersLoginIsItsIdToken() {
    assertThat(provider.verifyLogin(id("token_use", null), null)).isEqualTo(ADA);
  }

  @Test
  void aPoolIsKnownByBothOfItsIssuerNames() {
    assertThat(provider.verify(id("iss", ISSUER.replace("//", "//issuer-")))).isEqualTo(ADA);
  }

  @Test
  void anEmailThatIsMalformedOrNotMarkedVerifiedIsLeftOut() {
    assertThat(provider.verify(id("email_verified", "true"))).isEqualTo(ADA);
    for (Secret token :
        List.of(
            id("email_verified", null),
            id("email_verified", "yes"),
            id("email_verified", false),
            id("email_verified", "false"),
            id("email", "ada"),
            id("email", 7))) {
      assertThat(provider.verify(token).email()).isNull();
    }
  }

  @Test
  void aTokenThatIsNotALoginForThisClientIsInvalid() throws JOSEException {
    String good = access().reveal();
    SignedJWT symmetric = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims());
    symmetric.sign(new MACSigner(ACCESS_KEY.toRSAPublicKey().getEncoded()));
    JWSHeader typed =
        new JWSHeader.Builder(JWSAlgorithm.RS256)
            .keyID("id")
            .type(new JOSEObjectType("at+jwt"))
            .build();

    List<Secret> tokens =
        List.of(
            access("client_id", "other"),
            access("client_id", null, "aud", "console"),
            access("iss", ISSUER + "2"),
            access("iss", null),
            access("token_use", "refresh"),
            access("token_use", null),
            access("sub", null),
            access("sub", "a\nb"),
            access("exp", null),
            access("nbf", clock.instant().getEpochSecond() + 61),
            id(),
            id("token_use", null, "aud", "other"),
            id("token_use", null, "aud", List.of("console", "other"), "azp", "other"),
            id("token_use", null, "typ", "Bearer"),
            id("token_use", null, "events", Map.of()),
            sign(typed, ID_KEY, claims("aud", "console")),
            sign(
                header("access"), LATER_KEY, claims("token_use", "access", "client_id", "console")),
            new Secret(
                good.substring(0, good.length() - 1) + (char) (good.charAt(good.length() - 1) + 1)),
            new Secret(symmetric.serialize()),
            new Secret(new PlainJWT(claims("aud", "console")).serialize()),
            new Secret("bnVsbA.bnVsbA.eA"),
            new Secret(""));

    assertThat(tokens)
        .allSatisfy(
            token ->
                assertRefused(Reason.INVALID_CREDENTIAL, () -> provider.verifyLogin(token, null)));
  }

  @Test
  void theIdTokenMustBeAnIdTokenOfTheSamePersonAndClient() {
    for (Secret idToken : List.of(id("sub", "bob"), id("aud", "other"), access())) {
      assertRefused(Reason.INVALID_CREDENTIAL, () -> provider.verifyLogin(access(), idToken));
    }
  }

  @Test
  void aTokenHasAMinuteOfLeeway() {
    Secret token = id("exp", clock.instant().getEpochSecond());

    clock.advance(Duration.ofSeconds(60).minusMillis(1));
    assertThat(provider.verify(token)).isEqualTo(ADA);
    clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> provider.verify(token));
  }

  @Test
  void anUnknownKeyIsLookedForAtMostEveryTenSeconds() {
    provider.verify(id());
    publish(LATER_KEY);

    assertRefused(Reason.INVALID_CREDENTIAL, () -> provider.verify(underLaterKey()));
    clock.advance(Duration.ofSeconds(10));
    assertThat(Race.of(8, i -> provider.verify(underLaterKey()).user())).containsOnly(ADA.user());
    assertThat(server.requests).hasSize(2);
  }

  @Test
  void aWithdrawnKeyStopsBeingTrusted() {
    provider.verify(id());
    publish(LATER_KEY);
    clock.advance(Duration.ofMinutes(16));

    assertRefused(Reason.INVALID_CREDENTIAL, () -> provider.verify(id()));
  }

  @Test
  void cachedKeysOutliveAnOutageInWhichAnUnknownKeyCannotBeJudged() {
    provider.verify(id());
    server.on("/jwks", 503, "");
    clock.advance(Duration.ofDays(1));

    assertThat(provider.verify(id())).isEqualTo(ADA);
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> provider.verify(underLaterKey()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<html>", "null", "{}", "{\"keys\":7}"})
  void nonsenseInPlaceOfKeysIsAnOutageThatEnds(String body) {
    server.on("/jwks", 200, body);
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> provider.verify(id()));

    publish(ID_KEY);
    clock.advance(Duration.ofSeconds(10));
    assertThat(provider.verify(id())).isEqualTo(ADA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "<html>",
        "{}",
        "{\"jwks_uri\":\"file:///keys\"}",
        "{\"jwks_uri\":\"/keys\"}"
      })
  void aBadDiscoveryDocumentIsAnOutageAndIsNotKept(String body) {
    Discovery discovery = new Discovery(server.url() + "/", upstream);
    server.on("/.well-known/openid-configuration", 200, body);
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> discovery.endpoint("jwks_uri"));

    server.on(
        "/.well-known/openid-configuration", 200, "{\"jwks_uri\":\"" + server.uri("/jwks") + "\"}");
    assertThat(discovery.endpoint("jwks_uri")).isEqualTo(server.uri("/jwks"));
  }

  private void publish(JWK... keys) {
    server.on("/jwks", 200, new JWKSet(List.of(keys)).toString());
  }

  private Secret access(Object... changes) {
    return sign(
        header("access"),
        ACCESS_KEY,
        changed(claims("token_use", "access", "client_id", "console"), changes));
  }

  private Secret id(Object... changes) {
    return sign(
        header("id"),
        ID_KEY,
        changed(
            claims(
                "token_use",
                "id",
                "aud",
                "console",
                "email",
                "ada@example.test",
                "email_verified",
                true),
            changes));
  }

  private Secret underLaterKey() {
    return sign(header("later"), LATER_KEY, claims("aud", "console"));
  }

  private JWTClaimsSet claims(Object... more) {
    return changed(
        new JWTClaimsSet.Builder()
            .issuer(ISSUER)
            .subject("ada")
            .claim("exp", clock.instant().getEpochSecond() + 3600)
            .build(),
        more);
  }

  private static JWTClaimsSet changed(JWTClaimsSet claims, Object... namesAndValues) {
    JWTClaimsSet.Builder builder = new JWTClaimsSet.Builder(claims);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      builder.claim((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return builder.build();
  }

  private static JWSHeader header(String keyId) {
    return new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(keyId).build();
  }

  private static Secret sign(JWSHeader header, RSAKey key, JWTClaimsSet claims) {
    try {
      SignedJWT jwt = new SignedJWT(header, claims);
      jwt.sign(new RSASSASigner(key));
      return new Secret(jwt.serialize());
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  private static RSAKey rsaKey(String id) {
    try {
      return new RSAKeyGenerator(2048).keyID(id).generate();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }
}
