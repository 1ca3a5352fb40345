package dev.storekey.bootstrap.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.testing.host.StubServer;
import java.time.Instant;
import java.util.Map;

/** A stand-in for Cognito that signs whatever a test asks it to. */
public final class Issuer implements AutoCloseable {
  public static final String CLIENT_ID = "console";

  public static final String PASSWORD = "a-password-that-no-log-may-hold";

  public static final String PASSWORD_THEN_CODE = "a-password-that-meets-a-challenge";

  public final StubServer server = new StubServer();

  private final ECKey key = KeyRing.generate().current();

  public Issuer() {
    server.on(
        "/.well-known/openid-configuration", 200, Json.write(Json.of("jwks_uri", url() + "/jwks")));
    server.on("/jwks", 200, new JWKSet(key).toString());
    server.on("/", call -> signIn(Json.read(call.body())));
  }

  /**
   * Cognito's password login. A person's username is their sub, and everybody has the same
   * password.
   */
  private StubServer.Answer signIn(JsonNode request) {
    String sub = request.findPath("USERNAME").asText();
    String password = request.findPath("PASSWORD").asText();
    if (password.equals(PASSWORD_THEN_CODE)) {
      return new StubServer.Answer(
          200, Json.write(Json.of("ChallengeName", "SMS_MFA", "Session", "s")));
    }
    if (!password.equals(PASSWORD) && !request.findPath("SMS_MFA_CODE").asText().equals("123456")) {
      return new StubServer.Answer(400, "{\"__type\":\"NotAuthorizedException\"}");
    }
    Object tokens =
        Json.of(
            "AccessToken",
            accessToken(sub),
            "IdToken",
            accessToken(sub, "token_use", "id", "aud", CLIENT_ID));
    return new StubServer.Answer(200, Json.write(Json.of("AuthenticationResult", tokens)));
  }

  public String url() {
    return server.url();
  }

  /** An access token, with any claims changed by names and values in turn. */
  public String accessToken(String sub, Object... changes) {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> claims =
        Json.of(
            "iss",
            url(),
            "sub",
            sub,
            "token_use",
            "access",
            "client_id",
            CLIENT_ID,
            "iat",
            now,
            "exp",
            now + 3600);
    claims.putAll(Json.of(changes));
    return sign(Json.write(claims), key, key.getKeyID());
  }

  public String logoutToken(String sub) {
    return accessToken(
        sub,
        "aud",
        CLIENT_ID,
        "events",
        Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of()));
  }

  public static String sign(String claims, ECKey key, String keyId) {
    try {
      JWSObject jws =
          new JWSObject(
              new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(keyId).build(), new Payload(claims));
      jws.sign(new ECDSASigner(key));
      return jws.serialize();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
