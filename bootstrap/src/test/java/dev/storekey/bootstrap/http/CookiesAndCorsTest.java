package dev.storekey.bootstrap.http;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.ServedRoutes;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.Child;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What browsers rely on, request by request. */
class CookiesAndCorsTest {
  private static final String ALLOWED = "https://admin.example.test";
  private static final String UNKNOWN = "https://admin.example.test.evil.test";
  private static final String PROXY = "/api/proxy";

  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("OWNER");
  private final Client browser =
      NODE.anyone().with("Cookie", "__sft_session=" + acme.sessionOf(ada).credential());

  @Test
  void theRefreshTokenIsInACookieAndInNoBodyAndADeadOneIsCleared() {
    Reply login =
        NODE.anyone()
            .post(SPA + "/login", Json.of("email", ada, "password", Issuer.PASSWORD))
            .is(200);

    assertThat(login.header("Set-Cookie"))
        .contains("storekey_refresh=", "Max-Age=2592000", "Path=" + SPA, "Secure", "SameSite=None")
        .containsIgnoringCase("HttpOnly");
    assertThat(login.body()).doesNotContain(login.cookie().substring(60));
    assertThat(Json.texts(login.json().get("user")))
        .containsExactly(ada, "someone@acme.test", "OWNER", acme.id, acme.systemId);
    NODE.anyone()
        .post(SPA + "/refresh", Json.of("refresh_token", login.cookie()))
        .isInvalid("body");
    NODE.anyone().post(SPA + "/logout?x=1", Json.of("all", true)).is(204);
    for (String cookie :
        List.of("storekey_refresh=x", login.cookie() + "0", "=;\"; storekey_refresh")) {
      assertThat(
              NODE.anyone()
                  .with("Cookie", cookie)
                  .post(SPA + "/refresh", null)
                  .isRefused(401, "invalid_refresh_token")
                  .header("Set-Cookie"))
          .contains("Max-Age=0");
    }
  }

  @Test
  void onlyAllowedOriginsGetCorsHeadersAndOnlyTheCookieRoutesAllowCredentials() {
    assertThat(corsOf(preflight(NODE, ALLOWED, SPA + "/login").is(204)))
        .containsExactly(ALLOWED, "true");
    assertThat(corsOf(preflight(NODE, ALLOWED, TOKENS).is(204))).containsExactly(ALLOWED, null);
    assertThat(corsOf(NODE.anyone().with("Origin", ALLOWED).get(CHECK).is(401)))
        .containsExactly(ALLOWED, null);

    for (Reply reply :
        List.of(
            preflight(NODE, UNKNOWN, TOKENS),
            preflight(NODE, "null", SPA + "/login"),
            preflight(NODE, ALLOWED, PROXY + TOKENS),
            acme.sessionOf(ada).with("Origin", UNKNOWN).get(CHECK).is(200),
            NODE.anyone()
                .with("Origin", UNKNOWN)
                .post(SPA + "/logout", null)
                .isRefused(403, "cross_site_request"))) {
      assertThat(reply.headers().map().keySet())
          .noneMatch(name -> name.toLowerCase(Locale.ROOT).startsWith("access-control-"));
    }
    assertThat(NODE.service().get("/prometheus").body())
        .containsPattern("storekey_unknown_origins_total [1-9]");
  }

  @Test
  void reportOnlyLogsAnUnknownOriginOnceAndStillKeepsItFromTheCookies() {
    try (Node node =
        Node.serving(ISSUER)
            .set("STOREKEY_CORS_MODE", "report-only")
            .set("STOREKEY_SESSION_TTL", "29m")
            .start()) {
      assertThat(corsOf(preflight(node, UNKNOWN, TOKENS))).containsExactly(UNKNOWN, null);
      assertThat(
              corsOf(
                  node.anyone()
                      .with("Origin", UNKNOWN)
                      .post(SPA + "/refresh", null)
                      .isRefused(403, "cross_site_request")))
          .containsOnlyNulls();
      assertThat(node.log()).containsOnlyOnce(UNKNOWN);

      // With under half an hour left, the console's cookie is renewed unasked.
      String jwt = new Merchant(node, ISSUER).session("OWNER").credential();
      Client page = node.anyone().with("Cookie", "__sft_session=" + jwt);
      Child.await(
          "a renewal to gain a second",
          () -> page.get("/shops").is(200).header("Set-Cookie") != null);
      JsonNode renewed = Json.claimsOf(page.get(PROXY + ME).is(200).cookie());
      assertThat(renewed.get("exp").longValue())
          .isGreaterThan(Json.claimsOf(jwt).get("exp").longValue());
    }
  }

