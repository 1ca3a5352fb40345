package dev.storekey.bootstrap.operations;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Cable;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource
class TwoNodesIT {
  private final Cluster cluster;
  private final Node first;
  private final Node second;
  private final Merchant acme;

  TwoNodesIT(Cluster.Backend backend) {
    cluster = Cluster.on(backend);
    first = cluster.first;
    second = cluster.second;
    acme = cluster.merchant();
  }

  @AfterParameterizedClassInvocation
  static void stopTheNodes() {
    Cluster.stopAll();
  }

  @Test
  void whatOneNodeGrantsOrTakesAwayHoldsOnTheOthersNextRequest() {
    String ada = acme.join("OWNER");
    Client session = acme.sessionOf(ada);
    Client doomedSession = acme.sessionOf(ada);
    Client doomedToken = Merchant.mint(session);
    Client token =
        Merchant.mint(session.at(second), "scopes", List.of("settings:deploy_live")).at(first);
    List.of(session, doomedSession, doomedToken, token)
        .forEach(
            each ->
                assertThat(
                        each.at(second).get(CHECK + "?shop=" + acme.shop).is(200).text("cell_id"))
                    .isEqualTo("eu1"));

    session.delete(TOKENS + "/" + Merchant.idOf(doomedToken)).is(204);
    doomedToken.at(second).get(CHECK).isRefused(401, "credential_revoked");
    doomedSession.delete(SESSION).is(204);
    doomedSession.at(second).get(CHECK).isRefused(401, "credential_revoked");
    first.service().delete(acme.path + "/shops/" + acme.shop).is(204);
    token.at(second).get(CHECK + "?shop=" + acme.shop).isRefused(403, "shop_not_owned");
    acme.setRole(ada, "MERCH");
    token
        .at(second)
        .get(CHECK + "?scope=settings:deploy_live")
        .isRefused(403, "insufficient_scope");
    first.service().delete(acme.member(ada)).is(204);
    List.of(session, token)
        .forEach(each -> each.at(second).get(CHECK).isRefused(403, "access_revoked"));
  }

  @Test
  void aDeactivationALogoutAndEnforceOnOneNodeHoldOnTheOthersNextRequest() {
    try (OwnProvider idp = new OwnProvider(first, acme)) {
      idp.connect().is(201);
      Client byMain = acme.session("OWNER");
      Client scim = OwnProvider.scim(byMain);
      String ada =
          OwnProvider.USERS
              + "/"
              + scim.at(second)
                  .post(OwnProvider.USERS, Json.of("userName", "ada", "externalId", "ada"))
                  .is(201)
                  .text("id");
      Client session = idp.sessionOf("ada");
      Client token = Merchant.mint(session);
      Client owner = idp.owner("bob");
      Stream.of(byMain, session, token, owner).forEach(each -> each.at(second).get(CHECK).is(200));

      scim.put(ada, Json.of("userName", "ada", "active", false)).is(200);
      Stream.of(session, token)
          .forEach(each -> each.at(second).get(CHECK).isRefused(403, "access_revoked"));
      idp.logOut("sub", "bob").is(200);
      owner.at(second).get(CHECK).isRefused(401, "credential_revoked");
      idp.connect("enforce", true).is(200);
      byMain.at(second).get(CHECK).isRefused(403, "sso_required");
      first.service().delete(acme.path + "/sso").is(204);
      byMain.at(second).get(CHECK).is(200);
    }
  }

  @Test
  void aLimitARoleOrAServiceAccountThatOneNodeNarrowsHoldsOnTheOthersNextRequest() {
    Client owner = acme.session("OWNER");
    String role = acme.define(owner, "editor", "settings:read", "settings:write");
    String bob = acme.join(role);
    String service = Merchant.serviceAccount(owner, role);
    Client token = Merchant.tokenOf(owner, service).at(second);
    List<Client> both = List.of(acme.sessionOf(bob).at(second), token);
    both.forEach(each -> each.get(CHECK + "?scope=settings:write&shop=" + acme.shop).is(200));

    acme.define(owner, role, "settings:read");
    both.forEach(
        each -> each.get(CHECK + "?scope=settings:write").isRefused(403, "insufficient_scope"));
    acme.setRole(bob, role, acme.otherShop);
    owner.put(service, Json.of("shops", List.of(acme.otherShop))).is(200);
    both.forEach(
        each -> each.get(CHECK + "?shop=" + acme.shop).isRefused(403, "shop_not_in_grant"));
    owner.delete(service).is(204);
    token.get(CHECK).isRefused(403, "access_revoked");
  }

