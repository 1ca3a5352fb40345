package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.console.Visitor.fieldOf;
import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The console gives the true reason, in people's words, and always a way on. */
class WhatPagesSayTest {
  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("OWNER");
  private final Client api = acme.sessionOf(ada);
  private final Visitor owner = new Visitor(acme, acme.sessionOf(ada));

  @Test
  void aMessageIsShownOnceAndOnlyToTheSignInThatMadeTheChange() {
    assertThat(owner.post("/workspace/name", "name=Acme")).contains("The name is saved");
    assertThat(owner.address).isEqualTo("/workspace");
    assertThat(owner.get("/workspace?done=workspace_renamed")).doesNotContain("The name is saved");

    String bo = acme.join("MEMBER");
    Visitor leaver = new Visitor(acme, acme.sessionOf(bo));
    assertThat(leaver.post("/team", "do=remove&sub=" + bo)).contains("no longer a member");
    Merchant globex = Shared.merchant();
    leaver.cookies.put(
        "__sft_session", globex.sessionOf(globex.setRole(bo, "MEMBER")).credential());
    assertThat(leaver.get("/team")).contains("The team of").doesNotContain("Removed");
  }

  @Test
  void somebodyWhoIsPromotedIsOfferedANewSignIn() {
    String bo = acme.join("MERCH");
    Visitor merch = new Visitor(acme, acme.sessionOf(bo));
    assertThat(merch.get("/tokens"))
        .contains("Your role does not have this")
        .doesNotContain("Sign in again");

    acme.setRole(bo, "MEMBER");

    assertThat(merch.get("/tokens"))
        .contains("/?why=given_more&amp;next=%2Ftokens")
        .doesNotContain("Your role");
    assertThat(merch.get("/?why=given_more&next=%2Ftokens"))
        .contains("Sign in again to use", "single sign-on");
  }

  @Test
  void aDeployThatIsRefusedBecauseLiveMovedSaysSoAndIsReviewedAgain() {
    api.post(acme.settings() + "?theme_id=7", Json.of("settings", Map.of("a", 1))).is(200);
    String editor = "/editor?shop=" + acme.shop + "&theme=7";
    assertThat(owner.get("/shops")).containsOnlyOnce("Theme 7 is waiting");
    String deploy = "do=deploy&base=" + fieldOf(owner.get(editor), "base");
    String confirmed =
        deploy + "&confirmed=yes&live=" + fieldOf(owner.post(editor, deploy), "live");

    api.post(acme.settings(), Json.of("settings", Map.of("b", 2))).is(200);
    assertThat(owner.post(editor, confirmed))
        .contains("changed the live shop while you were reviewing", "Review the merge");

    api.post(acme.settings() + "?theme_id=7", Json.of("settings", Map.of("a", 2))).is(200);
    assertThat(owner.post(editor, confirmed))
        .contains("Nothing was changed: ", "saved version 2")
        .doesNotContain("while you were reviewing");
  }

  @Test
  void noRefusalHasTheApisWords() {
    String token = "name=x&scopes=settings:read&reach=all&expires_in_days=";
    String invite = "do=invite&role=MERCH&reach=all&";
    api.post(acme.settings(), Json.of("settings", Map.of())).is(200);
    api.post(acme.settings(), Json.of("settings", Map.of("a", 1))).is(200);

    assertThat(
            List.of(
                owner.post("/tokens", token + "999"),
                owner.post("/tokens", token + "x"),
                owner.post("/team", invite + "max_uses=0"),
                owner.post("/team", invite + "max_uses=1&access_days=999"),
                owner.post(
                    "/workspace/rules", "max_token_days=0&invites=anyone&live_changes=direct"),
                owner.post("/editor?shop=" + acme.shop, "do=restore&version=1&base=1.old"),
                owner.post("/store/login", "email=" + ada + "&password=" + Issuer.PASSWORD),
                owner.post(
                    "/store/login",
                    "email=" + ada + "&password=" + Issuer.PASSWORD + "&shop=other.test"),
                owner.post(
                    "/editor?shop=" + acme.shop, "do=save&base=2&text=" + "+".repeat(1 << 20)),
                owner.get("/audit?verify=yes&head=short"),
                owner.get("/logout"),
                owner.get("/tokens/rotate"),
                owner.get("/nowhere")))
        .map(page -> page.replaceFirst("(?s).*<html.*?role=\"alert\">\\s*(.*?)</p>.*", "$1"))
        .allSatisfy(
            said ->
                assertThat(said)
                    .matches("(?s)[A-Z].*")
                    .doesNotContainPattern("[a-z]_[a-z]|[a-z]{2}[A-Z]|/docs"));
  }

  @Test
  void demotingAnOwnerAsksIfTheyHoldATrustOrAreYou() {
    String bo = acme.join("OWNER");
    String demote = "do=role&role=MEMBER&reach=all&sub=";
    new Visitor(acme, acme.sessionOf(bo))
        .post(
            "/trusts",
            "name=Release&repository=1&ref=main&scopes=settings:read&reach=all&issuer="
                + Shared.APP.url());

    assertThat(owner.post("/team", demote + bo))
        .contains("until an owner adopts them: Release.", "name=\"reach\"");
    assertThat(owner.post("/team", demote + ada)).contains("That is you");
    assertThat(owner.post("/team", demote + acme.join("OWNER"))).contains("Saved.");
    assertThat(owner.post("/team", "confirmed=yes&" + demote + bo)).contains("Saved.");
  }

