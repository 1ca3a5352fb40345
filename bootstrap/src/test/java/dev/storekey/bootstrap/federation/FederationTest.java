package dev.storekey.bootstrap.federation;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.StandInProvider;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Accounts' own identity providers, which are stand-ins here. The interop tests have Keycloak. */
class FederationTest {
  private final Merchant acme = Shared.merchant();
  @AutoClose private final OwnProvider idp = new OwnProvider(NODE, acme);

  static Map<String, String> askedIn(Reply departure) {
    return StandInProvider.parametersOf(
        URI.create(departure.is(303).header("Location")).getRawQuery());
  }

  @Test
  void aProviderIsTriedBeforeItIsSavedAndItsSecretIsNeverShown() {
    idp.connect("issuer", "http://idp.example.test").isInvalid("issuer");
    idp.connect("issuer", idp.provider.server.url() + "/").isInvalid("issuer");
    assertThat(
            idp.connect("issuer", idp.provider.server.url() + "/nowhere")
                .isRefused(502, "upstream_unavailable")
                .text("detail"))
        .contains("404");
    NODE.service().get(acme.path + "/sso").isRefused(404, "not_found");

    Reply made = idp.connect().is(201);
    assertThat(NODE.service().get(acme.path + "/sso").body())
        .isEqualTo(made.body())
        .doesNotContain(StandInProvider.CLIENT_SECRET);
    assertThat(Stream.of("has_secret", "subject_claim", "enforce", "redirect_uri").map(made::text))
        .containsExactly("true", "sub", "false", NODE.url() + "/auth/callback");
    idp.connect("enforce", true).isRefused(409, "last_owner");
    try (OwnProvider rival = new OwnProvider(NODE, Shared.merchant())) {
      rival.connect("domains", List.of(idp.domain)).isRefused(409, "name_taken");
    }
  }

  @Test
  void aPutEndsOrLoosensNothingUnlessItSaysSo() {
    idp.connect(
            "subject_claim",
            "uid",
            "default_role",
            acme.define(acme.session("OWNER"), "viewer", "settings:read"))
        .is(201);
    Client ada = idp.sessionOf("ada", "uid", "u1");

    idp.connect("default_role", "viewer").isInvalid("subject_claim");
    idp.connect("subject_claim", "uid").isInvalid("default_role");
    idp.connect("subject_claim", "sub", "default_role", "viewer")
        .isRefused(409, "connection_in_use");
    assertThat(
            idp.connect("subject_claim", "uid", "default_role", null)
                .is(200)
                .json()
                .hasNonNull("default_role"))
        .isFalse();
    ada.get(CHECK).is(200);

    idp.connect("subject_claim", "sub", "end_memberships", true).is(200);
    ada.get(CHECK).isRefused(403, "access_revoked");
  }

  @Test
  void aConnectionSendsItsSecretInTheWayThatItIsTold() {
    idp.provider.userInfo.put("email", "ada@" + idp.domain);
    idp.connect("client_auth", "jwt").isInvalid("client_auth");
    assertThat(
            idp.connect("default_role", "MERCH", "client_auth", "client_secret_post")
                .is(201)
                .text("client_auth"))
        .isEqualTo("post");

    Reply left = NODE.anyone().get("/auth/start?account=" + acme.id);
    NODE.anyone()
        .with("Cookie", left.cookie())
        .get(
            "/auth/callback?code=for-"
                + askedIn(left).get("nonce")
                + "&state="
                + askedIn(left).get("state"))
        .is(303);

    assertThat(idp.provider.server.requests)
        .filteredOn(call -> call.uri().getPath().equals("/token"))
        .singleElement()
        .satisfies(call -> assertThat(call.body()).contains("client_secret="));
  }

  @Test
  void noProvidersTokenPassesAsAnothersOrAsAnotherKind() {
    Merchant other = Shared.merchant();
    try (OwnProvider theirs = new OwnProvider(NODE, other)) {
      idp.connect("default_role", "MERCH").is(201);
      theirs.connect("default_role", "MERCH").is(201);
      Client ada = idp.sessionOf("ada");
      String invite =
          other
              .session("OWNER")
              .post("/tenants/invite", Json.of("group", other.id))
              .is(200)
              .text("token");

      for (String token :
          List.of(
              theirs.idToken("ada"),
              theirs.idToken("ada", "iss", idp.provider.server.url()),
              idp.idToken("ada", "aud", "another"),
              idp.provider.logoutToken(Map.of()),
              idp.idToken("ada", "token_use", "access", "client_id", StandInProvider.CLIENT_ID),
              ISSUER.accessToken(idp.idOf("ada")))) {
        NODE.anyone()
            .post(SESSION, Json.of("cognito_token", token, "account_id", acme.id))
            .isRefused(401, "invalid_credential");
      }
      NODE.anyone()
          .as(idp.idToken("ada"))
          .get("/account/memberships")
          .isRefused(401, "invalid_credential");
      assertThat(
              theirs
                  .sessionOf("ada", "email", "ada@" + theirs.domain)
                  .get(CHECK)
                  .text("account_id"))
          .isEqualTo(other.id);
      theirs.logIn("bob", "email", "bob@" + idp.domain).isRefused(403, "not_a_member");
      idp.logIn("bob", "email_verified", false).isRefused(403, "not_a_member");
      ada.post(SESSION + "/switch", Json.of("account_id", other.id)).isRefused(403, "not_a_member");
      ada.post("/tenants/invite/accept", Json.of("token", invite)).isRefused(403, "not_a_member");
      assertThat(ada.get("/tenants/mine").is(200).body())
          .contains(acme.id)
          .doesNotContain(other.id);
    }
  }