  @Test
  void aFlipOfTheRatchetHoldsOnTheOthersNextRequestEitherWay() {
    Client key = acme.legacyKey("admin").at(second);

    for (String ratchet : List.of(SERVICE + "/legacy-mode", acme.path + "/legacy-mode")) {
      first.service().put(ratchet, Json.of("mode", "deny")).is(200);
      key.get(CHECK).isRefused(401, "legacy_keys_denied");
      first.service().put(ratchet, Json.of("mode", "allow")).is(200);
      key.get(CHECK).is(200);
    }
  }

  @Test
  void writersOnBothNodesKeepOneHistoryAndOneChain() {
    Client owner = acme.session("OWNER");

    List<String> versions =
        Race.of(
            20,
            i ->
                owner
                    .at(i % 2 == 0 ? first : second)
                    .post(acme.settings(), Json.of("settings", Json.of("by", i)))
                    .is(200)
                    .text("version"));

    assertThat(versions)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, 20).mapToObj(String::valueOf).toList());
    assertThat(owner.at(second).get(AUDIT + "/verify").text("intact")).isEqualTo("true");
    assertThat(owner.get(AUDIT + "?action=settings.saved").each("events", "seq")).hasSize(20);
  }

  @Test
  void eightApprovalsAtOnceDeployOnceAndEachNoticeIsMailedOnce() {
    Map<String, Client> people = new HashMap<>();
    for (String role : List.of("OWNER", "MERCH")) {
      String sub = Samples.unique("person-");
      first
          .service()
          .put(acme.member(sub), Json.of("email", role + "@" + acme.shop, "role", role))
          .is(201);
      people.put(role, acme.sessionOf(sub));
    }
    Client owner = people.get("OWNER");
    Client merch = people.get("MERCH");
    owner.at(second).get(CHECK).is(200);
    first.service().put(acme.path + "/rules", Json.of("live_changes", "approval")).is(200);
    owner
        .at(second)
        .post(acme.settings(), Json.of("settings", Map.of()))
        .isRefused(403, "approval_required");
    merch.post(acme.settings() + "?theme_id=7", Json.of("settings", Json.of("a", 1))).is(200);
    String request =
        acme.settings()
            + "/deploy-requests/"
            + merch
                .post(acme.settings() + "/deploy-requests", Json.of("themeId", "7"))
                .is(201)
                .text("requestId");
    Child.await("the owner's mail", () -> !cluster.mail.mailsTo("OWNER@" + acme.shop).isEmpty());

    assertThat(
            Race.of(
                8,
                i ->
                    owner
                        .at(i % 2 == 0 ? first : second)
                        .post(request + "/approve", null)
                        .is(200)
                        .text("version")))
        .containsOnly("1");

    Child.await("the answer's mail", () -> !cluster.mail.mailsTo("MERCH@" + acme.shop).isEmpty());
    owner.post("/tenants/invite", Json.of("group", acme.id, "email", "last@" + acme.shop)).is(200);
    Child.await("a later mail", () -> !cluster.mail.mailsTo("last@" + acme.shop).isEmpty());
    assertThat(Stream.of("OWNER@", "MERCH@", "last@"))
        .allSatisfy(who -> assertThat(cluster.mail.mailsTo(who + acme.shop)).hasSize(1));
    assertThat(owner.get(AUDIT + "?action=deploy.approved").each("events", "seq")).hasSize(1);
  }

  @Test
  void twentyRefreshesOfOneCookieGetOneSuccessorAndALaterReplayEndsJustThatSession() {
    String ada = acme.join("MEMBER");
    Client stolen = first.anyone().with("Cookie", acme.spaLogin(ada).cookie());
    Client other = first.anyone().with("Cookie", acme.spaLogin(ada).cookie());

    List<Reply> replies =
        Race.of(
            20, i -> stolen.at(i % 2 == 0 ? first : second).post(SPA + "/refresh", null).is(200));

    assertThat(replies.stream().map(Reply::cookie).distinct()).hasSize(1);
    Child.await(
        "the grace to end", () -> stolen.at(second).post(SPA + "/refresh", null).status() == 401);
    stolen
        .with("Cookie", replies.get(0).cookie())
        .post(SPA + "/refresh", null)
        .isRefused(401, "invalid_refresh_token");
    first.anyone().as(replies.get(0).text("token")).get(CHECK).isRefused(401, "credential_revoked");

    Client jwt = second.anyone().as(other.post(SPA + "/refresh", null).is(200).text("token"));
    jwt.get(CHECK).is(200);
    other.post(SPA + "/logout", null).is(204);
    jwt.get(CHECK).isRefused(401, "credential_revoked");
  }

  @Test
  void fiftyRefreshesOfAnAppsTokenAtOnceKeepItsGrantAndAnOlderTokenEndsIt() {
    OAuthApp app = OAuthApp.registeredAt(first);
    Reply oldest = app.at(second).exchange(app.codeFrom(acme.session("MERCH"))).is(200);

    List<Reply> replies =
        Race.of(50, i -> app.at(i % 2 == 0 ? first : second).refresh(oldest).is(200));

    assertThat(replies.stream().map(reply -> reply.text("refresh_token")).distinct()).hasSize(1);
    Client agent = app.holding(app.refresh(replies.get(0)).is(200));
    agent.at(second).get(CHECK).is(200);
    app.refresh(oldest).isOAuthError(400, "invalid_grant");
    agent.at(second).get(CHECK).isRefused(401, "credential_revoked");
  }

  @Test
  void twentyProvisionsOfOneNameAtOnceCreateOneAccount() {
    Map<String, Object> request = Json.of("group_name", Samples.unique("Raced "));

    List<Reply> replies =
        Race.of(
            20, i -> (i % 2 == 0 ? first : second).service().post("/tenants/provision", request));

    assertThat(replies).extracting(Reply::status).containsOnly(200, 201).containsOnlyOnce(201);
    assertThat(
            replies.stream()
                .map(reply -> reply.text("tenant_schema") + reply.text("system_account_id"))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aNewKeyIsGoodOnTheOtherNodeAtOnceAndTheKillSwitchReachesIt() {
    Client before = acme.session("OWNER").at(second);

    first.service().post(ROTATE, null).is(200);
    acme.session("OWNER").at(second).get(CHECK).is(200);
    before.get(CHECK).is(200);

    first.service().post(ROTATE, Json.of("revoke_previous", true)).is(200);
    acme.session("OWNER").at(second).get(CHECK).is(200);
    before.get(CHECK).isRefused(401, "invalid_credential");
  }

  @Test
  void aSessionThatOneNodeHasKilledMakesNoTokenOnTheOther() {
    Client killed = acme.session("OWNER").at(second);
    killed.get(CHECK).is(200);

    first.service().post(ROTATE, Json.of("revoke_previous", true)).is(200);

    killed.post(TOKENS, Json.of("name", "foothold")).is(401);
  }

  @Test
  void noDumpIsMadeBesideARunningNode() {
    Child dump = first.run("dump", "early.jsonl");

    assertThat(dump.exitCode()).as(dump.output()).isEqualTo(2);
    assertThat(dump.output()).contains("in use by a running node");
    assertThat(first.folder.resolve("early.jsonl")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource(names = {"CUT", "FROZEN"})
  void withoutItsStoreANodeLetsNobodyInAndLogsNobodyOutAndThenRecovers(Cable.State outage) {
    Client session = acme.session("OWNER").at(second);
    List<Client> credentials =
        List.of(session, Merchant.mint(session), acme.legacyKey("read").at(second));
    credentials.forEach(each -> each.get(CHECK).is(200));
    String cookie = acme.spaLogin(acme.join("MEMBER")).cookie();
    String login = ISSUER.accessToken(acme.join("MEMBER"));

    cluster.cable.set(outage);
    try {
      List<Supplier<Reply>> requests =
          List.of(
              () -> credentials.get(0).get(CHECK),
              () -> credentials.get(1).get(CHECK),
              () -> credentials.get(2).get(CHECK),
              () -> session.delete(SESSION),
              () -> Merchant.logIn(second, login),
              () -> second.anyone().with("Cookie", cookie).post(SPA + "/refresh", null),
              () -> second.service().delete(acme.member("anyone")),
              () -> second.anyone().get("/health/readiness"));
      assertThat(
              Race.of(
                  requests.size(), i -> requests.get(i).get().isRefused(503, "store_unavailable")))
          .allMatch(reply -> reply.header("Set-Cookie") == null);
      second.anyone().get("/health/liveness").is(200);
    } finally {
      cluster.cable.set(Cable.State.CONNECTED);
    }

    Child.await(
        "service to return",
        () ->
            Race.of(16, i -> session.get(CHECK).status()).stream()
                .allMatch(status -> status == 200));
    credentials.forEach(each -> each.get(CHECK).is(200));
    assertThat(second.log()).doesNotContain("hunter2", "\"ERROR\"");
  }

  @Test
  void aSuspensionAndADeletionHoldOnTheOtherNodeAndNoWebhookIsMissed() {

    Client owner = acme.session("OWNER").at(second);
    Client service = first.service();
    Race.of(12, i -> Merchant.mint(owner.at(i % 2 == 0 ? first : second)));
    service.delete(acme.path).isRefused(409, "not_suspended");

    service.put(acme.path + "/status", Json.of("status", "SUSPENDED")).is(200);
    owner.get(CHECK).isRefused(403, "account_suspended");
    assertThat(service.delete(acme.path).is(202).text("status")).isEqualTo("DELETING");

    Child.await(
        "the last event", () -> cluster.webhooks.eventsOf(acme.id).contains("20 account.deleted"));
    second.service().get(acme.path).isRefused(404, "not_found");
    assertThat(cluster.webhooks.eventsOf(acme.id))
        .extracting(event -> Long.valueOf(event.replaceFirst(" .*", "")))
        .containsExactlyElementsOf(LongStream.rangeClosed(1, 20).boxed().toList());
    service
        .post(
            "/tenants/provision",
            Json.of("group_name", acme.id, "system_account_id", acme.systemId))
        .isRefused(409, "name_taken");
    service.post("/tenants/provision", Json.of("group_name", acme.id)).isRefused(409, "name_taken");
    service
        .post("/tenants/provision", Json.of("group_name", acme.id, "reuse_deleted_id", true))
        .is(201);
    owner.get(CHECK).is(401);
  }

  @Test
  void aKeyThatIsMadeReadOnlyStopsWritingOnEveryNodeAndTheDoctorNamesIt() {

    Client writer = acme.legacyKey("read_write").at(second);
    Client service = first.service();
    String id = service.get(acme.path + "/legacy-keys").each("keys", "key_id").get(0);
    String route = acme.path + "/legacy-keys/" + id;
    Map<String, Object> change = Json.of("settings", Json.of("a", 1));
    writer.post(acme.settings(), change).is(200);
    // Reading the evidence makes that node store it.
    acme.session("OWNER").at(second).get(Routes.STOREFRONT + "/legacy").is(200);

    assertThat(service.put(route, Json.of("scope", "read")).is(200).text("scope"))
        .isEqualTo("read");

    writer.post(acme.settings(), change).isRefused(403, "insufficient_scope");
    writer.get(acme.settings()).is(200);
    assertThat(
            acme.session("OWNER").get(Routes.STOREFRONT + "/legacy").each("keys", "scope_mismatch"))
        .containsExactly("true");
    // The tests' issuer has no login page, so the doctor fails a check of its own.
    assertThat(first.diagnosis(2))
        .contains(
            "the read key "
                + id
                + " (ERP) of the account "
                + acme.id
                + " was seen to use settings:deploy_live, settings:write,");

    service.put(route, Json.of("scope", "read_write")).is(200);

    writer.post(acme.settings(), change).is(200);
    assertThat(first.diagnosis(2)).doesNotContain(id);
  }
}
