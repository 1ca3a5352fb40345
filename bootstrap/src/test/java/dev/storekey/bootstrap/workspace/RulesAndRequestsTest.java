package dev.storekey.bootstrap.workspace;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RulesAndRequestsTest {
  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");
  private final String rules = "/tenants/" + acme.id + "/rules";
  private final String requests = acme.settings() + "/deploy-requests";

  @Test
  void aRuleThatIsLeftOutStaysAndABadOneIsNamed() {
    String tag = owner.get(rules).is(200).header("ETag");
    owner.put(rules, Json.of("max_token_days", 30)).is(200);

    assertThat(
            NODE.service().put(acme.path + "/rules", Json.of("invites", "owners")).is(200).body())
        .isEqualTo(
            "{\"max_token_days\":30,\"invites\":\"owners\",\"live_changes\":\"direct\",\"apps\":\"any\"}");
    owner
        .with("If-Match", tag)
        .put(rules, Json.of("invites", "anyone"))
        .isRefused(412, "precondition_failed");
    Map.<String, Object>of("max_token_days", 0, "invites", "nobody", "live_changes", "APPROVAL ")
        .forEach((field, value) -> owner.put(rules, Json.of(field, value)).isInvalid(field));
    owner.post(TOKENS, Json.of("name", "ci", "expires_in_days", 31)).isInvalid("expires_in_days");
    Client token = Merchant.mint(owner);
    assertThat(Instant.parse(token.get(CHECK).text("expires_at")))
        .isBetween(
            Instant.now().plus(Duration.ofDays(29)), Instant.now().plus(Duration.ofDays(30)));
    assertThat(acme.legacyKey("read").get(ME).json().get("expires_at").isNull()).isTrue();
    assertThat(owner.get(AUDIT + "?action=rules.changed").each("events", "target"))
        .hasSize(2)
        .startsWith("max_token_days=30 invites=owners live_changes=direct apps=any");
  }

  @Test
  void noRouteOrPageLeadsRoundApproval() {
    Object settings = Json.of("settings", Json.of("a", 1));
    owner.post(acme.settings(), settings).is(200);
    owner.post(acme.settings() + "?theme_id=7", Json.of("settings", Json.of("a", 2))).is(200);
    Client browser = browserOf(owner);
    owner.put(rules, Json.of("live_changes", "approval")).is(200);

    for (Client caller :
        List.of(
            owner,
            acme.legacyKey("admin"),
            acme.storeSession("OWNER"),
            Merchant.mint(owner, "scopes", List.of("settings:write", "settings:deploy_live")))) {
      caller.post(acme.settings(), settings).isRefused(403, "approval_required");
      caller
          .post(acme.settings() + "/deploy", Json.of("themeId", "7"))
          .isRefused(403, "approval_required");
      caller
          .post(acme.settings() + "/versions/1/restore", null)
          .isRefused(403, "approval_required");
      caller.delete(acme.settings()).is(400);
    }
    acme.storeSession("OWNER")
        .post("/api/v1/store/settings", settings)
        .isRefused(403, "approval_required");
    browser.post("/api/proxy" + acme.settings(), settings).isRefused(403, "approval_required");
    List.of("do=save&base=1&text={}", "do=restore&base=1&version=1")
        .forEach(
            form -> browser.postForm("/editor?shop=" + acme.shop, form + "&confirmed=yes").is(403));
    browser
        .postForm("/editor?theme=7&shop=" + acme.shop, "do=replace&base=1&live=1&confirmed=yes")
        .is(403);
    NODE.service()
        .post(
            acme.path + "/shops/" + acme.otherShop + "/history",
            Json.of(
                "versions",
                List.of(
                    Json.of(
                        "settings",
                        Map.of(),
                        "updated_by_user_id",
                        "1",
                        "updated_at",
                        "2020-01-01T00:00:00Z"))))
        .isRefused(403, "approval_required");
    owner.post("/tenants/reset", Json.of("group", acme.id)).isRefused(403, "approval_required");
    assertThat(owner.get(acme.settings()).text("version")).isEqualTo("1");
  }

  @Test
  void aRequestIsMadeListedAndApprovedAndHistoryNamesBothPeople() {
    Client token = Merchant.mint(acme.session("MERCH"));
    token.post(requests, Json.of("themeId", "7")).isRefused(404, "not_found");
    token.post(acme.settings() + "?theme_id=7", Json.of("settings", Json.of("a", 2))).is(200);
    token.post(requests, Json.of("themeId", "7", "note", "x".repeat(1001))).isInvalid("note");
    Reply asked = token.post(requests, Json.of("themeId", "7", "note", "Please")).is(201);
    String request = requests + "/" + asked.text("requestId");
    owner.post(acme.settings(), Json.of("settings", Json.of("b", 1))).is(200);

    assertThat(asked.text("url"))
        .isEqualTo(
            NODE.url() + "/editor?shop=" + acme.shop + "&request=" + asked.text("requestId"));
    assertThat(token.get(requests).each("requests", "status")).containsExactly("open");
    owner.post(request + "/approve", null).isRefused(409, "live_changed");
    owner
        .post(request + "/approve", Json.of("onLiveChange", "merge", "expectedVersion", 0))
        .isRefused(409, "version_conflict");
    assertThat(
            owner
                .post(request + "/approve", Json.of("onLiveChange", "merge"))
                .is(200)
                .json()
                .get("settings"))
        .hasToString("{\"a\":2,\"b\":1}");
    assertThat(token.get(request).text("deployedVersion")).isEqualTo("2");
    Reply history = owner.get(acme.settings() + "/versions?limit=1");
    assertThat(history.each("versions", "authorId"))
        .containsExactly(owner.get(ME).text("actor_id"));
    assertThat(history.each("versions", "requestedBy"))
        .containsExactly(token.get(ME).text("actor_id"));
    token.delete(request).isRefused(409, "request_closed");
    assertThat(NODE.service().get(acme.path + "/export").body())
        .contains("\"type\":\"deploy_request\"", "\"live_changes\":\"direct\"");
  }

  @Test
  void anEndThatIsLeftOutStaysAndNullLiftsIt() {
    String guest = acme.join("MERCH");
    String member = "/tenants/" + acme.id + "/members/" + guest;
    String end = "2099-01-31T09:00:00Z";

    assertThat(
            owner
                .put(member, Json.of("role", "MERCH", "expires_at", "2099-01-31T10:00:00+01:00"))
                .is(200)
                .text("expires_at"))
        .isEqualTo(end);
    assertThat(
            NODE.service()
                .put(acme.member(guest), Json.of("email", "a@acme.test", "role", "MEMBER"))
                .text("expires_at"))
        .isEqualTo(end);
    List.of("", "2099-01-31", "2001-01-01T00:00:00Z")
        .forEach(
            bad ->
                owner
                    .put(member, Json.of("role", "MERCH", "expires_at", bad))
                    .isInvalid("expires_at"));
    owner.put(member, Json.of("role", "OWNER", "expires_at", end)).isInvalid("expires_at");
    assertThat(
            owner
                .put(member, Json.of("role", "MERCH", "expires_at", null))
                .json()
                .get("expires_at")
                .isNull())
        .isTrue();
  }

  @Test
  void anEndThatPassesStopsTheMemberAndReachesTheTrail() {
    String guest = acme.join("MERCH");
    Client session = acme.sessionOf(guest);
    NODE.service()
        .put(
            acme.member(guest),
            Json.of(
                "email",
                "a@acme.test",
                "role",
                "MERCH",
                "expires_at",
                Instant.now().plusSeconds(2).toString()))
        .is(200);

    Child.await(
        "the event",
        () -> !owner.get(AUDIT + "?action=member.expired").each("events", "target").isEmpty());

    session.get(CHECK).isRefused(403, "access_revoked");
    assertThat(browserOf(owner).get("/audit").body()).contains("whose time was up");
  }

  @Test
  void theTeamsSheetHasWhatAReviewAsksAndNoFormula() {
    String sub = Samples.unique("guest-");
    String invite =
        owner
            .post("/tenants/invite", Json.of("group", acme.id, "access_days", 30))
            .is(200)
            .text("token");
    NODE.anyone()
        .as(ISSUER.accessToken(sub))
        .post("/tenants/invite/accept", Json.of("token", invite))
        .is(200);
    NODE.service()
        .put(acme.member(sub), Json.of("email", "=cmd@acme.test", "role", "MERCH"))
        .is(200);

    List<String> lines =
        browserOf(owner).get("/team/export?account=" + acme.id).is(200).body().lines().toList();

    assertThat(lines)
        .hasSize(3)
        .startsWith(
            "\uFEFFemail,sub,role,status,shops,joined_at,invited_by,invited_by_email,last_login_at,idle,expires_at")
        .anyMatch(
            line ->
                line.matches(
                    "'=cmd@acme.test,"
                        + sub
                        + ",MERCH,ACTIVE,\\*,20\\S+Z,person-\\S+,someone@acme.test,,false,20\\S+Z"));
  }

  private static Client browserOf(Client session) {
    return NODE.anyone()
        .with("Cookie", "__sft_session=" + session.credential())
        .with("Origin", NODE.url());
  }
}
