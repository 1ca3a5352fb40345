package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SESSIONS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Shared;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("MEMBER");

  @Test
  void aBadIdentityTokenIs401() {
    String good = ISSUER.accessToken(ada);
    String tampered = withPayloadOf(ISSUER.accessToken(acme.join("OWNER")), good);

    for (String token :
        List.of(
            tampered,
            ISSUER.accessToken(ada, "client_id", "other"),
            ISSUER.accessToken(ada, "iss", "https://other.test"),
            ISSUER.accessToken(ada, "token_use", "id", "aud", Issuer.CLIENT_ID))) {
      Merchant.logIn(NODE, token).isRefused(401, "invalid_credential");
    }
    Merchant.logIn(NODE, ISSUER.accessToken(ada, "exp", Instant.now().getEpochSecond() - 61))
        .isRefused(401, "credential_expired");
    Merchant.logIn(NODE, good + "\n").is(200);
    NODE.anyone().as(good).get(CHECK).isRefused(401, "invalid_credential");
  }

  @Test
  void aStrangerAndAPendingMemberAre403AndAMemberOfTwoAccountsMustChoose() {
    Merchant.logIn(NODE, ISSUER.accessToken("stranger")).isRefused(403, "not_a_member");
    NODE.service()
        .put(
            acme.member(ada),
            Json.of("email", "ada@acme.test", "role", "MEMBER", "status", "PENDING"))
        .is(200);
    Merchant.logIn(NODE, ISSUER.accessToken(ada)).isRefused(403, "membership_pending");

    Merchant globex = Shared.merchant();
    NODE.service()
        .put(
            acme.member(ada),
            Json.of("email", "ada@acme.test", "role", "MEMBER", "status", "ACTIVE"))
        .is(200);
    globex.setRole(ada, "MERCH");
    assertThat(
            Merchant.logIn(NODE, ISSUER.accessToken(ada))
                .isRefused(409, "account_required")
                .texts("accounts"))
        .containsExactlyInAnyOrder(acme.id, globex.id);
    assertThat(
            acme.sessionOf(ada)
                .post(SESSION + "/switch", Json.of("account_id", globex.id))
                .is(200)
                .texts("shops"))
        .containsExactly(globex.shop, globex.otherShop);
  }

  @Test
  void keysThatCannotBeFetchedAre502() {
    try (Issuer down = new Issuer();
        Node node = Node.serving(down).start()) {
      down.server.on("/jwks", 500, "");

      Merchant.logIn(node, down.accessToken(ada)).isRefused(502, "upstream_unavailable");
      node.anyone().get("/health/readiness").is(200);
    }
  }

  @Test
  void aSessionJwtThatIsExpiredAlteredUnsignedOrSignedByAnotherKeyIs401() {
    String jwt = acme.sessionOf(ada).credential();
    String claims = Json.claimsOf(jwt).toString();
    ECKey ours = new KeyFile(NODE.folder.resolve(".storekey/keys.json")).require().current();
    ECKey theirs = KeyRing.generate().current();
    String expired =
        ((ObjectNode) Json.claimsOf(jwt)).put("exp", Instant.now().getEpochSecond()).toString();

    NODE.anyone().as(Issuer.sign(claims, ours, ours.getKeyID())).get(CHECK).is(200);
    NODE.anyone()
        .as(Issuer.sign(expired, ours, ours.getKeyID()))
        .get(CHECK)
        .isRefused(401, "credential_expired");
    for (String forged :
        List.of(
            withPayloadOf(acme.session("OWNER").credential(), jwt),
            Base64URL.encode("{\"alg\":\"none\"}") + "." + Base64URL.encode(claims) + ".",
            Issuer.sign(claims, theirs, ours.getKeyID()),
            Issuer.sign(claims, theirs, "999-unknown"))) {
      NODE.anyone().as(forged).get(CHECK).isRefused(401, "invalid_credential");
    }
  }

  @Test
  void aRotationKeepsSessionsAndTheKillSwitchEndsThemButNotTokens() {
    Client session = acme.sessionOf(ada);
    Client token = Merchant.mint(session);

    String keyId = NODE.service().post(ROTATE, null).is(200).text("kid");
    session.get(CHECK).is(200);
    assertThat(NODE.anyone().get("/.well-known/jwks.json").each("keys", "kid"))
        .hasSize(2)
        .startsWith(keyId);

    NODE.service().post(ROTATE, Json.of("revoke_previous", true)).is(200);
    session.get(CHECK).isRefused(401, "invalid_credential");
    token.get(CHECK).is(200);
    assertThat(acme.sessionOf(ada).get(SESSIONS).each("sessions", "current"))
        .containsExactly("true");
  }

  @Test
  void renewalKeepsTheClaimsAndIsRefusedADayAfterLogin() throws SQLException {
    try (Node node = Node.serving(ISSUER).onSqlite().start()) {
      Merchant globex = new Merchant(node, ISSUER);
      Client session = globex.sessionOf(globex.setRole(ada, "MERCH"));
      globex.setRole(ada, "OWNER");
      ObjectNode before = (ObjectNode) Json.claimsOf(session.credential());

      ObjectNode after =
          (ObjectNode)
              Json.claimsOf(session.post(SESSION + "/refresh", null).is(200).text("session_jwt"));

      assertThat(after.get("jti")).isNotEqualTo(before.get("jti"));
      assertThat(after.get("exp").longValue() - after.get("iat").longValue()).isEqualTo(7200);
      assertThat(after.remove(List.of("jti", "iat", "exp")))
          .isEqualTo(before.remove(List.of("jti", "iat", "exp")));

      try (Connection file =
              DriverManager.getConnection(
                  "jdbc:sqlite:" + node.folder.resolve(".storekey/storekey.db"));
          PreparedStatement age =
              file.prepareStatement(
                  "UPDATE sessions SET started_at = started_at - 86400000 WHERE sid = ?")) {
        age.setString(1, before.get("sid").asText());
        assertThat(age.executeUpdate()).isOne();
      }
      session.post(SESSION + "/refresh", null).isRefused(401, "credential_expired");
    }
  }

  @Test
  void aPersonListsTheirSessionsAndEndsAnyOfThem() {
    Client phone = acme.sessionOf(ada);
    Client laptop = acme.sessionOf(ada);
    String phoneSid = phone.get(ME).text("sid");

    assertThat(laptop.get(SESSIONS).each("sessions", "address"))
        .containsExactly("127.0.0.1", "127.0.0.1");
    acme.session("OWNER").delete(SESSIONS + "/" + phoneSid).isRefused(404, "not_found");
    laptop.delete(SESSIONS + "/" + phoneSid).is(204);
    phone.get(CHECK).isRefused(401, "credential_revoked");

    Client renewed = laptop.as(laptop.post(SESSION + "/refresh", null).text("session_jwt"));
    laptop.delete(SESSION).is(204);
    renewed.get(CHECK).isRefused(401, "credential_revoked");
  }

  private static String withPayloadOf(String donor, String jwt) {
    return jwt.replace(jwt.split("\\.", -1)[1], donor.split("\\.", -1)[1]);
  }
}
