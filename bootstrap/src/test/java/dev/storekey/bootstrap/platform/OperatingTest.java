package dev.storekey.bootstrap.platform;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.bootstrap.harness.ServedRoutes;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** People, names, support, named keys and the log, as the platform's own team meets them. */
class OperatingTest {
  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");

  @Test
  void aPersonIsFoundByEmailAndRemovedEverywhereAndTheTrailNamesTheKey() {
    Merchant other = Shared.merchant();
    String sub = Samples.unique("pat/");
    String email = Samples.unique("pat+") + "@acme.test";
    Stream.of(acme, other)
        .forEach(
            each ->
                NODE.service()
                    .put(each.member(sub), Json.of("email", email, "role", "MERCH"))
                    .is(201));
    Client session = acme.sessionOf(sub);
    String people = SERVICE + "/people";

    assertThat(
            Shared.keyThatMay("read")
                .get(people + "?email=" + email.toUpperCase(Locale.ROOT))
                .is(200)
                .each("memberships", "account_id"))
        .containsExactlyInAnyOrder(acme.id, other.id);
    NODE.service().get(people).isInvalid("email");
    NODE.service().get(people + "?email=nobody").isInvalid("email");

    Shared.keyThatMay("admin").delete(people + "/" + Client.segment(sub)).is(204);

    session.get(Routes.ME).isRefused(403, "access_revoked");
    assertThat(
            NODE.service().get(people + "?sub=" + Client.segment(sub)).each("memberships", "sub"))
        .isEmpty();
    assertThat(owner.get(Routes.AUDIT + "?action=member.removed").each("events", "actor_display"))
        .containsExactly("admin-key");
    assertThat(Shared.keyThatMay("metrics").get("/prometheus").body())
        .containsPattern("storekey_service_requests_total\\{key=\"admin-key\"} [1-9]");
  }

  @Test
  void anAccountIsNamedAndFoundByItsName() {
    String name = Samples.unique("Söhne & Co ");
    NODE.service()
        .post("/tenants/provision", Json.of("group_name", acme.id + "-2", "name", name + " two"))
        .is(201);
    assertThat(
            NODE.service()
                .put(acme.path + "/name", Json.of("name", " " + name))
                .is(200)
                .text("name"))
        .isEqualTo(name);

    assertThat(
            NODE.service()
                .get(SERVICE + "/accounts?q=" + Client.segment(name.toUpperCase(Locale.ROOT)))
                .each("accounts", "account_id"))
        .containsExactlyInAnyOrder(acme.id, acme.id + "-2");
    NODE.service().put(acme.path + "/name", Json.of("name", "x".repeat(201))).isInvalid("name");
    NODE.service()
        .put(acme.path + "/limits", Json.of("history_bytes", 5))
        .isInvalid("history_bytes");
  }

