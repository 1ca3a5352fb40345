package dev.storekey.bootstrap.team;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SERVICE_ACCOUNTS;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Limits, custom roles and service accounts, through the API. */
class TeamsTest {
  private static final Node NODE = Guarded.SERVER;

  private final Merchant acme = Guarded.merchant();
  private final Client owner = acme.session("OWNER");
  private final String tenant = "/tenants/" + acme.id;

  @Test
  void everyDoorShowsTheIntersectionAndIsShutWhenItIsEmpty() {
    String bob = acme.join("MEMBER");
    Client session = acme.sessionOf(bob);
    Client token =
        Merchant.mint(session, "scopes", List.of("orders:read"), "shops", List.of(acme.shop));
    Client cookie = NODE.anyone().with("Cookie", acme.spaLogin(bob).cookie());

    assertThat(
            owner
                .put(
                    tenant + "/members/" + bob,
                    Json.of(
                        "role", "MERCH", "shops", List.of(acme.otherShop.toUpperCase(Locale.ROOT))))
                .is(200)
                .texts("shops"))
        .containsExactly(acme.otherShop);
    assertThat(
            owner.put(tenant + "/members/" + bob, Json.of("role", "MEMBER")).is(200).texts("shops"))
        .containsExactly(acme.otherShop);

    Client refreshed = session.as(cookie.post(SPA + "/refresh", null).is(200).text("token"));
    for (Client each : List.of(session, refreshed)) {
      assertThat(each.get(CHECK).is(200).header("X-Storekey-Shops")).isEqualTo(acme.otherShop);
      assertThat(introspect(each).texts("shops")).containsExactly(acme.otherShop);
      assertThat(
              askGateway(each, "/shops/" + acme.otherShop + "/orders/1")
                  .is(200)
                  .header("X-Storekey-Shops"))
          .isEqualTo(acme.otherShop);
      askGateway(each, "/shops/" + acme.shop + "/orders/1").isRefused(403, "shop_not_in_grant");
    }
    token.get(CHECK).isRefused(403, "shop_not_in_grant");
    askGateway(token, "/reports").isRefused(403, "shop_not_in_grant");
    assertThat(introspect(token).body()).isEqualTo("{\"active\":false}");
    assertThat(token.get(ME).is(200).texts("shops")).isEmpty();

    NODE.service().delete(acme.path + "/shops/" + acme.otherShop).is(204);
    Client renewed =
        session.as(session.post(SESSION + "/refresh", null).is(200).text("session_jwt"));
    assertThat(Json.claimsOf(renewed.credential()).required("shops")).isEmpty();
    renewed.get(CHECK).isRefused(403, "shop_not_in_grant");
    renewed.delete(tenant + "/members/" + bob).is(204);
  }

  @Test
  void aJwtListsItsShopsUntilItWouldNotFitACookie() {
    List<String> shops = new ArrayList<>();
    String sub = Samples.unique("s".repeat(243));
    Map<String, Object> member =
        Json.of("email", "e@" + "e".repeat(252), "role", "MEMBER", "shops", shops);
    String jwt;
    do {
      shops.add("shop-" + shops.size() + "-" + "x".repeat(40) + "." + acme.shop);
      NODE.service().put(acme.path + "/shops/" + shops.get(shops.size() - 1), null).is(201);
      NODE.service().put(acme.member(sub), member);
      jwt = acme.sessionOf(sub).credential();
      assertThat(jwt.length()).isLessThanOrEqualTo(3950);
    } while (Json.claimsOf(jwt).required("shops").size() == shops.size());

    assertThat(shops).hasSizeGreaterThan(15);
    assertThat(Json.claimsOf(jwt).required("shops_omitted").asBoolean()).isTrue();
  }

