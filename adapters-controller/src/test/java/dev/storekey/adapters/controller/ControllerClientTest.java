package dev.storekey.adapters.controller;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.equalToJson;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.unauthorized;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ControllerClientTest extends WithWireMock {
  private static final Secret TOKEN = new Secret("the-users-token");
  private static final String ACME =
      "{'account_id':'acme','system_account_id':'s1','role':'OWNER','status':'ACTIVE','cell_id':'eu-1','extra':1}";

  private final ControllerClient controller = new ControllerClient(at("/v2/"), TIMEOUT);

  @Test
  void everyPageOfMembershipsIsAskedForWithTheUsersOwnToken() {
    String invented =
        ACME.replace("acme", "globex").replace("OWNER", "EMPEROR").replace("ACTIVE", "SUSPENDED");
    MOCK.stubFor(
        get("/v2/account/memberships")
            .withHeader("Authorization", equalTo("Bearer the-users-token"))
            .willReturn(json("{'memberships':[" + ACME + "],'next_cursor':'a&b'}")));
    MOCK.stubFor(
        get("/v2/account/memberships?cursor=a%26b")
            .willReturn(json("{'memberships':[" + invented + "],'next_cursor':null}")));

    assertThat(controller.membershipsOf(TOKEN))
        .containsExactly(
            new Directory.Entry(
                new AccountId("acme"),
                new SystemAccountId("s1"),
                new CellId("eu-1"),
                Role.OWNER,
                MembershipStatus.ACTIVE),
            new Directory.Entry(
                new AccountId("globex"),
                new SystemAccountId("s1"),
                new CellId("eu-1"),
                Role.UNKNOWN,
                MembershipStatus.PENDING));
  }

  @Test
  void aMembershipWithNoStatusIsActive() {
    MOCK.stubFor(
        get("/v2/account/memberships")
            .willReturn(json("{'memberships':[" + ACME.replace("'status':'ACTIVE',", "") + "]}")));

    assertThat(controller.membershipsOf(TOKEN))
        .extracting(Directory.Entry::status)
        .containsExactly(MembershipStatus.ACTIVE);
  }

  static Stream<ResponseDefinitionBuilder> badMemberships() {
    Stream<String> entries =
        Stream.of(
            ACME + "," + ACME,
            "null",
            ACME.replace("cell_id", "cell"),
            ACME.replace("'OWNER'", "null"),
            ACME.replace("'s1'", "1"),
            ACME.replace("'ACTIVE'", "false"),
            ACME.replace("acme", "a\\nb"));
    return Stream.of(
            failures("{'memberships':[]}").stream(),
            entries.map(list -> json("{'memberships':[" + list + "]}")),
            Stream.of(
                json("{'memberships':{}}"), json("{'memberships':[],'next_cursor':'for-ever'}")))
        .flatMap(each -> each);
  }

  @ParameterizedTest
  @MethodSource("badMemberships")
  void anythingShortOfAWholeAnswerIsAnOutageAndNeverNoMemberships(
      ResponseDefinitionBuilder answer) {
    MOCK.stubFor(any(anyUrl()).willReturn(answer));

    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> controller.membershipsOf(TOKEN));
  }

  @Test
  void aPasswordOrACodeYieldsTokensAndAWrongOneNone() {
    MOCK.stubFor(any(anyUrl()).atPriority(9).willReturn(unauthorized()));
    MOCK.stubFor(
        post("/v2/account/signin")
            .withRequestBody(equalToJson("{\"email\":\"a@b.test\",\"password\":\"p\\\"w\"}"))
            .willReturn(json("{'access_token':'a','id_token':'i'}")));
    MOCK.stubFor(
        post("/v2/account/sso")
            .withRequestBody(
                equalToJson(
                    "{\"code\":\"c\",\"redirect_uri\":\"https://x.test/cb\",\"code_verifier\":\"v\"}"))
            .willReturn(json("{'access_token':'b'}")));

    ProviderTokens byPassword =
        ((PasswordSignIn.Passed) controller.signIn("a@b.test", new Secret("p\"w"))).tokens();
    ProviderTokens byCode =
        controller.redeem(new Secret("c"), "https://x.test/cb", new Secret("v"));

    assertThat(
            Stream.of(byPassword.token(), byPassword.idToken(), byCode.token()).map(Secret::reveal))
        .containsExactly("a", "i", "b");
    assertThat(byCode.idToken()).isNull();
    assertThat(controller.signIn("a@b.test", new Secret("wrong")))
        .isEqualTo(new PasswordSignIn.Failed());
    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () -> controller.redeem(new Secret("used"), "https://x.test/cb", new Secret("v")));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> controller.membershipsOf(TOKEN));
  }

  @Test
  void aFailedSignInCallIsNotAWrongPassword() {
    for (ResponseDefinitionBuilder answer : failures("{'access_token':'a'}")) {
      MOCK.stubFor(any(anyUrl()).willReturn(answer));

      assertRefused(
          Reason.UPSTREAM_UNAVAILABLE, () -> controller.signIn("a@b.test", new Secret("pw")));
    }
  }
}
