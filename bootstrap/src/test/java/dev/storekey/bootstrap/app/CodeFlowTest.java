package dev.storekey.bootstrap.app;

import static dev.storekey.bootstrap.harness.Guarded.SERVER;
import static dev.storekey.bootstrap.harness.Guarded.form;
import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeFlowTest {
  private static final String ORDERS = "http://127.0.0.1:8000/agent";

  private final Merchant acme = Guarded.merchant();
  private final Client owner = acme.session("OWNER");
  private final OAuthApp app = OAuthApp.registeredAt(SERVER);

  @Test
  void consentGivesAGrantThatEveryDoorNamesAndThatItsPersonCanRevoke() {
    Reply consent = app.consent(owner);
    assertThat(OAuthApp.answerIn(consent))
        .containsEntry("state", "a b&c=+")
        .containsEntry("iss", SERVER.url());
    Reply tokens = app.exchange(OAuthApp.answerIn(consent).get("code")).is(200);
    Client agent = app.holding(app.refresh(tokens).is(200));
    String person = owner.get(ME).text("actor_id");

    assertThat(tokens.text("scope")).isEqualTo("settings:read settings:write");
    assertThat(tokens.json().get("expires_in").intValue()).isEqualTo(3600);
    assertThat(Stream.of(agent.get(CHECK), introspect(agent, "")))
        .allSatisfy(
            reply ->
                assertThat(
                        Stream.of(
                                "actor_id",
                                "principal_type",
                                "actor_display",
                                "client_id",
                                "on_behalf_of")
                            .map(reply::text))
                    .containsExactly(
                        "token:" + tokens.text("token_id"),
                        "cli_token",
                        "Planner <b>",
                        app.id(),
                        person));
    agent.post(acme.settings() + "?theme_id=7", Json.of("settings", Map.of())).is(200);
    assertThat(owner.get(AUDIT + "?action=settings.saved").each("events", "on_behalf_of"))
        .containsExactly(person);
    assertThat(OAuthApp.browserOf(owner).get("/audit").is(200).body())
        .contains("The app ", "connected the app");
    agent.post(TOKENS, Json.of("name", "x")).isRefused(403, "session_required");

    owner.delete(TOKENS + "/" + tokens.text("token_id")).is(204);
    agent.get(CHECK).isRefused(401, "credential_revoked");
    assertThat(SERVER.log())
        .doesNotContain(
            tokens.text("access_token"),
            tokens.text("refresh_token"),
            OAuthApp.answerIn(consent).get("code"));
  }

  @Test
  void anUnknownAppOrAddressGetsAPageAndNoRedirect() {
    Stream.of(
            app.ask("client_id", "nobody"),
            app.ask("client_id", null),
            app.ask("client_id", "storekey-cli"),
            app.ask("redirect_uri", "https://other.test/callback"),
            app.ask("state", "\0"),
            SERVER.anyone().get(app.address() + "&redirect_uri=https://other.test/"))
        .forEach(
            reply -> {
              assertThat(reply.is(400).header("Location")).isNull();
              assertThat(reply.header("Content-Type")).startsWith("text/html");
              assertThat(reply.header("Set-Cookie")).isNull();
            });
  }

  @ParameterizedTest
  @CsvSource({
    "code_challenge,,invalid_request",
    "code_challenge_method,plain,invalid_request",
    "code_challenge_method,,invalid_request",
    "response_type,token,unsupported_response_type",
    "resource,https://other.test,invalid_target",
    "scope,tokens:manage,invalid_scope"
  })
  void anyOtherMistakeGoesBackToTheAppButNeverUnaskedToAStrangersSite(
      String name, String value, String error) {
    String site = "https://stranger.test/back";
    OAuthApp stranger =
        new OAuthApp(
            SERVER,
            OAuthApp.register(SERVER, "redirect_uris", List.of(site)).text("client_id"),
            site);

    assertThat(OAuthApp.answerIn(app.ask(name, value)))
        .containsEntry("error", error)
        .containsEntry("state", "a b&c=+")
        .containsEntry("iss", SERVER.url())
        .doesNotContainKey("code");
    assertThat(stranger.ask(name, value).is(400).body())
        .contains("Go back to stranger.test", "error=" + error);
  }

  @Test
  void consentCannotBeFramedPostedFromElsewhereOrGivenForAnotherWorkspace() {
    Client browser = OAuthApp.browserOf(owner);
    Reply asked = app.ask("scope", "settings:read settings:deploy_live");
    String form =
        "scopes=settings:read&reach=all&request=" + OAuthApp.answerIn(asked).get("request");

    Reply page = browser.get(asked.header("Location")).is(200);
    assertThat(page.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
    assertThat(page.body())
        .contains("unverified", "Planner &lt;b&gt;", "localhost")
        .doesNotContain("value=\"settings:deploy_live\"");
    browser
        .with("Origin", "https://other.test")
        .postForm("/oauth/consent", form + "&decision=approve&account=" + acme.id)
        .is(403);
    browser.postForm("/oauth/consent", form + "&decision=approve&account=other").is(409);
    browser
        .postForm(
            "/oauth/consent",
            form + "&decision=approve&scopes=settings:deploy_live&account=" + acme.id)
        .is(400);
    assertThat(OAuthApp.answerIn(browser.postForm("/oauth/consent", form + "&decision=deny")))
        .containsEntry("error", "access_denied");
    browser.postForm("/oauth/consent", form + "&decision=approve&account=" + acme.id).is(404);
  }

  @Test
  void aCodeIsBoundToItsAddressAndItsResource() {
    String code = app.codeFrom(owner, "resource", ORDERS);

    app.exchange(code, "redirect_uri", "http://localhost:1/callback")
        .isOAuthError(400, "invalid_grant");
    app.exchange(code, "resource", SERVER.url() + "/mcp").isOAuthError(400, "invalid_target");
    app.exchange(code, "code_verifier", null).isOAuthError(400, "invalid_request");
    app.exchange(code, "client_id", "nobody").isOAuthError(401, "invalid_client");
    Reply tokens = app.exchange(code, "resource", ORDERS).is(200);
    app.refresh(tokens, "resource", SERVER.url() + "/mcp").isOAuthError(400, "invalid_target");
    app.refresh(tokens, "scope", "settings:write").isOAuthError(400, "invalid_scope");
    Client narrowed =
        app.holding(app.refresh(tokens, "scope", "orders:refund offline_access").is(200));
    assertThat(narrowed.get(CHECK + "?resource=" + ORDERS).texts("scopes"))
        .containsExactly("orders:refund");
    assertThat(
            app.refresh(tokens, "scope", "orders:read orders:refund settings:write")
                .is(200)
                .text("scope"))
        .isEqualTo("orders:read orders:refund");
  }

  @Test
  void aResourcesTokenPassesOnlyWhereThatResourceIsNamed() {
    Client agent = app.holding(app.connect(owner, "resource", ORDERS, "scope", "orders:read"));

    agent.get(CHECK + "?scope=orders:read&resource=" + ORDERS).is(200);
    assertThat(introspect(agent, "&resource=" + ORDERS).text("aud")).isEqualTo(ORDERS);
    gateway(agent, "/agent").is(200);
    Stream.of(
            agent.get(CHECK),
            agent.get(CHECK + "?resource=https://other.test"),
            agent.get(ME),
            agent.post("/mcp", "{}"),
            gateway(agent, "/shops/" + acme.shop + "/orders/1"))
        .forEach(reply -> reply.isRefused(401, "invalid_credential"));
    assertThat(introspect(agent, "").text("active")).isEqualTo("false");
    owner.get(CHECK + "?resource=https://other.test").isInvalid("resource");
  }

  @Test
  void aRefusalAtAResourceSaysWhereToGetAToken() {
    String metadata = "/.well-known/oauth-protected-resource?resource=" + ORDERS;
    String where = "resource_metadata=\"" + SERVER.url() + metadata + "\"";

    assertThat(gateway(SERVER.anyone(), "/agent").is(401).header("WWW-Authenticate"))
        .isEqualTo("Bearer realm=\"storekey\", " + where + ", scope=\"orders:read orders:refund\"");
    assertThat(gateway(Merchant.mint(owner), "/agent").is(403).header("WWW-Authenticate"))
        .endsWith("error=\"insufficient_scope\", " + where + ", scope=\"orders:read\"");
    assertThat(
            SERVER.anyone().get(CHECK + "?resource=" + ORDERS).is(401).header("WWW-Authenticate"))
        .contains(where);
    Reply described = SERVER.anyone().get(metadata).is(200);
    assertThat(described.text("resource")).isEqualTo(ORDERS);
    assertThat(described.texts("authorization_servers")).containsExactly(SERVER.url());
  }

  @Test
  void theRuleOnAppsHoldsForGrantsThatExistAndOwnersDecideOnAPage() {
    Client member = acme.session("MEMBER");
    Reply tokens = app.connect(member);
    String decide = form("account", acme.id, "client_id", app.id()) + "&decision=";

    owner.put("/tenants/" + acme.id + "/rules", Json.of("apps", "approved")).is(200);
    app.holding(tokens).get(CHECK).isRefused(403, "access_revoked");
    app.refresh(tokens).isOAuthError(400, "invalid_grant");
    assertThat(app.consent(member).body()).contains("only the apps that an owner has approved");
    OAuthApp.browserOf(member).postForm("/apps", decide + "approved").is(403);
    OAuthApp.browserOf(owner).postForm("/apps", decide + "approved").is(303);
    app.holding(app.refresh(tokens).is(200)).get(CHECK).is(200);

    assertThat(OAuthApp.browserOf(owner).get("/apps").body()).contains(tokens.text("token_id"));
    assertThat(OAuthApp.browserOf(acme.session("MERCH")).get("/apps").body())
        .doesNotContain(tokens.text("token_id"));
    assertThat(owner.get(AUDIT + "?action=app.approved").each("events", "client_id"))
        .containsExactly(app.id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/oauth/token",
        "/oauth/register",
        "/oauth/revoke",
        "/mcp",
        "/.well-known/oauth-authorization-server",
        "/.well-known/oauth-protected-resource/mcp"
      })
  void anyPageMayCallWhatTakesNoCookie(String path) {
    Client page = SERVER.anyone().with("Origin", "https://inspector.test");

    Reply preflight =
        page.with("Access-Control-Request-Method", "POST").send("OPTIONS", path, null).is(204);
    Reply reply = path.contains("well-known") ? page.get(path) : page.postForm(path, "a=1");

    assertThat(Stream.of(preflight, reply))
        .allSatisfy(
            each -> {
              assertThat(each.headers().allValues("Access-Control-Allow-Origin"))
                  .containsExactly("*");
              assertThat(each.header("Access-Control-Allow-Credentials")).isNull();
            });
    assertThat(page.get(app.address()).header("Access-Control-Allow-Origin")).isNull();
  }

  private static Reply introspect(Client agent, String more) {
    return SERVER
        .service()
        .postForm("/oauth/introspect", "token=" + agent.credential() + more)
        .is(200);
  }

  private static Reply gateway(Client caller, String path) {
    return caller
        .with("X-Forwarded-Method", "GET")
        .with("X-Forwarded-Uri", path)
        .get("/api/v1/gateway");
  }
}
