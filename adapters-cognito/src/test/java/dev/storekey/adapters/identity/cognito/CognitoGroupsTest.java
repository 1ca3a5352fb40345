package dev.storekey.adapters.identity.cognito;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.membership.Groups;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.StandInProvider;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClient;

/** Against a stand-in with the errors and the delay in {@code ListUsers} that Cognito documents. */
class CognitoGroupsTest {
  private static final AccountId ACME = new AccountId("acme");
  private static final UserId ADA = new UserId("sub-of-ada");

  @AutoClose private final StubServer cognito = new StubServer();
  private final Map<String, Supplier<StubServer.Answer>> answers =
      new ConcurrentHashMap<>(
          Map.of(
              "ListUsers",
              () -> ok("{'Users':[]}"),
              "AdminGetUser",
              () -> error("UserNotFoundException")));
  private final Groups groups =
      new CognitoGroups(
          CognitoIdentityProviderClient.builder()
              .region(Region.US_EAST_1)
              .credentialsProvider(() -> AwsBasicCredentials.create("dummy", "dummy")),
          cognito.url() + "/ap-southeast-2_AbC123");

  @BeforeEach
  void answer() {
    cognito.on("/", call -> answers.getOrDefault(actionOf(call), () -> ok("{}")).get());
  }

  @Test
  void deletingAGroupIsSafeToRepeatAndANameThatNoGroupCanHaveIsNotSent() {
    answers.put("DeleteGroup", () -> error("ResourceNotFoundException"));

    groups.delete(ACME);
    groups.delete(new AccountId("with a space"));

    assertThat(cognito.requests).map(CognitoGroupsTest::actionOf).containsExactly("DeleteGroup");
    assertThat(lastCall().body()).contains("\"GroupName\":\"acme\"");
  }

  @Test
  void aUsernameInHandNeedsNoSearchAndCallsAreSignedForThePoolsRegion() {
    groups.noteUsername(ADA, "Google_123");

    groups.add(ACME, ADA);

    assertThat(cognito.requests)
        .map(CognitoGroupsTest::actionOf)
        .containsExactly("CreateGroup", "AdminAddUserToGroup");
    assertThat(lastCall().body()).contains("\"Username\":\"Google_123\"");
    assertThat(lastCall().headers().getFirst("Authorization"))
        .contains("/ap-southeast-2/cognito-idp/");
  }

  @Test
  void aUserWhomTheSearchHasYetToSeeIsFoundByTheirSub() {
    answers.put("AdminGetUser", () -> user(ADA.value()));

    groups.add(ACME, ADA);
    assertThat(lastCall().body()).contains("\"Username\":\"ada\"");
    groups.remove(ACME, ADA);
    assertThat(actionOf(lastCall())).isEqualTo("AdminRemoveUserFromGroup");
  }

  @Test
  void somebodyWhoseNameIsAnothersSubIsNotTakenForThem() {
    for (StubServer.Answer answer :
        List.of(
            user("sub-of-eve"), error("UserNotFoundException"), error("AccessDeniedException"))) {
      answers.put("AdminGetUser", () -> answer);

      assertRefused(Reason.INVALID_REQUEST, () -> groups.add(ACME, ADA));
    }
    assertThat(cognito.requests)
        .map(CognitoGroupsTest::actionOf)
        .doesNotContain("AdminAddUserToGroup");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CreateGroup         | LimitExceededException    | quota of 10,000 groups
      AdminAddUserToGroup | LimitExceededException    | quota of 100 groups for one user
      AdminAddUserToGroup | AccessDeniedException     | cognito-idp:AdminAddUserToGroup
      CreateGroup         | ResourceNotFoundException | no such pool
      """)
  void aPermanentErrorIsNamedAndNotRetried(String action, String type, String reason) {
    groups.noteUsername(ADA, "ada");
    answers.put(action, () -> error(type));

    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> groups.add(ACME, ADA)).detail())
        .contains(reason)
        .doesNotContain("Repeat the request");
    assertThat(cognito.requests).map(CognitoGroupsTest::actionOf).containsOnlyOnce(action);
  }

  @Test
  void aSlowFirstCallAndThrottlingAreWaitedOut() {
    answers.put(
        "CreateGroup",
        () -> {
          answers.remove("CreateGroup");
          LockSupport.parkNanos(Duration.ofMillis(1600).toNanos());
          return error("TooManyRequestsException");
        });

    groups.add(ACME, null);

    assertThat(cognito.requests).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"access, username", "id, cognito:username"})
  void aTokenGivesItsHoldersUsername(String use, String claim) {
    try (StandInProvider pool = new StandInProvider()) {
      assertThat(
              CognitoGroups.usernameIn(
                  new Secret(pool.sign(Map.of("token_use", use, claim, "Google_123")))))
          .contains("Google_123");
    }
  }

  private StubServer.Request lastCall() {
    return cognito.requests.get(cognito.requests.size() - 1);
  }

  private static String actionOf(StubServer.Request call) {
    return call.headers().getFirst("X-Amz-Target").replaceFirst(".*\\.", "");
  }

  private static StubServer.Answer user(String sub) {
    return ok("{'Username':'ada','UserAttributes':[{'Name':'sub','Value':'" + sub + "'}]}");
  }

  private static StubServer.Answer ok(String body) {
    return new StubServer.Answer(200, body.replace('\'', '"'));
  }

  private static StubServer.Answer error(String type) {
    return new StubServer.Answer(400, "{\"__type\":\"" + type + "\"}");
  }
}