  @Test
  void badInputNamesItsFieldAndChangesNothing() {
    String bob = acme.join("MERCH", acme.shop);
    String service = Merchant.serviceAccount(owner, "MERCH");
    String foreign = Guarded.merchant().shop;
    String head = owner.get(AUDIT + "/verify").text("head");

    for (List<String> shops :
        List.of(
            List.<String>of(),
            List.of(foreign),
            List.of("*", acme.shop),
            List.of("not a domain"))) {
      owner
          .put(tenant + "/members/" + bob, Json.of("role", "MEMBER", "shops", shops))
          .isInvalid("shops");
      NODE.service()
          .put(acme.member(bob), Json.of("email", "b@acme.test", "role", "MEMBER", "shops", shops))
          .isInvalid("shops");
      owner.post("/tenants/invite", Json.of("group", acme.id, "shops", shops)).isInvalid("shops");
      owner
          .post(SERVICE_ACCOUNTS, Json.of("name", "x", "role", "MERCH", "shops", shops))
          .isInvalid("shops");
      owner.put(service, Json.of("shops", shops)).isInvalid("shops");
    }
    owner
        .put(tenant + "/members/" + bob, "{\"role\":\"MEMBER\",\"shops\":null}")
        .isInvalid("shops");
    owner
        .put(tenant + "/members/" + bob, Json.of("role", "OWNER", "shops", List.of(acme.shop)))
        .isInvalid("shops");
    for (String role : List.of("nobody", "member", "UNKNOWN", "")) {
      owner.put(tenant + "/members/" + bob, Json.of("role", role)).isInvalid("role");
      owner.put(service, Json.of("role", role)).isInvalid("role");
    }
    owner.post(SERVICE_ACCOUNTS, Json.of("name", "x", "role", "OWNER")).isInvalid("role");
    owner.put(service, Json.of("name", " ")).isInvalid("name");
    owner
        .put(tenant + "/roles/owner", Json.of("scopes", List.of("settings:read")))
        .isInvalid("name");
    owner.delete(tenant + "/roles/MERCH").isInvalid("name");
    owner.put(tenant + "/roles/a", Json.of("scopes", List.of())).isInvalid("scopes");
    owner.put(tenant + "/roles/a", Json.of("scopes", List.of("orders:reed"))).isInvalid("scopes");
    owner
        .put(tenant + "/roles/a", Json.of("scopes", List.of("orders:read"), "description", "a\nb"))
        .isInvalid("description");
    owner.get(CHECK + "?any_scope=orders:reed").isInvalid("any_scope");

    assertThat(owner.get(AUDIT + "/verify").text("head")).isEqualTo(head);
  }

  @Test
  void aCustomRolesNameGoesWhereverARolesDoes() {
    Object definition =
        Json.of("scopes", List.of("orders:refund", "settings:read"), "description", "Refunds");
    owner.put(tenant + "/roles/support", definition).is(201);
    owner.put(tenant + "/roles/support", definition).is(200);
    String bob = acme.join("support");
    Client identity = NODE.anyone().as(Shared.ISSUER.accessToken(bob));
    JsonNode store = Json.claimsOf(acme.storeSession("support").credential());

    assertThat(identity.get(tenant + "/roles").each("roles", "name"))
        .containsExactly("OWNER", "MEMBER", "MERCH", "support");
    assertThat(identity.get("/account/memberships").each("memberships", "role"))
        .containsExactly("support");
    assertThat(identity.get("/tenants/mine").each("workspaces", "role")).containsExactly("support");
    assertThat(acme.spaLogin(bob).json().at("/user/role").asText()).isEqualTo("support");
    assertThat(identity.post("/tenants/invite", Json.of("group", acme.id)).is(200).text("role"))
        .isEqualTo("support");
    assertThat(owner.get(tenant + "/invites").each("invites", "role")).containsExactly("support");
    assertThat(List.of(store.path("role").asText(), store.path("store_role").asText()))
        .containsOnly("support");
    assertThat(store.required("username")).isEqualTo(store.required("email"));
    owner.delete(tenant + "/roles/support").isRefused(409, "role_in_use");
  }

  @Test
  void oneOfSeveralScopesPassesACheckAndARule() {
    Client reader = Merchant.mint(owner, "scopes", List.of("orders:read"));
    Client writer = Merchant.mint(owner, "scopes", List.of("settings:write"));
    String either = CHECK + "?any_scope=settings:read&any_scope=orders:read";

    reader.get(either).is(200);
    assertThat(
            reader
                .get(either + "&scope=settings:write")
                .isRefused(403, "insufficient_scope")
                .texts("missing_scopes"))
        .containsExactly("settings:write");
    writer.get(either).isRefused(403, "insufficient_scope");
    askGateway(reader, "/reports").is(200);
    askGateway(writer, "/reports").isRefused(403, "insufficient_scope");
  }

