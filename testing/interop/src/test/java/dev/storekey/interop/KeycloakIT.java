package dev.storekey.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PrivateCa;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** In Chromium, with Keycloak as the provider. The server's only way to it is through tinyproxy. */
class KeycloakIT {
  @AutoClose private static final Tinyproxy PROXY = new Tinyproxy();
  @AutoClose private static final Node SERVER = Node.serving("", Keycloak.CLIENT_ID);
  @AutoClose private static Keycloak keycloak;

  @BeforeAll
  static void start() throws IOException {
    keycloak = new Keycloak(SERVER.url(), "ada", "bob", "carol", "dan", "eve", "unverified", "zoe");
    SERVER
        .set("STOREKEY_OIDC_ISSUER", keycloak.issuer())
        .set("STOREKEY_OIDC_CLIENT_SECRET", Keycloak.CLIENT_SECRET)
        .set("SSL_CERT_FILE", PrivateCa.CERTIFICATE.toString())
        .set("HTTPS_PROXY", PROXY.url())
        .packaged(Tinyproxy.NO_OTHER_WAY)
        .start();
  }

  @Test
  void anInviteThatIsBoundToAnEmailAdmitsOnlyItsVerifiedHolder() {
    Merchant acme = ownedBy("ada");
    try (Tab ada = signIn(SERVER.url(), "ada").shows(acme.shop)) {
      String forBob = invite(ada, "BOB@sso.test");
      String forUnverified = invite(ada, "unverified@sso.test");

      try (Tab carol = signIn(forBob, "carol");
          Tab unverified = signIn(forUnverified, "unverified");
          Tab bob = signIn(forBob, "bob")) {
        carol.shows("another email address");
        unverified.shows("another email address");
        bob.shows("You are invited").press("Accept").shows(acme.shop);
      }

      ada.press("Team").shows("bob@sso.test");
      assertThat(ada.page().innerText("body")).doesNotContain("carol@");
    }
    assertThat(PROXY.tunnelledTo(keycloak.url)).isTrue();
  }

  @Test
  void signingOutEndsKeycloaksSessionTooWithNoQuestionAsked() {
    Merchant acme = ownedBy("dan");
    try (Tab tab = signIn(SERVER.url(), "dan").shows(acme.shop)) {
      assertThat(keycloak.sessionsOf("dan")).isOne();

      tab.press("Sign out").press("single sign-on").shows("Sign in to your account");

      assertThat(keycloak.sessionsOf("dan")).isZero();
    }
  }

  @Test
  void workGoesOnThroughItsKeyRotationsAndASharedSecretIsRefusedByName() {
    Merchant acme = ownedBy("eve");
    try (Tab before = signIn(SERVER.url(), "eve").shows(acme.shop)) {
      for (List<String> key :
          List.of(List.of("rsa-generated", "RS256"), List.of("eddsa-generated", "EdDSA"))) {
        keycloak.rotateKeys(key.get(0), key.get(1));

        before.go(SERVER.url() + "/shops").shows(acme.shop);
        // The server asks for keys at most every ten seconds, and the last sign-in made it ask.
        Child.await(
            "a sign-in under the new key",
            () -> {
              try (Tab after = signIn(SERVER.url(), "eve")) {
                after.page().waitForURL(SERVER.url() + "/**");
                return after.page().innerText("body").contains(acme.shop);
              }
            });
      }
    }

    keycloak.signWith("HS256");
    try (Tab tab = signIn(SERVER.url(), "eve")) {
      tab.shows("has the algorithm HS256");
    } finally {
      keycloak.signWith("EdDSA");
    }
  }

