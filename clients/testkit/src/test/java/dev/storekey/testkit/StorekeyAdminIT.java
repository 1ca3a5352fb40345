package dev.storekey.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.storekey.client.AccountAdmin;
import dev.storekey.client.ConnectionAdmin;
import dev.storekey.client.Decision;
import dev.storekey.client.Need;
import dev.storekey.client.StorekeyAdmin;
import dev.storekey.client.StorekeyRefusedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each call of the service API's client, on the real server. */
class StorekeyAdminIT {
  @RegisterExtension static final StorekeyExtension storekey = StorekeyExtension.create();

  private final StorekeyAdmin admin = StorekeyAdmin.create(storekey.url(), storekey.serviceKey());
  private final String id = "acme-" + UUID.randomUUID();
  private final String shop = id + ".test";
  private final AccountAdmin acme = admin.provision(id);

  @Test
  void anAccountIsFoundSuspendedExportedAndDeleted() throws IOException {
    acme.putShop(shop);
    ByteArrayOutputStream export = new ByteArrayOutputStream();
    acme.export(export);

    assertThat(export.toString(UTF_8)).contains(shop).endsWith("\n");
    assertThat(admin.findAccounts(shop)).containsExactly(acme.get());
    assertThat(admin.accounts()).contains(acme.get());
    assertThat(admin.provision("other", Map.of("cell_id", "eu1")).get().cellId()).isEqualTo("eu1");
    assertRefused(409, acme::delete);
    assertThat(acme.suspend().status()).isEqualTo("SUSPENDED");
    assertThat(acme.resume().status()).isEqualTo("ACTIVE");
    acme.suspend();
    assertThat(acme.delete().status()).isEqualTo("DELETING");
    assertRefused(404, () -> admin.account("nobody").export(export));
    assertRefused(401, StorekeyAdmin.create(storekey.url(), "wrong")::legacyMode);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auth0|1", "a/b?c#d", "a b+c%41", "zoë"})
  void aMemberOfAnyIdIsPutListedAndRemoved(String sub) {
    acme.putShop(shop);
    AccountAdmin.Member member =
        acme.putMember(sub, "ada@example.test", "MEMBER", Map.of("shops", List.of(shop)));

    assertThat(member)
        .isEqualTo(
            new AccountAdmin.Member(
                sub,
                "ada@example.test",
                "MEMBER",
                "ACTIVE",
                List.of(shop),
                member.joinedAt(),
                null,
                null,
                null));
    assertThat(acme.members()).containsExactly(member);
    assertThat(acme.putMember(sub, "ada@example.test", "MERCH").shops()).containsExactly(shop);
    acme.removeMember(sub);
    assertThat(acme.members()).isEmpty();
  }

  @Test
  void aConnectionIsPutReadAndDeleted() throws IOException {
    HttpServer provider =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String issuer = "http://127.0.0.1:" + provider.getAddress().getPort();
    byte[] discovery =
        "{'issuer':'$','jwks_uri':'$','authorization_endpoint':'$','token_endpoint':'$'}"
            .replace('\'', '"')
            .replace("$", issuer)
            .getBytes(UTF_8);
    provider.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, discovery.length);
          exchange.getResponseBody().write(discovery);
          exchange.close();
        });
    provider.start();
    try {
      ConnectionAdmin.Connection made =
          acme.sso().put(issuer, "storekey", List.of(shop), Map.of("default_role", "MERCH"));

      assertThat(acme.sso().get())
          .isEqualTo(
              new ConnectionAdmin.Connection(
                  made.connectionId(),
                  issuer,
                  "storekey",
                  List.of(shop),
                  "sub",
                  "MERCH",
                  false,
                  storekey.url() + "/auth/callback"));
      acme.sso().delete();
      assertRefused(404, acme.sso()::get);
    } finally {
      provider.stop(0);
    }
  }

  @Test
  void anInvitesLinkIsNotPrinted() {
    AccountAdmin.Invite invite = acme.invite("bob@example.test", "MEMBER", List.of("*"));

    assertThat(invite.url()).startsWith(storekey.url().toString());
    assertThat(invite.expiresAt())
        .isBetween(Instant.now(), Instant.now().plus(Duration.ofDays(31)));
    assertThat(invite.toString()).contains(invite.inviteId()).doesNotContain(invite.url());
  }

  @Test
  void aListOfSeveralPagesIsReadWhole() {
    List<Map<String, String>> rows =
        IntStream.range(100, 350)
            .mapToObj(n -> Map.of("account_id", id, "shop", n + "." + shop))
            .toList();

    assertThat(admin.importRows(rows, /* dryRun= */ true))
        .hasSize(250)
        .last()
        .extracting(report -> report.get("line"))
        .isEqualTo(250);
    assertThat(acme.shops()).isEmpty();
    admin.importRows(rows, /* dryRun= */ false);
    assertThat(acme.shops().map(AccountAdmin.Shop::domain))
        .containsExactlyElementsOf(rows.stream().map(row -> row.get("shop")).toList());
  }

  @Test
  void aShopIsNamedGivenItsHistoryAndRemoved() {
    List<Map<String, ?>> versions =
        List.of(
            Map.of(
                "settings",
                Map.of(),
                "updated_by_user_id",
                "system",
                "updated_at",
                "2020-01-01T00:00:00Z"));

    assertThat(acme.putShop(shop, Map.of("name", "Zoë's \"shop\"")))
        .isEqualTo(new AccountAdmin.Shop(shop, "Zoë's \"shop\""));
    assertThat(acme.importHistory(shop, versions, 0)).isEqualTo(1);
    assertThat(acme.importHistory(shop, versions, 1)).isEqualTo(2);
    acme.unlinkShopify(shop);
    acme.removeShop(shop);
    assertThat(acme.shops()).isEmpty();
  }

  @Test
  void legacyKeysAreImportedDeniedAndRemoved() {
    AccountAdmin.LegacyKey key = acme.importLegacyKey("old-key-of-" + id, "Old", "read");

    assertThat(acme.legacyKeys()).containsExactly(key);
    assertThat(admin.setLegacyMode("warn"))
        .isEqualTo(admin.legacyMode())
        .isEqualTo(new StorekeyAdmin.LegacyMode("warn", "warn", null));
    assertThat(acme.setLegacyMode("deny")).isEqualTo(acme.legacyMode());
    assertThat(admin.legacyAccounts())
        .containsExactly(new StorekeyAdmin.LegacyAccount(id, "deny", 0, false));
    assertThat(acme.setLegacyKeyScope(key.keyId(), "read_write").scope()).isEqualTo("read_write");
    assertThat(acme.legacyKeys().map(AccountAdmin.LegacyKey::scope)).containsExactly("read_write");

    acme.removeLegacyKey(key.keyId());
    assertThat(acme.legacyKeys()).isEmpty();
  }

  @Test
  void theKillSwitchEndsSessions() {
    String session = "Bearer " + storekey.account(id).session();

    String kid = admin.rotateSigningKey(/* revokePrevious= */ false);
    assertThat(storekey.client().check(session, Need.scopes()))
        .isInstanceOf(Decision.Allowed.class);
    assertThat(admin.rotateSigningKey(/* revokePrevious= */ true)).isNotEqualTo(kid);
    assertThat(storekey.client().check(session, Need.scopes()))
        .isInstanceOf(Decision.Refused.class);
  }

  @Test
  void aTriggersEventComesBackWhole() {
    Map<String, Object> event =
        new HashMap<>(
            Map.of("triggerSource", "PreSignUp_AdminCreateUser", "later", new BigDecimal("1.10")));
    event.put("nothing", null);

    assertThat(admin.cognitoTrigger(event)).isEqualTo(event);
  }

  private static void assertRefused(int status, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            StorekeyRefusedException.class,
            refused -> {
              assertThat(refused.status()).isEqualTo(status);
              assertThat(refused.getMessage()).contains(refused.code());
            });
  }

  @Test
  void namesRolesInvitesAndLimits() {
    assertThat(acme.rename("Acme " + id)).isEqualTo(acme.name()).isEqualTo("Acme " + id);
    assertThat(admin.findAccounts("ACME " + id))
        .extracting(StorekeyAdmin.Account::accountId)
        .containsExactly(id);

    AccountAdmin.Role reader = acme.putRole("reader", List.of("settings:read"), "Looks");
    assertThat(acme.putRole("reader", List.of("settings:read"), null)).isEqualTo(reader);
    assertThat(acme.roles())
        .hasSize(4)
        .last()
        .isEqualTo(new AccountAdmin.Role("reader", "Looks", List.of("settings:read"), false));
    acme.deleteRole("reader");
    assertThat(acme.roles()).allMatch(AccountAdmin.Role::builtIn);

    AccountAdmin.Invite invite = acme.invite("ada@acme.test", "OWNER", List.of("*"));
    assertThat(acme.invites())
        .containsExactly(
            new AccountAdmin.OpenInvite(
                invite.inviteId(), "ada@acme.test", "OWNER", List.of("*"), invite.expiresAt()));
    assertThat(acme.setHistoryLimit(5L << 30))
        .isEqualTo(acme.limits())
        .isEqualTo(new AccountAdmin.Limits(5L << 30, 0));
  }

  @Test
  void aPersonIsFoundAndRemovedEverywhere() {
    String sub = "auth0|" + id;
    String email = id + "+x@acme.test";
    acme.putMember(sub, email, "MERCH");

    assertThat(admin.findByEmail(email))
        .containsExactly(new StorekeyAdmin.Membership(id, sub, email, "MERCH", "ACTIVE"));
    assertThat(admin.findBySub(sub)).hasSize(1);
    admin.removePerson(sub);
    assertThat(admin.findBySub(sub)).isEmpty();
  }
}