  @Test
  void aRefusalsLineSaysWhoseItWasAndWhatWasAskedEvenOfARevokedToken() {
    Client token = Merchant.mint(owner);
    owner.delete(Routes.TOKENS + "/" + Merchant.idOf(token)).is(204);
    String trace = "4bf92f3577b34da6a3ce929d0e0e4736";

    Reply refused =
        token
            .with("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
            .with("X-Request-Id", "their-42")
            .get(Routes.CHECK + "?scope=settings:write&shop=" + acme.shop)
            .isRefused(401, "credential_revoked");

    JsonNode line =
        Json.read(
            NODE.log()
                .lines()
                .filter(each -> each.contains(refused.header("X-Request-Id")))
                .findFirst()
                .orElseThrow());
    Map.of(
            "account_id",
            acme.id,
            "actor_id",
            "token:" + Merchant.idOf(token),
            "shop",
            acme.shop,
            "scopes",
            "settings:write",
            "address",
            "127.0.0.1",
            "trace_id",
            trace,
            "caller_request_id",
            "their-42")
        .forEach(
            (field, value) -> assertThat(line.path(field).asText()).as(field).isEqualTo(value));
  }

  @Test
  void aMemberOfFiveHundredShopsSignsInAndACheckHasThemAll() {
    List<String> shops =
        IntStream.range(0, 500).mapToObj(i -> "shop-" + i + "." + acme.shop).sorted().toList();
    NODE.service()
        .post(
            SERVICE + "/imports",
            Json.of(
                "rows",
                shops.stream()
                    .map(shop -> Json.of("line", 1, "account_id", acme.id, "shop", shop))
                    .toList()))
        .is(200);
    Client session = acme.sessionOf(acme.join("MEMBER", shops.toArray(String[]::new)));

    JsonNode claims = Json.claimsOf(session.credential());
    assertThat(claims.get("shops")).isEmpty();
    assertThat(claims.get("shops_omitted").asBoolean()).isTrue();
    assertThat(
            session
                .get(Routes.CHECK + "?scope=settings:read&shop=" + shops.get(499))
                .is(200)
                .texts("shops"))
        .isEqualTo(shops);
    session.get(Routes.CHECK + "?shop=" + acme.shop).isRefused(403, "shop_not_in_grant");
  }

  @Test
  void supportLooksAndChangesNothingAndTheWorkspaceSeesThatOnceADay() {
    Client support = staff("support");
    Client token = Merchant.mint(owner, "name", "Nightly sync");
    String invite =
        owner
            .post("/tenants/invite", Json.of("group", acme.id, "email", "guest@acme.test"))
            .is(200)
            .text("token");
    String id = "?id=" + acme.id;

    assertThat(support.get("/operator?q=" + acme.shop).is(200).body())
        .contains(acme.id)
        .doesNotContain("/operator/webhooks");
    assertThat(
            support
                .get("/operator/people?q=" + owner.get(Routes.ME).text("principal_id"))
                .is(200)
                .body())
        .contains(acme.id)
        .doesNotContain("Remove everywhere");
    assertThat(support.get("/operator/account" + id).is(200).body())
        .contains("someone@acme.test")
        .doesNotContain("action=\"/operator/");
    assertThat(support.get("/operator/tokens" + id).is(200).body())
        .contains("Nightly sync")
        .doesNotContain(token.credential());
    assertThat(support.get("/operator/invites" + id).is(200).body())
        .contains("guest@acme.test")
        .doesNotContain(invite);
    assertThat(support.get("/operator/roles" + id).is(200).body())
        .doesNotContain("action=\"/operator/");
    assertThat(support.get("/operator/trail" + id).is(200).body())
        .contains("looked at this workspace");
    for (String page : ServedRoutes.guardedPages()) {
      if (page.startsWith("POST /operator")) {
        support
            .postForm(
                page.substring("POST ".length()),
                "id="
                    + acme.id
                    + "&account="
                    + acme.id
                    + "&status=SUSPENDED&name=x&sub=x&typed=x&q=x")
            .is(404);
      }
    }
    Stream.of("/operator/legacy", "/operator/webhooks").forEach(page -> support.get(page).is(404));
    assertThat(owner.get(Routes.AUDIT + "?action=account.viewed").each("events", "actor_display"))
        .containsExactly("staff@platform.test");
  }

  @Test
  void onlyAnOwnerOrThePlatformGivesTheSupportRoleAndItEndsWithTheRole() {
    Client support = staff("support");
    Object invite = Json.of("group", "operators", "role", "support");

    support.post("/tenants/invite", invite).isRefused(403, "owner_required");
    staff("MEMBER").post("/tenants/invite", invite).isRefused(403, "owner_required");
    staff("OWNER").post("/tenants/invite", invite).is(200);

    NODE.service()
        .put(
            SERVICE + "/accounts/operators/members/" + support.get(Routes.ME).text("principal_id"),
            Json.of("email", "staff@platform.test", "role", "MEMBER"))
        .is(200);
    support.get("/operator").is(404);
  }

  @Test
  void anOperatorNamesAWorkspaceDefinesItsRolesAndRemovesAPerson() {
    Client operator = staff("OWNER");
    String sub = acme.join("MEMBER");

    operator.postForm("/operator/name", "id=" + acme.id + "&name=Acme+Ltd").is(303);
    operator
        .postForm(
            "/operator/roles",
            "account=" + acme.id + "&name=reader&scopes=settings:read&description=")
        .is(303);
    assertThat(
            operator
                .postForm(
                    "/operator/roles",
                    "account=" + acme.id + "&name=reader&scopes=settings:write&description=")
                .is(409)
                .body())
        .contains("already");
    assertThat(NODE.service().get(acme.path + "/roles/reader").texts("scopes"))
        .containsExactly("settings:read");
    operator.postForm("/operator/roles/delete", "account=" + acme.id + "&name=reader").is(303);
    operator.postForm("/operator/people/remove", "q=" + sub + "&sub=" + sub).is(303);

    assertThat(NODE.service().get(acme.path).text("name")).isEqualTo("Acme Ltd");
    NODE.service().get(acme.path + "/roles/reader").is(404);
    NODE.service().get(acme.member(sub)).is(404);
  }

  /** Somebody with this role in the operators' account, for both pages and the API. */
  private static Client staff(String role) {
    String account = SERVICE + "/accounts/operators";
    String sub = Samples.unique("staff-");
    NODE.service().post("/tenants/provision", Json.of("group_name", "operators"));
    NODE.service().put(account + "/roles/support", Json.of("scopes", List.of("settings:read")));
    NODE.service()
        .put(account + "/members/" + sub, Json.of("email", "staff@platform.test", "role", role))
        .is(201);
    String jwt = Merchant.logIn(NODE, Shared.ISSUER.accessToken(sub)).is(200).text("session_jwt");
    return NODE.anyone().as(jwt).with("Cookie", "__sft_session=" + jwt).with("Origin", NODE.url());
  }
}
