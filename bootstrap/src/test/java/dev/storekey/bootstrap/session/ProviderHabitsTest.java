package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.ME;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.standin.StandInProvider;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Signing in and out of the console, through a stand-in with the habits that Okta documents. */
class ProviderHabitsTest {
  @AutoClose private static final StandInProvider PROVIDER = new StandInProvider();

  @AutoClose
  private static final Node SERVER =
      Node.serving(PROVIDER).set("STOREKEY_PASSWORD_LOGIN", "cognito").start();

  @BeforeAll
  static void addAda() {
    new Merchant(SERVER, null).setRole("ada", "OWNER");
  }

  @AfterEach
  void forgetClaims() {
    PROVIDER.idClaims.clear();
  }

  @Test
  void theEmailComesFromUserInfoAndSigningOutSendsAnIdTokenThatNoCookieCouldHold() {
    PROVIDER.idClaims.put("groups", "g".repeat(5000));

    Reply signedIn = callback("code=for-NONCE").is(303);

    List<String> cookies = signedIn.headers().allValues("Set-Cookie");
    assertThat(String.join("", cookies)).hasSizeLessThan(4000);
    Client browser =
        SERVER
            .anyone()
            .with("Origin", SERVER.url())
            .with(
                "Cookie",
                cookies.stream()
                    .map(cookie -> cookie.replaceFirst(";.*", ""))
                    .collect(joining("; ")));
    assertThat(browser.get("/api/proxy" + ME).is(200).text("actor_display"))
        .isEqualTo("ada@sso.test");

    String link =
        browser
            .postForm("/logout", "")
            .is(200)
            .body()
            .replaceFirst("(?s).*href=\"(http[^\"]+)\".*", "$1")
            .replace("&amp;", "&");
    Map<String, String> sent = StandInProvider.parametersOf(URI.create(link).getRawQuery());
    assertThat(link).startsWith(PROVIDER.server.url() + "/end_session?");
    assertThat(sent).containsEntry("post_logout_redirect_uri", SERVER.url());
    assertThat(Json.claimsOf(sent.get("id_token_hint")).get("groups").asText()).hasSize(5000);
    browser.get("/api/proxy" + ME).is(401);
    assertThat(
            Merchant.logIn(SERVER, sent.get("id_token_hint"))
                .isRefused(401, "invalid_credential")
                .text("detail"))
        .contains("has been used");
  }

  @Test
  void aRefusalIsShownAsTextAndLoggedButOnlyForAnAttemptOfThisBrowsers() {
    assertThat(
            callback("error=access_denied&error_description=User+is+not+assigned+%3Cb%3E%0Ax")
                .body())
        .contains("User is not assigned &lt;b&gt; x (access_denied)");
    assertThat(callback("code=stale").body()).contains("is invalid or has expired (invalid_grant)");
    assertThat(
            SERVER.anyone().get("/auth/callback?state=1&error=a&error_description=Phone+us").body())
        .contains("has expired")
        .doesNotContain("Phone us");

    assertThat(SERVER.log().lines().filter(line -> line.contains("WARN")))
        .anyMatch(line -> line.contains("(access_denied)"))
        .anyMatch(line -> line.contains("(invalid_grant)"))
        .noneMatch(line -> line.contains("Phone us"));
  }

  @Test
  void aTokenOfAnotherIssuerIsRefusedWithBothNamesOnThePageAndInTheLog() {
    PROVIDER.idClaims.put("iss", "https://other.test/");

    assertThat(List.of(callback("code=for-NONCE").body(), SERVER.log()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsSubsequence(
                        "it names", "https://other.test/", "expects", PROVIDER.server.url()));
  }

  /**
   * Leaves for the provider, and comes back with this query and a stray cookie of the attempt's
   * name.
   */
  private static Reply callback(String query) {
    Reply departure = SERVER.anyone().get("/auth/start").is(303);
    Map<String, String> sent =
        StandInProvider.parametersOf(URI.create(departure.header("Location")).getRawQuery());
    return SERVER
        .anyone()
        .with(
            "Cookie",
            departure.cookie().replaceFirst("=.*", "=another-apps; ") + departure.cookie())
        .get(
            "/auth/callback?state="
                + sent.get("state")
                + "&"
                + query.replace("NONCE", sent.get("nonce")));
  }
}
