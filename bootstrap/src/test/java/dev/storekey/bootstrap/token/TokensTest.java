package dev.storekey.bootstrap.token;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  private static final String DEPLOY = "settings:deploy_live";

  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("MEMBER");
  private final Client session = acme.sessionOf(ada);

  @Test
  void checkGivesTheContextInTheBodyAndInHeaders() {
    Client token =
        Merchant.mint(
            session,
            "name",
            "Déploiement <b>",
            "shops",
            List.of(acme.otherShop.toUpperCase(Locale.ROOT), acme.shop));
    String id = Merchant.idOf(token);
    String schema = "tenant_" + acme.id.replace('-', '_');

    Reply reply = token.get(CHECK).is(200);

    Map<String, Object> expected =
        Json.of(
            "actor_id",
            "token:" + id,
            "actor_display",
            "Déploiement <b>",
            "principal_type",
            "cli_token",
            "principal_id",
            id,
            "account_id",
            acme.id,
            "system_account_id",
            acme.systemId,
            "cell_id",
            "eu1",
            "tenant_schema",
            schema,
            "scopes",
            List.of("settings:read", "settings:write"),
            "shops",
            List.of(acme.shop, acme.otherShop),
            "session_id",
            null,
            "sid",
            null,
            "expires_at",
            reply.text("expires_at"));
    assertThat(Instant.parse(reply.text("expires_at")))
        .isCloseTo(Instant.now().plus(Duration.ofDays(90)), within(1, ChronoUnit.HOURS));
    assertThat(reply.json())
        .isEqualTo(Json.read(Json.write(expected)))
        .isEqualTo(token.get(ME).json());
    assertThat(
            Stream.of("Actor", "Account", "Scopes", "Shops", "Tenant-Schema")
                .map(name -> reply.header("X-Storekey-" + name)))
        .containsExactly(
            "token:" + id,
            acme.id,
            "settings:read settings:write",
            acme.shop + " " + acme.otherShop,
            schema);
    assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"auth0|5f7c", "a b/c?d#e", "100%+1 (x)!", "jörg;x=1&y", "a.json", "a%2Fb/%25"})
  void anyTextIsASubAndStaysText(String sub) {
    Reply reply = acme.sessionOf(acme.setRole(sub, "MERCH")).get(CHECK).is(200);

    assertThat(reply.text("principal_id")).isEqualTo(sub);
    assertThat(URLDecoder.decode(reply.header("X-Storekey-Actor").replace("+", "%2B"), UTF_8))
        .isEqualTo("user:" + sub);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ada+test@acme.test", "o'neil(1)!*", "a,b;c=d&e:f"})
  void whatAPathMayHoldUnencodedMeansItself(String sub) {
    Reply reply =
        NODE.service()
            .put(acme.path + "/members/" + sub, Json.of("email", "a@b.test", "role", "MERCH"));

    assertThat(reply.is(201).text("sub")).isEqualTo(sub);
  }

  @Test
  void merchCanNeitherHoldNorMintTheDeployScope() {
    Client merch = acme.session("MERCH");

    merch.get(CHECK + "?scope=" + DEPLOY).isRefused(403, "insufficient_scope");
    merch
        .post(TOKENS, Json.of("name", "x", "scopes", List.of(DEPLOY)))
        .isRefused(403, "insufficient_scope");
  }

  @Test
  void demotionNarrowsAndRemovalStopsForGoodOnTheNextRequest() {
    List<Client> credentials =
        List.of(session, Merchant.mint(session, "scopes", List.of("settings:read", DEPLOY)));
    credentials.forEach(each -> each.get(CHECK + "?scope=" + DEPLOY).is(200));

    acme.setRole(ada, "MERCH");
    credentials.forEach(
        each -> each.get(CHECK + "?scope=" + DEPLOY).isRefused(403, "insufficient_scope"));
    credentials.forEach(each -> each.get(CHECK + "?scope=settings:read").is(200));

    NODE.service().delete(acme.member(ada)).is(204);
    credentials.forEach(each -> each.get(CHECK).isRefused(403, "access_revoked"));
    acme.setRole(ada, "OWNER");
    credentials.forEach(each -> each.get(CHECK).isRefused(403, "access_revoked"));
  }

  @Test
  void aTokenMakesNoOtherCredentialAndIsNoServiceKeyOrIdentity() {
    Client token = Merchant.mint(session);

    token.post(TOKENS, Json.of("name", "child")).isRefused(403, "session_required");
    token.post(SESSION + "/refresh", null).isRefused(403, "session_required");
    token.post(ROTATE, null).isRefused(403, "service_key_required");
    token.get("/account/memberships").isRefused(401, "invalid_credential");
    session
        .post(TOKENS, Json.of("name", "x", "scopes", List.of("tokens:manage")))
        .isRefused(403, "insufficient_scope");
    NODE.anyone().as(Node.SERVICE_KEY).get(CHECK).isRefused(401, "invalid_credential");
    NODE.service().get(CHECK).isRefused(401, "authentication_required");
  }

  @Test
  void theListIsPagedAndShowsTheLastUseButNoSecret() {
    List<Client> tokens = Stream.generate(() -> Merchant.mint(session)).limit(3).toList();
    tokens.get(0).get(CHECK).is(200);
    Child.await(
        "the last use",
        () ->
            session.get(TOKENS).each("tokens", "last_used_at").stream()
                .anyMatch(time -> time.endsWith("Z")));

    Reply first = session.get(TOKENS + "?limit=2").is(200);
    Reply second = session.get(TOKENS + "?limit=2&cursor=" + first.text("next_cursor")).is(200);

    assertThat(Stream.of(first, second).flatMap(page -> page.each("tokens", "token_id").stream()))
        .containsExactlyInAnyOrderElementsOf(tokens.stream().map(Merchant::idOf).toList());
    assertThat(second.json().required("next_cursor").isNull()).isTrue();
    Reply created = session.post(TOKENS, Json.of("name", "newest"));
    assertThat(session.get(TOKENS).each("tokens", "created_at"))
        .contains(created.text("created_at"));
    assertThat(first.body()).doesNotContain("mqsft_", "hash");
  }

  @Test
  void shopsAndTheAccountAreReadWithinTheGrant() {
    Client token = Merchant.mint(session, "shops", List.of(acme.shop));

    assertThat(session.get(SHOPS).each("shops", "name")).containsExactly("Main", acme.otherShop);
    assertThat(token.get(SHOPS).each("shops", "domain")).containsExactly(acme.shop);
    assertThat(token.get("/api/v1/account").is(200).text("system_account_id"))
        .isEqualTo(acme.systemId);

    NODE.service()
        .put(Shared.merchant().path + "/shops/" + acme.shop, null)
        .isRefused(409, "name_taken");
    NODE.service().delete(acme.path + "/shops/" + acme.shop).is(204);
    token.get(CHECK + "?shop=" + acme.shop).isRefused(403, "shop_not_in_grant");
  }

  @Test
  void aTokenIsRotatedToWhatItUsedAndOverlapsItsSuccessor() {
    Client old = Merchant.mint(session, "scopes", List.of("settings:read", DEPLOY));
    String path = TOKENS + "/" + Merchant.idOf(old);
    old.get(acme.settings()).is(200);

    assertThat(session.get(path + "/usage").is(200).json())
        .isEqualTo(
            Json.read(
                Json.write(
                    Json.of(
                        "scopes_used",
                        List.of("settings:read"),
                        "shops_used",
                        List.of(acme.shop),
                        "scopes_unused",
                        List.of(DEPLOY)))));
    session
        .post(path + "/rotate", Json.of("overlap_seconds", 604_801))
        .isInvalid("overlap_seconds");
    Reply next =
        session
            .post(path + "/rotate", Json.of("overlap_seconds", 600, "narrow_to_observed", true))
            .is(201);

    assertThat(next.texts("scopes")).containsExactly("settings:read");
    assertThat(session.as(next.text("token")).get(CHECK).is(200).texts("shops"))
        .containsExactly(acme.shop);
    old.get(CHECK + "?scope=" + DEPLOY).is(200);
    session.delete(path).is(204);
    old.get(CHECK).isRefused(401, "credential_revoked");
  }

  @Test
  void theExampleScannerFindsAGenuineTokenAndItsReportRevokesItAndIsExported() throws IOException {
    Client leaked = Merchant.mint(session);
    String lookAlike = "mqsft_aaaaaaaaaaaa_" + "A".repeat(43);
    Path folder = Child.newFolder();
    Files.writeString(folder.resolve("log"), "TOKEN='" + leaked.credential() + "'\r\n" + lookAlike);
    Child scan =
        new Child(
            folder,
            Map.of(),
            List.of(
                "sh",
                "-c",
                "node \"$0\" < log",
                Child.ROOT.resolve("examples/find-tokens.mjs").toString()));
    assertThat(scan.exitCode()).as(scan.output()).isZero();
    assertThat(scan.output()).doesNotContain(lookAlike);

    NODE.anyone().post(TOKENS + "/leaked", scan.output()).is(202);
    NODE.anyone().post(TOKENS + "/leaked", Json.of("tokens", List.of(lookAlike, ""))).is(202);

    leaked.get(CHECK).isRefused(401, "credential_revoked");
    Client owner = acme.session("OWNER");
    assertThat(owner.get(AUDIT + "/export").is(200).body().lines().map(Json::read))
        .containsExactlyInAnyOrderElementsOf(owner.get(AUDIT).json().get("events"));
    assertThat(owner.get(AUDIT + "/export?format=csv&action=token.revoked").is(200).body())
        .startsWith("\uFEFFseq,at,actor_id,")
        .hasLineCount(2)
        .contains(",,leak_report,token.revoked," + Merchant.idOf(leaked));
    owner.get(AUDIT + "/export?format=xml").isInvalid("format");
  }
}
