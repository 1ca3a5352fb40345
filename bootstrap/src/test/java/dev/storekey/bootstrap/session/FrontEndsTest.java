package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Samples;
import dev.storekey.testing.standin.StandInProvider;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Signing in to a platform's own front end through Storekey's pages. {@code clients/typescript} has
 * the same in a browser.
 */
class FrontEndsTest {
  private static final String APP = "https://admin.example.test";
  private static final String PAGE = APP + "/orders?f[shop]=a|b#top";
  private static final String RETURN = "return_to=" + Client.segment(PAGE);

  @AutoClose private static final StandInProvider PROVIDER = new StandInProvider();

  @AutoClose
  private static final Node SERVER =
      Node.serving(PROVIDER)
          .set("STOREKEY_ALLOWED_ORIGINS", APP)
          .set("STOREKEY_OIDC_AUDIENCES", "mobile, web")
          .start();

  private final Merchant acme = new Merchant(SERVER, null);
  private final Merchant globex = new Merchant(SERVER, null);
  private final String ada = Samples.unique("ada-");
  private final Map<String, String> cookies = new HashMap<>();

  @BeforeEach
  void beAda() {
    PROVIDER.idClaims.putAll(
        Map.of("sub", ada, "email", ada + "@acme.test", "email_verified", true));
  }

  @Test
  void aSignInEndsInTheAppWithACookieAndASignOutEndsTheConsolesSessionAndGoesToTheProvider() {
    acme.setRole(ada, "MEMBER");

    assertThat(signIn("/auth/start?" + RETURN).is(303).header("Location")).isEqualTo(PAGE);
    assertThat(fromApp("/refresh", null).is(200).json().at("/user/account_id").asText())
        .isEqualTo(acme.id);
    Client console = browser();
    console.get("/shops").is(200);

    URI provider =
        URI.create(fromApp("/logout", Json.of("provider", true)).is(200).text("logout_url"));

    assertThat(provider)
        .hasPath("/end_session")
        .hasParameter("id_token_hint")
        .hasParameter("post_logout_redirect_uri", SERVER.url());
    assertThat(console.get("/shops").is(303).header("Location")).contains("credential_revoked");
    assertThat(get("/").is(303).header("Location")).isEqualTo(APP);
    assertThat(cookies)
        .doesNotContainKeys("storekey_refresh", "storekey_signon", "storekey_return");
  }

  @Test
  void aPersonWithTwoWorkspacesChoosesOneAndSwitchesToTheOther() {
    globex.setRole(acme.setRole(ada, "MEMBER"), "MERCH");
    Reply picker = get(signIn("/auth/start?" + RETURN).is(303).header("Location")).is(200);
    assertThat(picker.header("Content-Security-Policy")).doesNotContain("form-action");

    assertThat(
            post(
                    "/login/account",
                    "to=" + acme.id + "&next=" + Client.segment(fieldOf(picker, "next")))
                .is(303)
                .header("Location"))
        .isEqualTo(PAGE);
    Client otherTab = browser().with("Origin", APP);
    Reply switched = fromApp("/switch", Json.of("account_id", globex.id)).is(200);

    assertThat(switched.json().at("/user/role").asText()).isEqualTo("MERCH");
    assertThat(
            otherTab
                .post(SPA + "/refresh", null)
                .isRefused(401, "invalid_refresh_token")
                .header("Set-Cookie"))
        .isNull();
    fromApp("/switch", Json.of("account_id", "nobodys")).isRefused(403, "not_a_member");
    browser()
        .with("Origin", "https://evil.test")
        .post(SPA + "/switch", Json.of("account_id", acme.id))
        .isRefused(403, "cross_site_request");
    assertThat(fromApp("/refresh", null).is(200).json().at("/user/account_id").asText())
        .isEqualTo(globex.id);
    assertThat(signIn("/auth/start?account=" + acme.id + "&" + RETURN).header("Location"))
        .isEqualTo(PAGE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/orders",
        "https://evil.test",
        "http://admin.example.test",
        APP + ".evil.test",
        APP + "@evil.test",
        APP + ":8443"
      })
  void anyOtherAddressIsRefusedWhereverItIsGiven(String address) {
    String sent = Client.segment(address);

    assertThat(
            List.of(
                get("/auth/start?return_to=" + sent),
                get("/login?return_to=" + sent),
                get("/auth/start?next=app%20" + sent),
                post("/login/account", "next=app%20x" + sent)))
        .allSatisfy(page -> assertThat(page.is(400).body()).contains("<html", "return_to must be"));
    SERVER
        .service()
        .post(
            acme.path + "/invites",
            Json.of("email", "a@acme.test", "role", "MERCH", "return_to", address))
        .isInvalid("return_to");
  }

  @Test
  void aRefusalIsExplainedWithALinkBackAndTheChoiceOfWaysHasNoApiKey() {
    assertThat(signIn("/auth/start?" + RETURN).is(403).body())
        .contains(
            "not a member of any workspace", "href=\"" + PAGE + "\"", "Back to admin.example.test");
    assertThat(get("/login?" + RETURN).is(200).body())
        .contains("Continue with single sign-on")
        .doesNotContain("API key");
    assertThat(cookies).doesNotContainKey("storekey_refresh");
  }

