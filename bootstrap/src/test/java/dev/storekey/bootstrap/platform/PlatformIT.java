package dev.storekey.bootstrap.platform;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Admin;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The service API's routes for running a platform, and the admin commands. */
class PlatformIT {
  private final Admin admin = new Admin(NODE);

  @Test
  void aFirstOwnerIsInvitedAndTheirAccountIsFoundWithItsMembersAndShops() {
    Merchant acme = Shared.merchant();
    String invite =
        NODE.service()
            .post(acme.path + "/invites", Json.of("email", "ada@acme.test", "role", "OWNER"))
            .is(200)
            .text("token");
    String sub = Samples.unique("ada-");
    Client ada =
        NODE.anyone()
            .as(
                ISSUER.accessToken(
                    sub,
                    "token_use",
                    "id",
                    "aud",
                    Issuer.CLIENT_ID,
                    "email",
                    "ada@acme.test",
                    "email_verified",
                    true));

    assertThat(
            ada.post("/tenants/invite/accept", Json.of("token", invite))
                .is(200)
                .text("inviter_sub"))
        .isEqualTo("platform");

    for (String query : List.of(acme.id.substring(0, 15), acme.shop)) {
      assertThat(
              NODE.service()
                  .get(SERVICE + "/accounts?q=" + query)
                  .each("accounts", "system_account_id"))
          .containsExactly(acme.systemId);
    }
    assertThat(NODE.service().get(acme.path + "/members").each("members", "role"))
        .containsExactly("OWNER");
    assertThat(admin.exits(0, "show", acme.id)).contains(sub, acme.otherShop, "ACTIVE");
    assertThat(
            Json.read(admin.exits(0, "accounts", acme.shop, "--json"))
                .at("/accounts/0/account_id")
                .asText())
        .isEqualTo(acme.id);
    assertThat(admin.exits(2, "show", "no such/account")).contains("not_found");
    NODE.service().put(acme.path + "/status", Json.of("status", "DELETING")).isInvalid("status");
    NODE.service()
        .post(acme.path + "/invites", Json.of("email", "a@b.test", "role", "boss"))
        .isInvalid("role");
  }

  @Test
  void whileSuspendedOnlyWhatTakesAccessAwayWorksAndTheStorefrontIsServed() {
    Merchant acme = Shared.merchant();
    Client owner = acme.session("OWNER");
    Client leaving = acme.session("MERCH");
    Client browsing = acme.session("MERCH");
    Client revoked = Merchant.mint(owner);
    Client leaked = Merchant.mint(owner);
    Client key = acme.legacyKey("read");
    String cookie = acme.spaLogin(acme.join("MERCH")).cookie();
    Client browser =
        NODE.anyone()
            .with("Cookie", "__sft_session=" + browsing.credential())
            .with("Origin", NODE.url());
    owner.post(acme.settings(), Json.of("settings", Json.of("a", 1))).is(200);
    NODE.service().put(acme.path + "/shops/" + acme.shop, Json.of("public", true)).is(200);

    admin.exits(0, "suspend", acme.id);

    Stream.of(owner, revoked, key)
        .forEach(caller -> caller.get(CHECK).isRefused(403, "account_suspended"));
    assertThat(
            NODE.service()
                .postForm("/oauth/introspect", "token=" + revoked.credential())
                .text("active"))
        .isEqualTo("false");
    NODE.anyone().get("/api/v1/public/shops/" + acme.shop + "/settings").is(200);
    assertThat(browser.get("/shops").is(403).body())
        .contains("Workspace suspended", "action=\"/logout\"");
    browser.postForm("/logout", "").is(303);
    leaving.delete(SESSION).is(204);
    NODE.anyone()
        .with("Cookie", cookie)
        .post(SPA + "/refresh", null)
        .isRefused(403, "account_suspended");
    NODE.anyone().with("Cookie", cookie).post(SPA + "/logout", null).is(204);
    NODE.anyone().postForm("/oauth/revoke", "token=" + revoked.credential()).is(200);
    assertThat(
            NODE.anyone()
                .post(TOKENS + "/leaked", Json.of("tokens", List.of(leaked.credential())))
                .status())
        .isLessThan(300);

    admin.exits(0, "resume", acme.id);

    Stream.of(owner, key).forEach(caller -> caller.get(CHECK).is(200));
    Stream.of(leaving, browsing, revoked, leaked)
        .forEach(caller -> caller.get(CHECK).isRefused(401, "credential_revoked"));
    NODE.anyone().with("Cookie", cookie).post(SPA + "/refresh", null).is(401);
  }