  @Test
  void whatIsGoneIsShownAsGoneAndByName() {
    String bo = acme.join("MEMBER");
    Merchant.mint(acme.sessionOf(bo));
    NODE.service().delete(acme.member(bo)).is(204);
    Merchant.tokenOf(api, Merchant.serviceAccount(api, "MERCH"));
    api.post(
            "/tenants/invite",
            Json.of("group", acme.id, "role", acme.define(api, "brief", "settings:read")))
        .is(200);
    api.delete("/tenants/" + acme.id + "/roles/brief").is(204);
    acme.legacyKey("read").get(acme.settings()).is(200);
    Child.await("the key's use", () -> owner.get("/legacy").contains("would be refused"));
    NODE.service()
        .delete(
            acme.path
                + "/legacy-keys/"
                + NODE.service().get(acme.path + "/legacy-keys").each("keys", "key_id").get(0))
        .is(204);

    assertThat(owner.get("/tokens"))
        .contains("someone@acme.test (has left)", "service account Sync")
        .doesNotContain(bo);
    assertThat(owner.get("/team")).contains("it will never work").doesNotContain("works again");
    assertThat(owner.get("/legacy"))
        .contains(">removed<")
        .doesNotContain("would be refused", "Replace with a token");
  }

  @Test
  void aGuestsTokenIsShownToEndWithTheirMembershipAndTheTrailSaysWhoseItIs() {
    String bo = Samples.unique("guest-");
    Instant end = Instant.now().plus(Duration.ofDays(3)).truncatedTo(ChronoUnit.SECONDS);
    NODE.service()
        .put(
            acme.member(bo),
            Json.of("email", "bo@acme.test", "role", "MEMBER", "expires_at", end.toString()))
        .is(201);
    Merchant.mint(acme.sessionOf(bo))
        .post(acme.settings() + "?theme_id=7", Json.of("settings", Map.of()))
        .is(200);

    assertThat(owner.get("/tokens")).contains(end.toString(), "membership ends");
    assertThat(owner.get("/audit?action=settings.saved")).contains("bo@acme.test");
    assertThat(new Visitor(acme, acme.sessionOf(bo)).get("/team")).contains("Your open invites");
  }

  @Test
  void theTrailTakesAnEarlierFingerprintAndCountsDaysInTheZoneThatItShows() {
    String head = api.get(AUDIT + "/verify").is(200).text("head");
    LocalDate inKiritimati = LocalDate.now(ZoneId.of("Pacific/Kiritimati"));

    assertThat(owner.get("/audit?verify=yes&action=shop.added&head=" + head))
        .contains("none up to your fingerprint", "name=\"action\" value=\"shop.added\"")
        .doesNotContain("signed in.");
    assertThat(owner.get("/audit?verify=yes&head=" + "0".repeat(64)))
        .contains("none has your fingerprint")
        .doesNotContain("The chain is broken");
    // The two zones are over a day apart.
    assertThat(
            owner.get(
                "/audit?zone=Pacific/Kiritimati&from="
                    + inKiritimati.minusDays(1)
                    + "&to="
                    + inKiritimati.plusDays(1)))
        .contains("added the shop");
    assertThat(owner.get("/audit?zone=Etc/GMT%2B12&from=" + inKiritimati))
        .contains("No events match");
  }

  @Test
  void aSuspendedWorkspaceCanBeLeftForAnotherAndADeletedOneSaysSo() {
    Merchant globex = Shared.merchant();
    globex.setRole(ada, "MERCH");
    Visitor stayer = new Visitor(acme, api);
    NODE.service().put(acme.path + "/status", Json.of("status", "SUSPENDED")).is(200);

    assertThat(owner.get("/shops")).contains("Workspace suspended", "href=\"/accounts");
    assertThat(owner.get("/accounts")).contains("value=\"" + acme.id + "\" disabled");
    assertThat(owner.post("/accounts", "to=" + globex.id)).contains(globex.shop);

    NODE.service().delete(acme.path).is(202);
    assertThat(stayer.get("/shops")).contains("The workspace that you were in has been deleted");
  }

  @Test
  void aFormThatComesTooLateIsSaidNotToHaveBeenDoneAndLeadsBackToItsPage() {
    owner.get("/tokens");
    owner.cookies.clear();

    assertThat(owner.post("/tokens/revoke", "token=any"))
        .contains("that was not done", "name=\"next\" value=\"/tokens\"");
  }

  @Test
  void anInviteForSomebodyElseComesBackAfterASignOut() {
    Merchant globex = Shared.merchant();
    String invite =
        "/invite?token="
            + NODE.service()
                .post(globex.path + "/invites", Json.of("email", "bo@else.test", "role", "MERCH"))
                .text("token");
    String signOut = "/logout?next=" + Client.segment(invite);

    assertThat(owner.get(invite))
        .contains("for another email address", "Sign in as somebody else", signOut);
    assertThat(fieldOf(owner.post(signOut, ""), "next")).isEqualTo(invite);
  }

  @Test
  void aThemeShowsItsRequestHoweverManyNewerOnesTheShopHas() {
    Merchant shop = Shared.merchant();
    Client api = shop.session("OWNER");
    List<String> ids =
        IntStream.range(0, 12)
            .mapToObj(
                theme -> {
                  api.post(
                          shop.settings() + "?theme_id=t" + theme,
                          Json.of("settings", Json.of("a", theme)))
                      .is(200);
                  return api.post(
                          shop.settings() + "/deploy-requests", Json.of("themeId", "t" + theme))
                      .text("requestId");
                })
            .toList();
    Client browser = NODE.anyone().with("Cookie", "__sft_session=" + api.credential());

    assertThat(browser.get("/editor?shop=" + shop.shop + "&theme=t0").is(200).body())
        .contains(ids.get(0));
    assertThat(browser.get("/editor?shop=" + shop.shop).is(200).body())
        .doesNotContain("waiting to be deployed");
  }
}
