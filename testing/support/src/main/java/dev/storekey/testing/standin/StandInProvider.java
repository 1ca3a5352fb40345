package dev.storekey.testing.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.sun.net.httpserver.HttpExchange;
import dev.storekey.testing.host.StubServer;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A stand-in for an OpenID Connect provider. By default it has the habits that Okta documents: a
 * client must authenticate in one way only, and the code flow's ID token has no email.
 */
public final class StandInProvider implements AutoCloseable {
  public static final String CLIENT_ID = "console";
  public static final String CLIENT_SECRET = "the-clients-secret";
  public static final String ACCESS_TOKEN = "opaque-access-token";

  public final StubServer server;
  public final Map<String, Object> discovery = new ConcurrentHashMap<>();

  /** The claims of the next ID token, beyond the usual ones. A good code is "for-" and a nonce. */
  public final Map<String, Object> idClaims = new ConcurrentHashMap<>();

  public final Map<String, Object> userInfo =
      new ConcurrentHashMap<>(
          Map.of("sub", "ada", "email", "ada@sso.test", "email_verified", true));

  private final ECKey key;

  public StandInProvider() {
    this(new StubServer());
  }

  public StandInProvider(StubServer server) {
    this.server = server;
    try {
      key = new ECKeyGenerator(Curve.P_256).keyID("k").generate();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
    discovery.put("issuer", server.url());
    discovery.put("jwks_uri", server.url() + "/keys");
    Stream.of("authorization", "token", "userinfo", "end_session")
        .forEach(name -> discovery.put(name + "_endpoint", server.url() + "/" + name));
    discovery.put(
        "token_endpoint_auth_methods_supported",
        List.of("client_secret_basic", "client_secret_post", "none"));
    server.on("/.well-known/openid-configuration", any -> json(200, discovery));
    server.on("/keys", 200, new JWKSet(key).toString());
    server.on("/token", this::token);
    server.onRaw("/authorization", StandInProvider::signIn);
    server.on(
        "/userinfo",
        call ->
            ("Bearer " + ACCESS_TOKEN).equals(call.headers().getFirst("Authorization"))
                ? json(200, userInfo)
                : json(401, Map.of()));
  }

  public String sign(Map<String, Object> more) {
    Map<String, Object> claims =
        new HashMap<>(
            Map.of(
                "iss",
                server.url(),
                "aud",
                CLIENT_ID,
                "sub",
                "ada",
                "exp",
                Instant.now().plusSeconds(3600).getEpochSecond()));
    claims.putAll(more);
    claims.values().removeIf(""::equals);
    try {
      JWSObject jws =
          new JWSObject(
              new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("k").build(), new Payload(claims));
      jws.sign(new ECDSASigner(key));
      return jws.serialize();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  /** With any claims changed, and left out if their value is the empty text. */
  public String logoutToken(Map<String, Object> changes) {
    Map<String, Object> claims =
        new HashMap<>(
            Map.of(
                "iat",
                Instant.now().getEpochSecond(),
                "jti",
                UUID.randomUUID().toString(),
                "events",
                Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of())));
    claims.putAll(changes);
    return sign(claims);
  }

  public static Map<String, String> parametersOf(String form) {
    return Stream.of(form.split("&"))
        .map(pair -> pair.split("=", 2))
        .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  @Override
  public void close() {
    server.close();
  }

  /** It asks nothing, as a provider does of somebody who is signed in there. */
  private static void signIn(HttpExchange exchange) throws IOException {
    try (exchange) {
      Map<String, String> asked = parametersOf(exchange.getRequestURI().getRawQuery());
      exchange
          .getResponseHeaders()
          .set(
              "Location",
              asked.get("redirect_uri")
                  + "?code=for-"
                  + asked.get("nonce")
                  + "&state="
                  + asked.get("state"));
      exchange.sendResponseHeaders(302, -1);
    }
  }

  private StubServer.Answer token(StubServer.Request call) {
    Map<String, String> form = parametersOf(call.body());
    String basic = call.headers().getFirst("Authorization");
    if (basic != null && form.containsKey("client_id")) {
      return error(401, "invalid_request", "Cannot supply multiple client credentials.");
    }
    String way = basic == null ? "client_secret_post" : "client_secret_basic";
    String client =
        basic == null
            ? form.get("client_id") + ":" + form.get("client_secret")
            : new String(Base64.getDecoder().decode(basic.substring(6)), UTF_8);
    if (!client.equals(CLIENT_ID + ":" + CLIENT_SECRET)
        || !discovery.get("token_endpoint_auth_methods_supported").toString().contains(way)) {
      return error(401, "invalid_client", "The secret in " + client + " is invalid.");
    }
    if (!form.get("code").startsWith("for-")) {
      return error(400, "invalid_grant", "The authorization code is invalid or has expired.");
    }
    Map<String, Object> claims = new HashMap<>(idClaims);
    claims.put("nonce", form.get("code").substring("for-".length()));
    return json(200, Map.of("access_token", ACCESS_TOKEN, "id_token", sign(claims)));
  }

  private static StubServer.Answer error(int status, String code, String description) {
    return json(status, Map.of("error", code, "error_description", description));
  }

  private static StubServer.Answer json(int status, Map<String, ?> body) {
    return new StubServer.Answer(status, JSONObjectUtils.toJSONString(body));
  }
}