  @Test
  void anExportKeepsTheFormOfSettingsAndIsTheSameForTheOwner() throws IOException {
    Merchant acme = Shared.merchant();
    Client owner = acme.session("OWNER");
    owner.post(acme.settings(), "{\"settings\":{\"z\":1.10,\n\"a\":\"✓\\n\"}}").is(200);

    admin.exits(0, "export", acme.id, "-o", acme.id + ".jsonl");

    String exported = Files.readString(NODE.folder.resolve(acme.id + ".jsonl"));
    assertThat(exported).contains("\"settings\":{\"z\":1.10, \"a\":\"✓\\n\"}");
    assertThat(exported.lines().map(line -> Json.read(line).get("type").asText()))
        .contains("account", "member", "shop", "audit_event");
    Client browser =
        NODE.anyone()
            .with("Cookie", "__sft_session=" + owner.credential())
            .with("Origin", NODE.url());
    assertThat(browser.postForm("/export", "account=" + acme.id).is(200).body())
        .startsWith(exported);
  }

  @Test
  void theCommandsFindAndRemoveAPersonAndSetANameRolesAndALimit() {
    Merchant acme = Shared.merchant();
    String sub = Samples.unique("pat-");
    String email = sub + "+shop@acme.test";
    NODE.service().put(acme.member(sub), Json.of("email", email, "role", "MERCH")).is(201);
    NODE.service()
        .post(acme.path + "/invites", Json.of("email", "guest@acme.test", "role", "MERCH"))
        .is(200);

    assertThat(admin.exits(0, "people", email)).contains(acme.id, sub, "MERCH");
    assertThat(admin.exits(2, "remove-person", email)).contains("is an email address");
    assertThat(admin.exits(0, "remove-person", sub)).contains(acme.id);
    admin.exits(0, "rename", acme.id, "Acme Ltd");
    admin.exits(0, "put-role", acme.id, "reader", "--scope", "settings:read");
    assertThat(admin.exits(0, "roles", acme.id)).containsPattern("reader +settings:read");
    admin.exits(0, "delete-role", acme.id, "reader");
    assertThat(admin.exits(0, "invites", acme.id)).contains("guest@acme.test");
    assertThat(admin.exits(0, "limits", acme.id, "--history-mib", "4096"))
        .contains("0 of 4096 MiB");

    NODE.service().get(acme.member(sub)).is(404);
    NODE.service().get(acme.path + "/roles/reader").is(404);
    assertThat(NODE.service().get(acme.path).text("name")).isEqualTo("Acme Ltd");
  }

  @Test
  void aDryRunSaysWhatItWouldMakeAndTheLinksAreWrittenForAMailMerge() throws IOException {
    String id = Samples.unique("initech-");
    Files.writeString(
        NODE.folder.resolve(id + ".csv"),
        "account_id,name,email,role,key,key_scope\n"
            + id
            + ",\"=Initech, Inc\",Pat <pat@initech.test>,OWNER,key-of-"
            + id
            + ",read\n"
            + id
            + ",,pat@initech.test,OWNER,,\n");

    assertThat(admin.exits(0, "import", id + ".csv", "--dry-run"))
        .contains("accounts: 1 to add", "invites:  1 to add", "=Initech, Inc", "(not shown)")
        .doesNotContain("key-of-");
    assertThat(admin.exits(2, "import", id + ".csv", "--links", "no/such/folder.csv"))
        .contains("Cannot write");
    assertThat(admin.exits(2, "import", id + ".csv", "--links", id + ".csv"))
        .contains("being imported");
    NODE.service().get(SERVICE + "/accounts/" + id).is(404);

    assertThat(admin.exits(0, "import", id + ".csv", "--links", id + "-links.csv"))
        .doesNotContain("token=");
    assertThat(Files.readAllLines(NODE.folder.resolve(id + "-links.csv")))
        .satisfiesExactly(
            head -> assertThat(head).isEqualTo("\uFEFFemail,account_id,name,role,url"),
            row ->
                assertThat(row)
                    .startsWith(
                        "pat@initech.test,"
                            + id
                            + ",\"'=Initech, Inc\",OWNER,"
                            + NODE.url()
                            + "/invite?token="));
    assertThat(admin.exits(0, "import", id + ".csv", "--links", id + "-again.csv", "--json"))
        .doesNotContain("token=");
    assertThat(admin.exits(2, "delete-role", id, "..")).contains("cannot be");
  }
}
