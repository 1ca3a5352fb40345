package dev.storekey.bootstrap.federation;

import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.options.Cookie;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Signing in through an account's own provider, and its pages, in a browser. */
class FederationPagesIT {
  private final Merchant acme = Shared.merchant();
  @AutoClose private final OwnProvider idp = new OwnProvider(NODE, acme);

  @Test
  void aWorkEmailLeadsAnInvitedOwnerInWhoSetsUpScimWhileEnforceTurnsTheFounderAway() {
    Looks looks = new Looks();
    idp.connect("default_role", "MERCH").is(201);
    idp.provider.userInfo.put("email", "ada@" + idp.domain);
    Client founder = acme.session("OWNER");
    OwnProvider.scim(founder);
    String invite =
        NODE.service()
            .post(acme.path + "/invites", Json.of("email", "ada@" + idp.domain, "role", "OWNER"))
            .is(200)
            .text("url");

    try (Tab ada = Tab.open(invite);
        Tab old = Tab.open(NODE.url())) {
      Stream.of(ada, old).forEach(looks::watch);
      ada.type("Work email", "Ada@" + idp.domain)
          .press("Next")
          .shows("You are invited")
          .press("Accept")
          .shows(acme.shop);
      idp.connect("default_role", "MERCH", "enforce", true).is(200);
      old.page()
          .context()
          .addCookies(
              List.of(new Cookie("__sft_session", founder.credential()).setUrl(NODE.url())));
      looks.at(
          "sso-required",
          old.go(NODE.url() + "/shops").shows("only through its own identity provider"));

      NODE.service()
          .delete(
              acme.member(
                  Json.claimsOf(founder.credential())
                      .get("sub")
                      .asText()
                      .substring("user:".length())))
          .is(204);
      looks.at(
          "sso-orphaned",
          ada.press("Team")
              .press("Single sign-on")
              .shows("no longer an owner", "required", idp.domain));
      ada.press("Adopt token").shows("as long as you are an owner", "while ada@");
      ada.page().onDialog(Dialog::accept);
      looks.at("sso-token", ada.press("Replace token").shows("Copy it now"));
      Client scim = NODE.anyone().as(ada.page().locator("#secret").innerText());
      scim.get(OwnProvider.USERS).is(200);
      ada.press("Revoke token").shows("is revoked", "Create token");
      scim.get(OwnProvider.USERS).is(401);
      ada.press("Sign out").shows("Work email");
    }
    assertThat(looks.faults).isEmpty();
    Map<String, String> asked =
        FederationTest.askedIn(NODE.anyone().get("/auth/start?email=bob%2B1@" + idp.domain));
    assertThat(asked)
        .containsEntry("login_hint", "bob+1@" + idp.domain)
        .containsEntry("scope", "openid email profile");
  }
}