  @Test
  void theLongestAddressFitsInACookieAndAbandonedAttemptsDoNotPileUp() {
    String longest = APP + "/" + "&".repeat(1999 - APP.length());
    acme.setRole(ada, "MEMBER");
    IntStream.range(0, 5)
        .forEach(any -> get("/auth/start?return_to=" + Client.segment(longest)).is(303));

    assertThat(cookies.values())
        .hasSize(2)
        .allSatisfy(value -> assertThat(value).hasSizeLessThan(3500));
    assertThat(signIn("/auth/start?return_to=" + Client.segment(longest)).header("Location"))
        .isEqualTo(longest);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInviteEndsInTheAppInItsWorkspaceOnceItIsAccepted(boolean hasAnother) {
    if (hasAnother) {
      acme.setRole(ada, "OWNER");
    }
    String token = inviteAdaToGlobex();

    String page =
        signIn("/auth/start?next=" + Client.segment("/invite?token=" + token))
            .is(303)
            .header("Location");
    assertThat(get(page).is(200).body()).contains("Accept", "Not now");
    SERVER.service().get(globex.member(ada)).is(404);

    assertThat(post(URI.create(page).getPath(), "token=" + token).is(303).header("Location"))
        .isEqualTo(PAGE);
    assertThat(fromApp("/refresh", null).is(200).json().at("/user/account_id").asText())
        .isEqualTo(globex.id);
  }

  @Test
  void theApisLoginsTakeAnIdTokenOfAListedClientAndTheConsoleDoesNot() {
    acme.setRole(ada, "MEMBER");
    Function<Map<String, Object>, Reply> logIn =
        claims -> {
          claims.put("sub", ada);
          return fromApp("/login", Json.of("id_token", PROVIDER.sign(claims)));
        };

    logIn.apply(Json.of("aud", "other")).isRefused(401, "invalid_credential");
    logIn.apply(Json.of("aud", "web", "azp", "other")).isRefused(401, "invalid_credential");
    logIn.apply(Json.of("aud", "web")).is(200);
    SERVER
        .anyone()
        .post(SESSION, Json.of("id_token", PROVIDER.sign(Json.of("sub", ada, "aud", "mobile"))))
        .is(200);
    PROVIDER.idClaims.put("aud", "web");
    assertThat(signIn("/auth/start").is(403).body()).contains("for another client");
    PROVIDER.idClaims.remove("aud");

    SERVER
        .anyone()
        .postForm(
            OwnProvider.LOGOUT,
            "logout_token=" + PROVIDER.logoutToken(Json.of("sub", ada, "aud", "web")))
        .is(200);
    fromApp("/refresh", null).isRefused(401, "invalid_refresh_token");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "application/json|{}",
        "application/json|{",
        "application/json|{\"provider\":false}",
        "text/plain|x",
        "application/x-www-form-urlencoded|a=%"
      })
  void noBodyKeepsAnAppFromSigningOut(String type, String body) {
    acme.setRole(ada, "MEMBER");
    signIn("/auth/start?" + RETURN);

    browser()
        .with("Content-Type", type)
        .with("Accept", "application/json")
        .post(SPA + "/logout", body)
        .is(204);

    fromApp("/refresh", null).isRefused(401, "invalid_refresh_token");
  }

  @Test
  void aSignOutEndsTheConsolesSessionOfALaterLoginEvenIfItsBodyIsRefused() {
    acme.setRole(ada, "MEMBER");
    signIn("/auth/start?" + RETURN);
    signIn("/auth/start");
    Client console = browser();

    fromApp("/logout", Json.of("provider", "true")).isInvalid("provider");

    console.get("/shops").is(303);
    fromApp("/refresh", null).isRefused(401, "invalid_refresh_token");
  }

  @Test
  void anInviteToAWorkspaceThatThisLoginWasRemovedFromLeadsToANewSignIn() {
    globex.setRole(acme.setRole(ada, "MEMBER"), "MERCH");
    signIn("/auth/start?account=" + globex.id + "&" + RETURN);
    post("/accounts", "to=" + acme.id).is(303);
    SERVER.service().delete(globex.member(ada)).is(204);
    String token = inviteAdaToGlobex();

    String link =
        post("/invite", "token=" + token)
            .body()
            .replaceFirst("(?s).*href=\"http://[^/]*(/auth/start[^\"]*)\".*", "$1");

    assertThat(signIn(link).header("Location")).isEqualTo(PAGE);
  }

  private String inviteAdaToGlobex() {
    return SERVER
        .service()
        .post(
            globex.path + "/invites",
            Json.of("email", ada + "@acme.test", "role", "MERCH", "return_to", PAGE))
        .is(200)
        .text("token");
  }

  /** Goes to the provider, which asks nothing, and back. */
  private Reply signIn(String start) {
    Map<String, String> sent =
        StandInProvider.parametersOf(
            URI.create(get(start).is(303).header("Location")).getRawQuery());
    return get("/auth/callback?state=" + sent.get("state") + "&code=for-" + sent.get("nonce"));
  }

  private Reply get(String path) {
    return keepCookiesOf(browser().get(path));
  }

  private Reply post(String path, String form) {
    return keepCookiesOf(browser().with("Origin", SERVER.url()).postForm(path, form));
  }

  private Reply fromApp(String action, Object body) {
    return keepCookiesOf(browser().with("Origin", APP).post(SPA + action, body));
  }

  private Client browser() {
    return SERVER
        .anyone()
        .with("Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
  }

  private Reply keepCookiesOf(Reply reply) {
    reply.headers().allValues("Set-Cookie").stream()
        .map(cookie -> cookie.split("[=;]", 3))
        .forEach(pair -> cookies.put(pair[0], pair[1]));
    cookies.values().removeIf(String::isEmpty);
    return reply;
  }

  private static String fieldOf(Reply page, String name) {
    return page.body().replaceFirst("(?s).*name=\"" + name + "\" value=\"([^\"]*)\".*", "$1");
  }
}
