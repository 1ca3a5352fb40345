package dev.storekey.adapters.identity.jwt;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.adapters.identity.oidc.NonceMark;
import dev.storekey.adapters.identity.oidc.OidcProvider;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.host.Child;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignaturesTest {
  private static final String ISSUER = "https://id.test";
  private static final String CLAIMS =
      Base64URL.encode(
              "{\"iss\":\"" + ISSUER + "\",\"aud\":\"console\",\"sub\":\"ada\",\"exp\":9999999999}")
          .toString();

  /** RFC 8037, appendix A.4. Its payload is not JSON, so only the signature is checked. */
  @Test
  void thePublishedEd25519SignatureIsAccepted() throws ParseException {
    CachedJwks keys =
        new CachedJwks(
            () ->
                "{\"keys\":[{\"kty\":\"OKP\",\"crv\":\"Ed25519\",\"x\":\"11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo\"}]}",
            new FakeClock());
    String signature =
        ".hgyY0il_MGCjP0JzlnLWG1PPOt7-09PGcvMg3AIbQR6dWbhijcNR4ki4iylGjg5BhVsPt9g7sVvpAr_MuM0KAg";

    assertThat(
            Signatures.verify(
                SignedJWT.parse(
                    "eyJhbGciOiJFZERTQSJ9.RXhhbXBsZSBvZiBFZDI1NTE5IHNpZ25pbmc" + signature),
                keys))
        .isTrue();
    assertThat(
            Signatures.verify(SignedJWT.parse("eyJhbGciOiJFZERTQSJ9.RXhhbXBsZQ" + signature), keys))
        .isFalse();
  }

  /** The tokens are made by the npm package {@code jose}, and Ed448's by Node.js. */
  @Test
  void everyAsymmetricAlgorithmInCommonUseIsVerified() throws ParseException {
    Child signer = Child.node(Map.of(), "sign-jwts.js", ISSUER);
    assertThat(signer.exitCode()).as(signer.output()).isZero();
    Map<String, Object> made = JSONObjectUtils.parse(signer.output());
    IdentityProvider provider = providerWith(signer.output());

    assertThat(JSONObjectUtils.getStringList(made, "tokens"))
        .hasSize(13)
        .allSatisfy(
            token -> {
              assertThat(provider.verify(new Secret(token)).user().value()).isEqualTo("ada");
              assertRefused(
                  Reason.INVALID_CREDENTIAL,
                  () ->
                      provider.verify(
                          new Secret(token.replaceFirst("\\..*\\.", "." + CLAIMS + "."))));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"alg":"HS256"}                    | c2ln | algorithm HS256
      {"alg":"HS512"}                    | c2ln | algorithm HS512
      {"alg":"none"}                     | ''   | algorithm none
      {"alg":"None"}                     | c2ln | algorithm None
      {"alg":"RSA-OAEP","enc":"A128GCM"} | a.b.c | is encrypted
      """)
  void whatNoPublicKeyCanVerifyIsRefusedByName(String header, String signature, String reason) {
    Secret token = new Secret(Base64URL.encode(header) + "." + CLAIMS + "." + signature);

    assertThat(
            assertRefused(
                    Reason.INVALID_CREDENTIAL, () -> providerWith("{\"keys\":[]}").verify(token))
                .detail())
        .contains(reason);
  }

  private static IdentityProvider providerWith(String jwks) {
    return new OidcProvider(
        ISSUER,
        "console",
        List.of(),
        new CachedJwks(() -> jwks, new FakeClock()),
        /* userInfo= */ null,
        NonceMark.NONE,
        new FakeClock());
  }
}