  @Test
  void theProxyServesItsRoutesFromTheCookieAndNeverASessionJwt() {
    assertThat(browser.get(PROXY + "/api/v1/account").is(200).text("account_id"))
        .isEqualTo(acme.id);
    browser
        .with("Origin", NODE.url())
        .post(PROXY + acme.settings() + "?theme_id=1", Json.of("settings", Map.of()))
        .is(200);

    for (String path :
        List.of("/refresh", "/refresh/", "/%72efresh", "/./refresh", "/switch", "")) {
      browser.post(PROXY + SESSION + path, "{}").isRefused(404, "not_found");
    }
    for (String path :
        List.of(
            CHECK,
            "/prometheus",
            SERVICE + "/legacy-mode",
            STOREFRONT + "/../check",
            PROXY + ME,
            "/api/v1/store/profile")) {
      browser.with("X-API-Key", Node.SERVICE_KEY).get(PROXY + path).isRefused(404, "not_found");
    }
    browser.postForm(PROXY + TOKENS, "name=x").isRefused(415, "unsupported_media_type");
    browser.with("Origin", ALLOWED).get(PROXY + ME).isRefused(403, "cross_site_request");
    browser
        .with("Sec-Fetch-Site", "same-site")
        .get(PROXY + ME)
        .isRefused(403, "cross_site_request");
    browser
        .with("Cookie", "__sft_session=" + acme.storeSession("OWNER").credential())
        .get(PROXY + ME)
        .isRefused(401, "invalid_credential");
    acme.sessionOf(ada).get(PROXY + ME).isRefused(401, "authentication_required");
    browser.with("X-Storekey-Proxied", "yes").get(ME).isRefused(401, "authentication_required");
    NODE.anyone()
        .with("Cookie", "__sft_session=" + Merchant.mint(acme.sessionOf(ada)).credential())
        .get(PROXY + ME)
        .isRefused(401, "invalid_credential");
  }

  @Test
  void everyPageIsGuardedAndEveryFormMustComeFromOurOwn() {
    assertThat(ServedRoutes.guardedPages())
        .hasSizeGreaterThan(15)
        .allSatisfy(
            route -> {
              String path = route.substring(route.indexOf('/'));
              Client stranger = NODE.anyone().with("Origin", NODE.url());
              Reply reply =
                  route.startsWith("GET") ? stranger.get(path) : stranger.postForm(path, "a=b");
              assertThat(reply.is(303).header("Location")).matches("/\\?next=.*|/store/login.*");
              if (route.startsWith("POST")) {
                browser.with("Origin", ALLOWED).postForm(path, "a=b").is(403);
                browser.postForm(path, "a=b").is(403);
              }
            });
    assertThat(browser.get("/tokens").is(200).header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';")
        .doesNotContain("unsafe");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//evil.test",
        "/\\evil.test",
        "/\t/evil.test",
        "https://evil.test",
        "/tokens/..//evil.test",
        "/editor@evil.test",
        "javascript:1",
        " //evil.test",
        "/editor?a=\r\nX: y",
        "/editor?%",
        "/logout"
      })
  void aReturnAddressIsOneOfOurPagesOrIsDropped(String address) {
    assertThat(browser.get("/?next=" + Client.segment(address)).is(303).header("Location"))
        .isEqualTo("/shops");
  }

  @Test
  void cookiesStaySmallWhateverTheAccountHolds() {
    Race.of(
        2,
        half ->
            IntStream.range(0, 100)
                .mapToObj(
                    i ->
                        NODE.service()
                            .put(
                                acme.path + "/shops/" + "x".repeat(50) + i + "." + half + acme.shop,
                                null)
                            .is(201))
                .toList());

    Reply login =
        NODE.anyone()
            .with("Origin", NODE.url())
            .postForm("/login", "email=" + ada + "&password=" + Issuer.PASSWORD)
            .is(303);

    assertThat(login.header("Set-Cookie"))
        .startsWith("__sft_session=ey")
        .contains("Secure", "SameSite=Lax", "Path=/;")
        .hasSizeLessThan(1024);
  }

  private static Reply preflight(Node node, String origin, String path) {
    return node.anyone()
        .with("Origin", origin)
        .with("Access-Control-Request-Method", "POST")
        .send("OPTIONS", path, null);
  }

  private static List<String> corsOf(Reply reply) {
    return Arrays.asList(
        reply.header("Access-Control-Allow-Origin"),
        reply.header("Access-Control-Allow-Credentials"));
  }
}
