package dev.storekey.bootstrap.team;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Samples;
import org.junit.jupiter.api.Test;

/** Addresses as people copy them, on each way to an invite. */
class TypedEmailsTest {
  private static final String TYPED = "Lane, Pat <mailto:pat@gärten.test>";
  private static final String TWO = "pat@shop.test, sam@shop.test";

  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");

  @Test
  void theApiAndTheConsoleBindAnInviteToTheOneAddress() {
    Client browser =
        NODE.anyone()
            .with("Cookie", "__sft_session=" + owner.credential())
            .with("Origin", NODE.url());

    String invite =
        owner
            .post("/tenants/invite", Json.of("group", acme.id, "email", TYPED))
            .is(200)
            .text("token");
    NODE.service().post(acme.path + "/invites", Json.of("email", TYPED, "role", "MERCH")).is(200);
    browser
        .postForm(
            "/team",
            Guarded.form(
                "account",
                acme.id,
                "do",
                "invite",
                "role",
                "MERCH",
                "max_uses",
                "1",
                "email",
                TYPED))
        .is(200);
    owner.post("/tenants/invite", Json.of("group", acme.id, "email", TWO)).isInvalid("email");
    NODE.service()
        .post(acme.path + "/invites", Json.of("email", TWO, "role", "MERCH"))
        .isInvalid("email");

    assertThat(owner.get("/tenants/" + acme.id + "/invites").each("invites", "email"))
        .hasSize(3)
        .containsOnly("pat@gärten.test");
    NODE.anyone()
        .as(
            ISSUER.accessToken(
                Samples.unique("pat-"),
                "token_use",
                "id",
                "aud",
                Issuer.CLIENT_ID,
                "email",
                "pat@xn--grten-gra.test",
                "email_verified",
                true))
        .post("/tenants/invite/accept", Json.of("token", invite))
        .is(200);
  }
}