  @Test
  void aServiceAccountsTokenSaysWhoseItIsAndOutlivesItsCreator() {
    String ada = acme.join("OWNER");
    Client creator = acme.sessionOf(ada);
    String service = Merchant.serviceAccount(creator, "MERCH", acme.shop);
    String id = service.substring(service.lastIndexOf('/') + 1);
    Client token = Merchant.tokenOf(creator, service);

    owner.delete(tenant + "/members/" + ada).is(204);

    assertThat(token.get(CHECK).is(200).text("service_account_id")).isEqualTo(id);
    assertThat(introspect(token).text("service_account_id")).isEqualTo(id);
    assertThat(owner.get(CHECK).json().has("service_account_id")).isFalse();
    assertThat(owner.get(TOKENS).each("tokens", "service_account_id")).containsExactly(id);
    assertThat(owner.get(SERVICE_ACCOUNTS).each("service_accounts", "created_by"))
        .containsExactly("user:" + ada);
    Reply rotated = owner.post(TOKENS + "/" + Merchant.idOf(token) + "/rotate", null).is(201);
    assertThat(rotated.text("service_account_id")).isEqualTo(id);
    owner.delete(service).is(204);
    owner.as(rotated.text("token")).get(CHECK).isRefused(403, "access_revoked");
    assertThat(owner.get(AUDIT + "?action=service_account.deleted").each("events", "target"))
        .singleElement()
        .asString()
        .startsWith(id);
  }

  @Test
  void anOwnerSeesWhereEachSessionWasLastRenewedAndEndsIt() {
    String bob = acme.join("MERCH");
    Client session = acme.sessionOf(bob);
    Client cookie = NODE.anyone().with("Cookie", acme.spaLogin(bob).cookie());

    session.with("User-Agent", "Laptop").post(SESSION + "/refresh", null).is(200);
    cookie.with("User-Agent", "Phone").post(SPA + "/refresh", null).is(200);

    Reply listed = owner.get(STOREFRONT + "/sessions?limit=2").is(200);
    assertThat(listed.each("sessions", "user_agent")).containsExactly("Phone", "Laptop");
    assertThat(listed.each("sessions", "sub")).containsOnly(bob);
    owner.delete(STOREFRONT + "/sessions/" + listed.each("sessions", "sid").get(1)).is(204);
    session.get(CHECK).isRefused(401, "credential_revoked");
  }

  private static Reply introspect(Client caller) {
    return NODE.service()
        .postForm("/oauth/introspect", Guarded.form("token", caller.credential()))
        .is(200);
  }

  private static Reply askGateway(Client caller, String path) {
    return caller
        .with("X-Forwarded-Method", "GET")
        .with("X-Forwarded-Uri", path)
        .get("/api/v1/gateway");
  }

  @Test
  void aChangeWithAnOldEntityTagIsRefused() {
    Merchant merchant = Shared.merchant();
    Client boss = merchant.session("OWNER");
    String team = "/tenants/" + merchant.id;
    Object narrow = Json.of("role", "MERCH", "shops", List.of(merchant.shop));
    Object wide = Json.of("role", "MEMBER", "shops", List.of("*"));

    assertOnlyThePresentTagPasses(boss, team + "/members/" + merchant.join("MEMBER"), narrow, wide);
    assertOnlyThePresentTagPasses(
        Shared.NODE.service(),
        merchant.member(merchant.join("MEMBER")),
        Json.of("email", "a@acme.test", "role", "MERCH"),
        Json.of("email", "a@acme.test", "role", "MEMBER"));
    assertOnlyThePresentTagPasses(boss, Merchant.serviceAccount(boss, "MEMBER"), narrow, wide);
    assertOnlyThePresentTagPasses(
        boss,
        team + "/roles/" + merchant.define(boss, "editor", "settings:read", "settings:write"),
        Json.of("scopes", List.of("settings:read")),
        Json.of("scopes", List.of("settings:write")));
  }

  private static void assertOnlyThePresentTagPasses(
      Client client, String path, Object change, Object another) {
    Client stale = client.with("If-Match", client.get(path).is(200).header("ETag"));
    Reply changed = stale.put(path, change).is(200);

    stale.put(path, another).isRefused(412, "precondition_failed");
    stale.delete(path).isRefused(412, "precondition_failed");
    assertThat(client.get(path).header("ETag")).isEqualTo(changed.header("ETag"));
    client.with("If-Match", changed.header("ETag")).delete(path).is(204);
  }
}