  @Test
  void oneSubAndEmailInThreeRealmsAreThreePeopleAndSigningOutOfARealmEndsOnlyItsSession() {
    Merchant byMain = ownedBy("zoe");
    Merchant acme = new Merchant(SERVER, null);
    Merchant globex = new Merchant(SERVER, null);
    String acmes = keycloak.addRealm("acme", SERVER.url(), "zoe");
    String acmesZoe =
        connect(acme, acmes, "domains", List.of("sso.test"), "default_role", "MEMBER");
    String globexesZoe =
        connect(
            globex,
            keycloak.addRealm("globex", SERVER.url(), "zoe"),
            "domains",
            List.of("globex.test"),
            "default_role",
            "MEMBER");

    // Her address is not in Globex's domains, so its default role is not for her.
    try (Tab stranger =
        atKeycloak(Tab.open(SERVER.url() + "/auth/start?account=" + globex.id), "zoe")) {
      stranger.shows("your email address is not in one of this workspace's domains");
    }
    globex.setRole(globexesZoe, "MERCH");
    try (Tab main = signIn(SERVER.url(), "zoe").shows(byMain.shop);
        Tab atAcme =
            atKeycloak(
                    Tab.open(SERVER.url()).type("Work email", "zoe@sso.test").press("Next"), "zoe")
                .shows(acme.shop);
        Tab atGlobex =
            atKeycloak(Tab.open(SERVER.url() + "/auth/start?account=" + globex.id), "zoe")
                .shows(globex.shop)) {
      Map.of(main, byMain, atAcme, acme, atGlobex, globex)
          .forEach(
              (tab, own) ->
                  assertThat(
                          Stream.of(byMain, acme, globex)
                              .filter(
                                  each ->
                                      tab.go(SERVER.url() + "/accounts")
                                          .page()
                                          .content()
                                          .contains(each.id)))
                      .containsExactly(own));
      assertThat(SERVER.service().get(acme.path + "/members").each("members", "sub"))
          .containsExactly(acmesZoe);

      signOutAt(acmes, atAcme).shows("Your session has ended");
      atGlobex.go(SERVER.url() + "/shops").shows(globex.shop);
      main.go(SERVER.url() + "/shops").shows(byMain.shop);
      signOutAt(keycloak.issuer(), main).shows("Your session has ended");
      atGlobex.go(SERVER.url() + "/shops").shows(globex.shop);
    }
  }

  @Test
  void theDoctorPassesItAndFindsAWrongSecretOrRealm() {
    assertThat(SERVER.diagnosis(0)).contains("ok    Client:", "ok    Clock:", "Sign-out address");

    assertThat(diagnosisWith("STOREKEY_OIDC_CLIENT_SECRET", "wrong"))
        .containsPattern("FAIL  Client: .*STOREKEY_OIDC_CLIENT_SECRET");
    assertThat(diagnosisWith("STOREKEY_OIDC_ISSUER", keycloak.issuer() + "/"))
        .containsPattern("FAIL  Discovery: .*names the issuer");
    assertThat(diagnosisWith("STOREKEY_OIDC_ISSUER", keycloak.issuer() + "s"))
        .containsPattern("FAIL  Discovery: .*404.*STOREKEY_OIDC_ISSUER");
  }

  private static String diagnosisWith(String name, String value) {
    return Node.serving(keycloak.issuer(), Keycloak.CLIENT_ID)
        .set("SSL_CERT_FILE", PrivateCa.CERTIFICATE.toString())
        .set(name, value)
        .diagnosis(2);
  }

  private static Merchant ownedBy(String person) {
    Merchant merchant = new Merchant(SERVER, null);
    merchant.setRole(person, "OWNER");
    return merchant;
  }

  private static String invite(Tab owner, String email) {
    owner.press("Team").type("Their email", email).press("Create invite").shows("Send this link");
    return owner.page().locator("#link").innerText();
  }

  private static Tab signIn(String address, String person) {
    return atKeycloak(Tab.open(address).press("single sign-on"), person);
  }

  /** Returns what the id of its person "zoe" will be. */
  private static String connect(Merchant account, String issuer, Object... fields) {
    Map<String, Object> connection =
        Json.of(
            "issuer",
            issuer,
            "client_id",
            Keycloak.CLIENT_ID,
            "client_secret",
            Keycloak.CLIENT_SECRET);
    connection.putAll(Json.of(fields));
    return new ConnectionId(
            SERVER.service().put(account.path + "/sso", connection).is(201).text("connection_id"))
        .personOf("zoe")
        .value();
  }

  /** At Keycloak's own page, after which the browser comes back to the console. */
  private static Tab signOutAt(String issuer, Tab tab) {
    tab.go(issuer + "/protocol/openid-connect/logout").page().click("#kc-logout");
    return tab.shows("You are logged out").go(SERVER.url() + "/shops");
  }

  private static Tab atKeycloak(Tab tab, String person) {
    tab.page().fill("#username", person);
    tab.page().fill("#password", Keycloak.PASSWORD);
    return tab.press("Sign In");
  }
}
