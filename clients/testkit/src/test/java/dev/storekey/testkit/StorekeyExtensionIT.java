package dev.storekey.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.storekey.client.Caller;
import dev.storekey.client.Decision;
import dev.storekey.client.Need;
import dev.storekey.client.StorekeyAdmin;
import dev.storekey.client.StorekeyClient;
import dev.storekey.client.StorekeyRefusedException;
import dev.storekey.client.StorekeyUnavailableException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged test kit, and the client against it, in a JVM with no Micronaut. */
class StorekeyExtensionIT {
  @RegisterExtension
  static final StorekeyExtension storekey =
      StorekeyExtension.create().withScopes("orders:read").withScopes("orders:write");

  private static final Need WRITE = Need.scopes("orders:write");

  private final StorekeyClient client = StorekeyClient.create(storekey.url());
  private final TestAccount acme = storekey.account("acme-" + UUID.randomUUID());
  private final TestShop shop = acme.shop(acme.id() + ".test");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "io/micronaut/context/BeanContext.class",
        "dev/storekey/domain/shared/Secret.class",
        "org/slf4j/Logger.class",
        "META-INF/micronaut"
      })
  void nothingOfTheServerIsOnTheApplicationsClassPath(String resource) {
    assertThat(getClass().getClassLoader().getResource(resource)).isNull();
  }

  @Test
  void aTokenHasItsScopesAndItsShopAndNoOthers() {
    String token = shop.token("orders:write");

    Caller caller = callerOf(token, WRITE.onShop(shop.domain()));

    assertThat(caller.actorId()).isEqualTo("token:" + caller.principalId());
    assertThat(caller.principalType()).isEqualTo("cli_token");
    assertThat(
            new StorekeyAdmin.Account(
                caller.accountId(),
                caller.systemAccountId(),
                caller.cellId(),
                caller.tenantSchema(),
                "ACTIVE"))
        .isEqualTo(acme.admin().get());
    assertThat(caller.tenantSchema()).isEqualTo(acme.tenantSchema());
    assertThat(caller.scopes()).containsExactly("orders:write");
    assertThat(caller.shops()).containsExactly(shop.domain());
    assertThat(caller.display()).contains("Test token");
    assertThat(caller.sessionId()).isEmpty();
    assertThat(caller.serviceAccountId()).isEmpty();
    assertThat(outcome(token, Need.scopes().andAnyOf("orders:read", "orders:write").onAnyShop()))
        .isEqualTo("allowed");
    assertThat(outcome(token, Need.scopes("orders:read"))).isEqualTo("403 insufficient_scope");
    assertThat(outcome(token, WRITE.onShop(acme.shop("eu." + shop.domain()).domain())))
        .isEqualTo("403 shop_not_in_grant");
    assertThat(outcome(token, WRITE)).isEqualTo("403 shop_not_in_grant");
    assertThat(outcome(token, WRITE.onShop("other.test"))).isEqualTo("403 shop_not_owned");
    assertThat(outcome(token, WRITE.onShop("no domain"))).isEqualTo("400 invalid_request");
    assertThat(((Decision.Refused) client.check("Bearer " + token, Need.scopes("no:such"))).field())
        .contains("scope");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Bearer junk", "Basic YTpi"})
  void aRefusalHasTheServersProblemAndChallenge(String header) throws Exception {
    HttpResponse<String> direct =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(storekey.url().resolve("/api/v1/check"))
                    .header("Authorization", header)
                    .build(),
                HttpResponse.BodyHandlers.ofString());

    Decision.Refused refused = (Decision.Refused) client.check(header, Need.scopes());

    assertThat(JSON.std.mapFrom(refused.problem())).isEqualTo(JSON.std.mapFrom(direct.body()));
    assertThat(refused.challenge())
        .isPresent()
        .isEqualTo(direct.headers().firstValue("WWW-Authenticate"));
  }

  @ParameterizedTest
  @ValueSource(ints = {8_000, 16_000, 100_000})
  void aCredentialOfAnyLengthGetsADecision(int length) {
    assertThat(outcome("a".repeat(length), WRITE)).isEqualTo("401 invalid_credential");
  }

  @Test
  void aMembersRoleAndShopsCapTheirSession() {
    TestShop other = acme.shop("eu." + shop.domain());
    TestMember ada = acme.member("ada+1@example.test", "MEMBER", shop.domain());
    String session = ada.session();

    assertThat(callerOf(session, WRITE.onShop(shop.domain())).sessionId()).isPresent();
    assertThat(outcome(session, WRITE.onShop(other.domain()))).isEqualTo("403 shop_not_in_grant");
    assertThat(outcome(acme.member("bob@example.test", "MERCH").session(), WRITE))
        .isEqualTo("403 insufficient_scope");
    ada.remove();
    assertThat(outcome(session, WRITE)).isEqualTo("403 access_revoked");
  }

  @Test
  void eachKindOfCredentialIsRefusedAsSoonAsItIsRevoked() {
    for (String credential :
        List.of(acme.session(), acme.token("orders:write"), acme.legacyKey())) {
      assertThat(outcome(credential, WRITE)).isEqualTo("allowed");
      storekey.revoke(credential);
      assertThat(outcome(credential, WRITE)).startsWith("401");
    }
  }

  @Test
  void revokingWhatIsNoCredentialIsAnErrorSinceTheTestWouldProveNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> storekey.revoke("Bearer " + acme.token()));
    assertThatIllegalArgumentException().isThrownBy(() -> storekey.revoke("junk"));
  }

  @Test
  void theClockExpiresASessionAndThenATokenAndNewOnesWork() {
    String session = acme.session();
    String token = acme.token("orders:write");

    storekey.clock().advance(Duration.ofDays(89));
    assertThat(outcome(session, WRITE)).isEqualTo("401 credential_expired");
    assertThat(outcome(token, WRITE)).isEqualTo("allowed");
    storekey.clock().advance(Duration.ofDays(2));
    assertThat(outcome(token, WRITE)).isEqualTo("401 credential_expired");
    assertThat(outcome(acme.token("orders:write"), WRITE)).isEqualTo("allowed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> storekey.clock().advance(Duration.ofDays(-1)));
  }

  @Test
  void anOutageOrADelayGivesNoDecisionUntilItEnds() {
    String token = acme.token("orders:write");

    storekey.startOutage();
    assertThatThrownBy(() -> outcome(token, WRITE))
        .isInstanceOf(StorekeyUnavailableException.class)
        .hasMessageContaining("503 store_unavailable");
    storekey.recover();
    storekey.slowDown(Duration.ofHours(1));
    assertThatThrownBy(
            () ->
                StorekeyClient.builder(storekey.url())
                    .timeout(Duration.ofMillis(200))
                    .build()
                    .check("Bearer " + token, WRITE))
        .hasMessageContaining("no answer in 200 ms");
    storekey.recover();
    assertThat(outcome(token, WRITE)).isEqualTo("allowed");
  }

  @Test
  void manyThreadsCanMakeAndCheckCredentialsWithoutMeetingALimit() {
    assertThat(
            IntStream.range(0, 150)
                .parallel()
                .mapToObj(i -> outcome(shop.token("orders:write"), WRITE.onShop(shop.domain()))))
        .containsOnly("allowed");
  }

  @Test
  void aMistakeInSettingUpNamesItsCause() {
    assertThatThrownBy(() -> acme.token("orders:refund")).hasMessageContaining("unknown scope");
    assertThatThrownBy(() -> storekey.account("globex").shop(shop.domain()))
        .isInstanceOf(StorekeyRefusedException.class)
        .hasMessageContaining("409");
    assertThatIllegalArgumentException()
        .isThrownBy(StorekeyExtension.create().withScopes("No Scope")::url)
        .withMessageContaining("No Scope");
  }

  private Caller callerOf(String credential, Need need) {
    return ((Decision.Allowed) client.check("Bearer " + credential, need)).caller();
  }

  private String outcome(String credential, Need need) {
    return client.check("Bearer " + credential, need) instanceof Decision.Refused refused
        ? refused.status() + " " + refused.code()
        : "allowed";
  }
}