  /**
   * Storekey does not know this spelling of the host as its own machine, so it takes it for a
   * customer's.
   */
  @Test
  void aProviderThatDoesNotNameItselfAnswersAtAnAddressOfItsOwn() {
    try (Node node = Node.dev().start()) {
      Merchant there = new Merchant(node, null);
      try (OwnProvider remote = new OwnProvider(node, there)) {
        String issuer = remote.provider.server.url().replace("127.0.0.1", "[::ffff:127.0.0.1]");
        remote.provider.discovery.replaceAll(
            (name, value) ->
                value instanceof String address
                    ? address.replace(remote.provider.server.url(), issuer)
                    : value);
        remote.provider.idClaims.put("iss", issuer);
        remote.provider.userInfo.put("email", "ada@" + remote.domain);
        String callback = remote.connect("default_role", "MERCH").is(201).text("redirect_uri");
        Reply left = node.anyone().get("/auth/start?account=" + there.id);
        String answer =
            "?code=for-" + askedIn(left).get("nonce") + "&state=" + askedIn(left).get("state");

        assertThat(askedIn(left).get("redirect_uri"))
            .isEqualTo(callback)
            .matches(node.url() + "/auth/callback/\\w{32}");
        assertThat(
                node.anyone()
                    .with("Cookie", left.cookie())
                    .get("/auth/callback" + answer)
                    .is(403)
                    .body())
            .contains("not from the identity provider");
        assertThat(remote.provider.server.requests)
            .noneMatch(call -> call.uri().getPath().equals("/token"));
        assertThat(new Client(callback).with("Cookie", left.cookie()).get(answer).is(303).cookie())
            .startsWith("__sft_session=ey");
        assertThat(
                node.anyone()
                    .get("/auth/start?email=ada@elsewhere.test")
                    .is(303)
                    .header("Location"))
            .startsWith(node.url() + "/dev/idp");
      }
    }
  }

  @Test
  void aLogoutTokenIsCheckedInEveryWayAndEndsSessionsOfEitherProviderButNoCliToken() {
    idp.connect("default_role", "MEMBER").is(201);
    Client desk = idp.sessionOf("ada", "sid", "desk");
    Client phone = idp.sessionOf("ada", "sid", "phone");
    Client token = Merchant.mint(desk);
    long now = Instant.now().getEpochSecond();

    for (List<Object> claims :
        List.<List<Object>>of(
            List.of("nonce", "n"),
            List.of("events", ""),
            List.of("events", Map.of("other", Map.of())),
            List.of("sub", ""),
            List.of("sid", 7),
            List.of("iat", ""),
            List.of("iat", now - 3600),
            List.of("exp", now - 3600),
            List.of("aud", "another"),
            List.of("iss", ISSUER.url()),
            List.of("iss", "a\0b"))) {
      assertThat(idp.logOut(claims.toArray()).is(400).text("error"))
          .as("%s", claims)
          .isEqualTo("invalid_request");
    }
    NODE.anyone()
        .postForm(OwnProvider.LOGOUT, "logout_token=" + idp.idToken("ada", "iat", now))
        .is(400);
    desk.get(CHECK).is(200);

    assertThat(idp.logOut("sub", "", "sid", "desk").is(200).header("Cache-Control"))
        .isEqualTo("no-store");
    desk.get(CHECK).isRefused(401, "credential_revoked");
    phone.get(CHECK).is(200);
    idp.logOut("exp", "").is(200);
    phone.get(CHECK).isRefused(401, "credential_revoked");
    token.get(CHECK).is(200);

    String bob = acme.join("MERCH");
    Client byMain = acme.sessionOf(bob);
    NODE.anyone().postForm(OwnProvider.LOGOUT, "logout_token=" + ISSUER.logoutToken(bob)).is(200);
    byMain.get(CHECK).isRefused(401, "credential_revoked");
  }

  /** The others are answered while the slow provider still holds every one of its own logins. */
  @Test
  void aProviderWhoseKeysHangHoldsUpNobodyElse() throws InterruptedException {
    CountDownLatch asked = new CountDownLatch(1);
    CompletableFuture<StubServer.Answer> keys = new CompletableFuture<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    Merchant other = Shared.merchant();
    try (OwnProvider healthy = new OwnProvider(NODE, other)) {
      idp.connect("default_role", "MERCH").is(201);
      healthy.connect("default_role", "MERCH").is(201);
      Client byMain = acme.session("MERCH");
      healthy.sessionOf("bob");
      idp.provider.server.on(
          "/keys",
          any -> {
            asked.countDown();
            return keys.join();
          });
      List<CompletableFuture<Reply>> stuck =
          Stream.generate(() -> CompletableFuture.supplyAsync(() -> idp.logIn("ada"), threads))
              .limit(24)
              .toList();
      asked.await();

      healthy.sessionOf("ada").get(CHECK).is(200);
      byMain.get(CHECK).is(200);

      assertThat(stuck).noneMatch(CompletableFuture::isDone);
      keys.complete(new StubServer.Answer(503, ""));
      stuck.forEach(login -> login.join().isRefused(502, "upstream_unavailable"));
    } finally {
      threads.shutdown();
    }
  }
}
