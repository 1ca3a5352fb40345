package dev.storekey.bootstrap.shop;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShopSettingsTest {

  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");
  private final String settings = acme.settings();

  @Test
  void settingsComeBackAsTheyWentInByEveryWay() {
    String spaced = Merchant.ODD_SETTINGS.replace(",", ",\n ");
    NODE.service().put(acme.path + "/shops/" + acme.shop, Json.of("public", true)).is(200);

    assertThat(
            Stream.of(
                owner.post(
                    settings + "?theme_id=7",
                    "{\"changeSource\":\"é🛍\", \"settings\": " + spaced + " }"),
                owner.post(settings + "/deploy", Json.of("themeId", "7")),
                owner.post(settings + "/versions/1/restore", null),
                owner.get(settings),
                owner.get(settings + "/versions/1"),
                acme.storeSession("MERCH").get("/api/v1/store/settings"),
                NODE.anyone().get("/api/v1/public/shops/" + acme.shop + "/settings")))
        .allSatisfy(
            reply -> assertThat(reply.is(200).body()).startsWith("{\"settings\":" + spaced + ","));
    assertThat(owner.get(settings + "/versions/0/diff/1").body())
        .contains("12345678901234567890", "1.10", "\"path\":\"/\"");
  }

  @Test
  void stagedThemesAreListedWithWhoSavedThem() {
    Client token = Merchant.mint(owner, "name", "nightly");
    Reply saved =
        token.post(settings + "?theme_id=7", Json.of("settings", Json.of("a", 1))).is(200);
    Reply listed = owner.get(settings + "/themes").is(200);

    assertThat(
            Stream.of(
                    "themeId",
                    "version",
                    "updatedBy",
                    "updatedByDisplay",
                    "lastUpdated",
                    "differsFromLive")
                .flatMap(field -> listed.each("themes", field).stream()))
        .containsExactly(
            "7",
            "1",
            "token:" + Merchant.idOf(token),
            "nightly",
            saved.text("lastUpdated"),
            "true");
    owner.post(settings + "/deploy", Json.of("themeId", "7")).is(200);
    assertThat(owner.get(settings + "/themes").each("themes", "differsFromLive"))
        .containsExactly("false");
    assertThat(owner.get(settings + "?theme_id=a%20b").is(400).text("detail"))
        .contains("letters, digits");
  }

  @Test
  void aDiffIsThePatchBetweenTwoVersions() {
    owner.post(settings, "{\"settings\":{\"a\":1,\"b\":true,\"c\":null}}").is(200);
    owner.post(settings, "{\"settings\":{\"a\":1.0,\"b\":true}}").is(200);

    assertThat(owner.get(settings + "/versions/1/diff/2").is(200).body())
        .isEqualTo(
            "{\"patch\":[{\"op\":\"replace\",\"path\":\"/a\",\"value\":1.0},{\"op\":\"remove\",\"path\":\"/c\"}]}");
  }

  @Test
  void aConflictIsFlatAndNamesWhoSaved() {
    Client token = Merchant.mint(owner, "name", "nightly");
    Reply saved =
        token
            .post(
                settings + "?theme_id=7",
                Json.of("settings", Map.of(), "expectedVersion", 0, "changeSource", "cli"))
            .is(200);

    Reply conflict =
        owner
            .post(settings + "?theme_id=7", Json.of("settings", Map.of(), "expectedVersion", 0))
            .isRefused(409, "version_conflict");

    assertThat(
            Stream.of(
                    "expectedVersion",
                    "currentVersion",
                    "changeSource",
                    "updatedBy",
                    "updatedByDisplay",
                    "lastUpdated")
                .map(conflict::text))
        .containsExactly(
            "0", "1", "cli", "token:" + Merchant.idOf(token), "nightly", saved.text("lastUpdated"));
    assertThat(
            owner
                .post(settings, Json.of("settings", Map.of(), "expectedVersion", 4))
                .is(409)
                .json()
                .required("updatedBy")
                .isNull())
        .isTrue();
  }

  @Test
  void inputPastALimitOrAmbiguousIsRefusedAndSavesNothing() {
    owner
        .post(
            settings + "?theme_id=deep",
            "{\"settings\":" + "{\"a\":".repeat(63) + "[]" + "}".repeat(64))
        .is(200);
    owner
        .post(settings, "{\"settings\":" + "{\"a\":".repeat(64) + "[]" + "}".repeat(65))
        .isInvalid("settings");
    owner.post(settings, "{\"settings\":{\"a\":" + "[".repeat(500_000)).isInvalid("settings");
    owner
        .post(settings, Json.of("settings", Json.of("a", "x".repeat(256 * 1024))))
        .isRefused(413, "too_large");
    owner.post(settings, "{\"settings\":{\"a\":{\"b\":1,\"\\u0062\":2}}}").isInvalid("settings");
    owner.post(settings, "{\"settings\":{\"a\":\"\\x\"}}").isInvalid("body");
    owner.post(settings, Json.of("settings", List.of())).isInvalid("settings");
    owner
        .post(settings, Json.of("settings", Map.of(), "expected_version", 1))
        .isInvalid("expected_version");
    owner
        .post(settings, Json.of("settings", Map.of(), "expectedVersion", null))
        .isInvalid("expectedVersion");
    owner.post(settings, Json.of("settings", Map.of(), "themeId", "7")).isInvalid("themeId");
    owner.post(settings + "?theme_id=", Json.of("settings", Map.of())).isInvalid("theme_id");
    owner.post(settings + "?themeId=7", Json.of("settings", Map.of())).isInvalid("themeId");
    owner.post(settings + "/deploy", Json.of("themeId", "")).isInvalid("themeId");
    owner.get(settings + "/versions/x").isInvalid("version");
    owner.delete(settings).isInvalid("theme_id");

    assertThat(owner.get(settings).text("version")).isEqualTo("0");
  }

  @Test
  void thePublicRouteServesOnlyWhatIsMarkedPublicWithAnETagAndNoAuthor() {
    String path = "/api/v1/public/shops/" + acme.shop + "/settings";
    NODE.anyone().get(path).isRefused(404, "not_found");
    assertThat(
            NODE.service()
                .put(acme.path + "/shops/" + acme.shop, Json.of("public", true))
                .text("name"))
        .isEqualTo("Main");
    Client cache =
        NODE.anyone().with("If-None-Match", "W/" + NODE.anyone().get(path).is(200).header("ETag"));

    cache.get(path).is(304);
    owner.post(settings, Json.of("settings", Map.of())).is(200);
    assertThat(cache.get(path).is(200).body()).isEqualTo("{\"settings\":{},\"version\":1}");
  }

  @Test
  void anImportedHistoryKeepsItsOldAuthorsAndTimes() {
    String history = acme.path + "/shops/" + acme.shop + "/history";
    Function<String, Object> by =
        author ->
            Json.of(
                "settings",
                Map.of(),
                "updated_by_user_id",
                author,
                "updated_at",
                "2020-01-01T01:00:00+01:00");

    NODE.service()
        .post(history, Json.of("versions", List.of(by.apply("1"), by.apply("robot:1"))))
        .isInvalid("versions[1].updated_by_user_id");
    NODE.service()
        .post(history, Json.of("versions", Stream.of("system", "42", "user:ada").map(by).toList()))
        .is(201);

    Reply page = owner.get(settings + "/versions?limit=2");
    assertThat(page.each("versions", "authorId")).containsExactly("user:ada", "shopify_user:42");
    assertThat(page.each("versions", "createdAt")).containsOnly("2020-01-01T00:00:00Z");
    assertThat(
            owner
                .get(settings + "/versions?cursor=" + page.text("next_cursor"))
                .each("versions", "authorId"))
        .containsExactly("system");
  }

  @Test
  void theTrailHasEachChangeWithItsActorAndJti() {
    Reply me = owner.get(ME);
    owner.post(settings, Json.of("settings", Map.of())).is(200);
    owner.delete(TOKENS + "/" + Merchant.idOf(Merchant.mint(owner))).is(204);

    Reply mine =
        owner.get(AUDIT + "?actor=" + me.text("actor_id") + "&since=2020-01-01T00:00:00Z").is(200);

    assertThat(mine.each("events", "action"))
        .containsExactly("token.revoked", "token.created", "settings.saved", "session.started");
    assertThat(mine.each("events", "jti")).containsOnly(me.text("session_id"));
    assertThat(owner.get(AUDIT + "?action=member.added").each("events", "source"))
        .containsExactly("service");
    assertThat(owner.get(AUDIT + "?until=2020-01-01T00:00:00Z").each("events", "seq")).isEmpty();
    assertThat(owner.get(AUDIT + "/verify").text("head"))
        .isEqualTo(mine.each("events", "hash").get(0));
    assertThat(owner.get(AUDIT + "/verify?head=" + "0".repeat(64)).text("intact"))
        .isEqualTo("false");
    owner.get(AUDIT + "?action=login").isInvalid("action");
    owner.get(AUDIT + "?since=yesterday").isInvalid("since");
  }

  @Test
  void aRetriedDeployIsRolledBackAsPreviewedAndItsJobIsShownNoSettings() {
    Client job = Merchant.mint(owner, "scopes", List.of("settings:deploy_live"));
    owner.post(settings, "{\"settings\":{\"good\":true}}").is(200);
    owner.post(settings + "?theme_id=7", "{\"settings\":{\"good\":false}}").is(200);

    job.post(settings + "/deploy", Json.of("themeId", "7")).is(200);
    Reply retried = job.post(settings + "/deploy", Json.of("themeId", "7")).is(200);

    assertThat(retried.body())
        .startsWith("{\"settings\":{},\"version\":2,")
        .contains("\"settingsWithheld\":true");
    assertThat(owner.get(settings + "/deploy/rollback").is(200).text("version")).isEqualTo("1");
    assertThat(owner.post(settings + "/deploy/rollback", null).is(200).body())
        .startsWith("{\"settings\":{\"good\":true},")
        .contains("\"settingsWithheld\":false");
  }

  @Test
  void aDeployOrARollbackThatWouldUndoALiveChangeIsRefusedWithItsPaths() {
    String theme = settings + "?theme_id=7";
    String tag = owner.post(settings, "{\"settings\":{\"a/b\":1,\"c\":[1]}}").text("versionTag");
    owner.post(settings, "{\"settings\":{\"a/b\":2,\"c\":[1,2]}}").is(200);
    owner
        .post(
            theme,
            Json.of(
                "settings",
                Json.of("a/b", 1, "c", List.of()),
                "baseVersion",
                1,
                "baseVersionTag",
                tag))
        .is(200);
    Function<String, Reply> deploy =
        choice -> owner.post(settings + "/deploy", Json.of("themeId", "7", "onLiveChange", choice));

    assertThat(
            owner
                .post(settings + "/deploy", Json.of("themeId", "7"))
                .isRefused(409, "live_changed")
                .texts("paths"))
        .containsExactly("/a~1b", "/c");
    assertThat(deploy.apply("merge").isRefused(409, "merge_conflict").texts("paths"))
        .containsExactly("/c");
    deploy.apply("force").isInvalid("onLiveChange");
    owner.post(theme, "{\"settings\":{\"a/b\":1,\"c\":[1],\"d\":1.10}}").is(200);
    String merged = "{\"settings\":{\"a/b\":2,\"c\":[1,2],\"d\":1.10}";
    assertThat(owner.get(settings + "/deploy?theme_id=7&onLiveChange=merge").is(200).body())
        .startsWith(merged);
    assertThat(deploy.apply("merge").is(200).body()).startsWith(merged);

    owner.post(settings, "{\"settings\":{}}").is(200);
    assertThat(owner.get(settings + "/deploy/rollback").texts("laterVersions"))
        .containsExactly("4");
    owner.post(settings + "/deploy/rollback", null).isRefused(409, "live_changed");
    owner
        .post(
            settings + "/deploy/rollback", Json.of("expectedVersion", 4, "expectedVersionTag", tag))
        .isRefused(409, "version_conflict");
    owner.post(settings + "/deploy/rollback", Json.of("expectedVersion", 4)).is(200);
  }
}
