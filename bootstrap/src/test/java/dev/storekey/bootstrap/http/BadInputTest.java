package dev.storekey.bootstrap.http;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.Base64URL;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Shared;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is sent, the answer is a problem that names the cause, and nothing fails open. */
class BadInputTest {
  private final Merchant acme = Shared.merchant();

  private final Client session = acme.session("OWNER");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scopes=tokens:manage|scopes",
        "Shop=a.test|Shop",
        "scope=|scope",
        "scope|scope",
        "shop=|shop",
        "shop=%20|shop",
        "shop=*|shop",
        "shop=a.test&shop=b.test|shop",
        "scope=settings:reed|scope",
        "scope=settings:read&scope=|scope",
        "scope=,|scope",
        "scope=settings:read,|scope",
        "scope%5B%5D=settings:read|scope[]",
        "shop=a.test%00|shop"
      })
  void aCheckThatIsMisspeltOrEmptyIsNeverNoRestriction(String query, String field) {
    session.get(CHECK + "?" + query).isInvalid(field);
  }

  @ParameterizedTest
  @CsvSource({
    "limit=0,limit",
    "limit=1001,limit",
    "limit=ten,limit",
    "limit=99999999999,limit",
    "cursor=%21,cursor",
    "cursor=MTo%00,cursor",
    "cursor=MToA,cursor"
  })
  void aListsParametersAreChecked(String query, String field) {
    session.get(TOKENS + "?" + query).isInvalid(field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}                                      | name
      {'name':null}                           | name
      {'name':' '}                            | name
      {'name':7}                              | name
      {'name':'a\\nb'}                        | name
      {'name':'\\ud800'}                      | name
      {'name':'a','name':'b'}                 | name
      {'name':'a','shop':['a.test']}          | shop
      {'name':'a','shops':[]}                 | shops
      {'name':'a','shops':null}               | shops
      {'name':'a','shops':'a.test'}           | shops
      {'name':'a','shops':['*','a.test']}     | shops
      {'name':'a','shops':[null]}             | shops[0]
      {'name':'a','scopes':[]}                | scopes
      {'name':'a','scopes':['admin']}         | scopes
      {'name':'a','scopes':[['settings:read']]} | scopes[0]
      {'name':'a','expires_in_days':0}        | expires_in_days
      {'name':'a','expires_in_days':366}      | expires_in_days
      {'name':'a','expires_in_days':1.5}      | expires_in_days
      {'name':'a','expires_in_days':'30'}     | expires_in_days
      {'name':'a','expires_in_days':4294967297} | expires_in_days
      {'name':'a'} {}                         | body
      {'name':'a'                             | body
      []                                      | body
      null                                    | body
      """)
  void aBadTokenRequestNamesItsFieldAndMintsNothing(String body, String field) {
    session.post(TOKENS, body.replace('\'', '"')).isInvalid(field);

    assertThat(session.get(TOKENS).each("tokens", "name")).isEmpty();
  }

  @Test
  void whatARouteWouldNotHaveReadIsRefused() {
    session.send("GET", CHECK, Json.of("scope", "tokens:manage")).isInvalid("body");
    session
        .post(SESSION + "/refresh", Json.of("scopes", List.of("settings:read")))
        .isInvalid("body");
    session.post(SESSION + "/refresh", "{}").is(200);
    session.post(TOKENS, Json.of("name", "x", "shops", List.of("not a domain"))).isInvalid("shops");
    assertThat(
            NODE.raw(
                request(
                    "GET " + CHECK + "?shop=" + acme.shop + "#&scope=x",
                    "Authorization: Bearer " + session.credential())))
        .startsWith("HTTP/1.1 400");
    NODE.anyone()
        .post(
            SESSION,
            Json.of(
                "cognito_token",
                ISSUER.accessToken(acme.join("OWNER")),
                "account_id",
                null,
                "id_token",
                null))
        .is(200);
  }

  @Test
  void aKillSwitchThatIsMistypedIsNotTakenForAPlainRotation() {
    String keys = NODE.anyone().get("/.well-known/jwks.json").body();

    NODE.service().post(ROTATE, Json.of("revoke_previous", "yes")).isInvalid("revoke_previous");
    NODE.service().post(ROTATE, Json.of("revokePrevious", true)).isInvalid("revokePrevious");
    NODE.service().post(ROTATE + "?revoke_previous=true", null).isInvalid("revoke_previous");
    NODE.service().post(ROTATE, "{").isInvalid("body");
    NODE.service()
        .postForm(ROTATE, "{\"revoke_previous\":true}")
        .isRefused(415, "unsupported_media_type");
    assertThat(
            NODE.raw(
                request("POST " + ROTATE, "X-API-Key: " + Node.SERVICE_KEY, "Content-Length: 2")
                    + "{}"))
        .startsWith("HTTP/1.1 415");

    assertThat(NODE.anyone().get("/.well-known/jwks.json").body()).isEqualTo(keys);
  }

  @Test
  void theServiceApiChecksWhatItIsGiven() {
    Client service = NODE.service();

    service.post("/tenants/provision", Json.of("group_name", "!!!")).isInvalid("group_name");
    service
        .post("/tenants/provision", Json.of("group_name", "x".repeat(201)))
        .isInvalid("group_name");
    service
        .post("/tenants/provision", Json.of("group_name", "x", "owner", Json.of("sub", "s")))
        .isInvalid("owner.email");
    service.put(acme.member("s"), Json.of("email", "a@b.test", "role", "ADMIN")).isInvalid("role");
    service
        .put(acme.member("s"), Json.of("email", "a@b.test", "role", "OWNER", "status", ""))
        .isInvalid("status");
    service
        .put(acme.member("s"), Json.of("email", "a@b.test", "role", "OWNER", "status", null))
        .isInvalid("status");
    service
        .put(acme.path + "/members/a%ffb", Json.of("email", "a@b.test", "role", "OWNER"))
        .isInvalid("sub");
    service
        .put(acme.member("a\0b"), Json.of("email", "a@b.test", "role", "OWNER"))
        .isInvalid("sub");
    service.put(SERVICE + "/accounts/nobody/shops/a.test", null).isRefused(404, "not_found");
    service
        .with("X-API-Key", "wrong")
        .delete(acme.member("s"))
        .isRefused(401, "invalid_credential");
    NODE.anyone().delete(acme.member("s")).isRefused(401, "authentication_required");
  }

  @Test
  void theFrameworksOwnRefusalsAreProblemsToo() {
    session.get("/nowhere").isRefused(404, "not_found");
    session.get("/docs/nothing.js").isRefused(404, "not_found");
    session.get("/dev/idp/.well-known/jwks.json").isRefused(404, "not_found");
    assertThat(session.put(CHECK, "{}").isRefused(405, "method_not_allowed").header("Allow"))
        .contains("GET");
    session.post(TOKENS, null).isRefused(400, "invalid_request");
    session
        .with("Content-Type", "text/plain")
        .post(TOKENS, "{}")
        .isRefused(415, "unsupported_media_type");
    session.post(TOKENS, Json.of("name", "x".repeat(1024 * 1024))).isRefused(413, "too_large");
    session.post(TOKENS, "{\"name\":" + "[".repeat(100_000)).isInvalid("name");
  }

  @Test
  void aCredentialPassesHoweverAShellLeftIt() {
    String token = Merchant.mint(session).credential();

    for (String header :
        List.of(
            "bearer " + token,
            "BEARER   " + token + " ",
            "Bearer\t" + token,
            "Bearer \"" + token + "\"")) {
      assertThat(NODE.raw(request("GET " + CHECK, "Authorization: " + header)))
          .startsWith("HTTP/1.1 200");
    }
    session.post(TOKENS, "\uFEFF{\"name\":\"saved by Notepad\"}\r\n").is(201);
  }

  @Test
  void aStrangeCredentialIs401AndIsNotRepeated() {
    String token = Merchant.mint(session).credential();

    for (String credential :
        List.of(
            "mqsft_",
            token + "x",
            token.substring(0, 61),
            "' OR 1=1 --",
            "a.b.c",
            "..",
            "x".repeat(9000),
            Base64URL.encode("[".repeat(2000)) + "." + Base64URL.encode("[".repeat(3000)) + ".x")) {
      for (String route : List.of(CHECK, "/account/memberships")) {
        assertThat(
                NODE.anyone().as(credential).get(route).isRefused(401, "invalid_credential").body())
            .doesNotContain(token.substring(19, 40));
      }
    }
    assertThat(
            NODE.raw(
                request(
                    "GET " + CHECK,
                    "Authorization: Bearer " + token,
                    "Authorization: Bearer other")))
        .startsWith("HTTP/1.1 401");
    NODE.anyone()
        .with("Authorization", "Basic abc")
        .get(CHECK)
        .isRefused(401, "authentication_required");
  }

  @Test
  void aMalformedRequestIsRefusedAsAProblem() {
    String bearer = "Authorization: Bearer " + session.credential();

    assertThat(
            List.of(
                request("GET " + CHECK + "?shop=%zz", bearer),
                request("GET " + CHECK + "?shop=a|b", bearer),
                request("DELETE " + TOKENS + "/%", bearer),
                request("DELETE " + TOKENS + "/%ff%00", bearer),
                request("GET /\u00ff"),
                request("GET ///"),
                request("GET *"),
                request("BREW " + CHECK),
                request("GET /" + "x".repeat(5000)),
                request("GET " + CHECK, "X-Big: " + "x".repeat(40_000)),
                request("GET " + CHECK, "Accept: ;;/"),
                request("GET " + CHECK, "Accept: text/html;q=x"),
                request("GET " + CHECK, "Cookie: =;\"", "Origin: ://", "Accept-Language: ;q=,"),
                request("OPTIONS " + CHECK, "Access-Control-Request-Method: ?"),
                request("POST " + TOKENS, bearer, "Content-Type: /", "Content-Length: 0"),
                request("POST " + TOKENS, bearer, "Content-Type: json", "Content-Length: 0"),
                request(
                        "POST " + TOKENS,
                        bearer,
                        "Content-Type: application/json; charset=nonsense",
                        "Content-Length: 1")
                    + "\u00ff",
                request(
                        "POST " + TOKENS,
                        bearer,
                        "Content-Type: application/json",
                        "Content-Encoding: gzip",
                        "Content-Length: 2")
                    + "{}",
                request(
                        "POST " + TOKENS,
                        bearer,
                        "Content-Type: multipart/form-data",
                        "Content-Length: 2")
                    + "{}",
                request(
                        "POST " + TOKENS,
                        bearer,
                        "Content-Type: application/json",
                        "Transfer-Encoding: chunked")
                    + "zz\r\n",
                request("POST " + TOKENS, bearer, "Content-Length: -1")))
        .allSatisfy(
            request ->
                assertThat(NODE.raw(request))
                    .matches("(?s)HTTP/1.[01] 4.*application/problem\\+json.*\"code\".*"));
  }

  private static String request(String line, String... headers) {
    return line
        + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n"
        + Stream.of(headers).map(header -> header + "\r\n").collect(joining())
        + "\r\n";
  }
}
