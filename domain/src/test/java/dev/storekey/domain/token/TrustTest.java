package dev.storekey.domain.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustTest {
  private static final String CI = "https://ci.example.test";
  private static final JobPattern MAIN =
      JobPattern.ofLines(CI, List.of("repository_id = 7", "ref=refs/heads/main"));

  private final Membership ada = member(ADA, Role.OWNER);
  private final Trust trust =
      Trust.on(
          new TokenTerms(
              "deploy",
              grant(ShopSet.ALL, SETTINGS_READ, SETTINGS_DEPLOY_LIVE),
              ada.holder(),
              Duration.ofDays(1),
              null),
          MAIN,
          ENTROPY,
          NOW);

  private static Job job(String issuer, String ref) {
    return new Job(issuer, Map.of("repository_id", "7", "ref", ref, "actor", "ada"), "print", NOW);
  }

  @Test
  void aJobMatchesIfItHasTheIssuerAndEveryClaim() {
    assertThat(MAIN.matches(job(CI, "refs/heads/main"))).isTrue();
    assertThat(MAIN.matches(job(CI, "refs/heads/main2"))).isFalse();
    assertThat(MAIN.matches(job("https://other.test", "refs/heads/main"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "project_id=7;ref=main, main, branch, true",
    "project_id=7;ref=main, main, tag, false",
    "namespace_id=7;ref=main, main, tag, false",
    "project_id=7;ref=main;ref_type=tag, main, tag, true",
    "project_id=7, main, tag, true",
    "repository_id=7;ref=refs/tags/v1, refs/tags/v1, tag, true"
  })
  void onGitLabARefWithNoTypeIsABranch(String lines, String ref, String type, boolean matches) {
    Map<String, String> claims =
        Map.of(
            "project_id",
            "7",
            "namespace_id",
            "7",
            "repository_id",
            "7",
            "ref",
            ref,
            "ref_type",
            type);

    assertThat(
            JobPattern.ofLines(CI, List.of(lines.split(";")))
                .matches(new Job(CI, claims, "print", NOW)))
        .isEqualTo(matches);
  }

  @Test
  void aPatternAndAJobAreShownByTheirClaims() {
    assertThat(MAIN.lines()).containsExactly("ref=refs/heads/main", "repository_id=7");
    assertThat(job(CI, "v1").describe()).isEqualTo("repository_id=7 ref=v1");
  }

  @ParameterizedTest
  @CsvSource({
    "repository=acme/shop,claims",
    "project_id=acme/shop,claims.project_id",
    "project_id=1;ref=v*,claims.ref",
    "project_id=1;a b=c,claims",
    "project_id=1;ref,claims",
    "project_id=1;project_id=2,claims"
  })
  void aPatternThatPinsNothingOrCouldNeverMatchIsRefused(String lines, String field) {
    assertInvalid(field, () -> JobPattern.ofLines(CI, List.of(lines.split(";"))));
  }

  @Test
  void aPatternHasTwentyClaimsAtMost() {
    List<String> lines =
        Stream.concat(
                Stream.of("project_id=1"), IntStream.range(0, 20).mapToObj(i -> "c" + i + "=x"))
            .toList();
    assertThat(JobPattern.ofLines(CI, lines.subList(0, 20)).claims()).hasSize(20);
    assertInvalid("claims", () -> JobPattern.ofLines(CI, lines));
  }

  @Test
  void aJobGetsWhatTheTrustGivesOrLessForFifteenMinutes() {
    ShopSet one = ShopSet.only(SHOP.domain());
    assertThat(trust.termsFor(null, null))
        .contains(
            new TokenTerms(
                "deploy", trust.grant(), ada.holder(), Duration.ofMinutes(15), trust.binding()));
    assertThat(trust.termsFor(Set.of(SETTINGS_READ), one).map(TokenTerms::grant))
        .contains(grant(one, SETTINGS_READ));
    assertThat(trust.termsFor(Set.of(SETTINGS_WRITE), null)).isEmpty();
  }

  @Test
  void aTrustHoldsWhileItsHolderIsAnOwner() {
    assertThat(trust.isBackedBy(ada)).isTrue();
    assertThat(List.of(member(ADA, Role.MEMBER).continuing(ada), member(ADA, Role.OWNER)))
        .noneMatch(trust::isBackedBy);
  }

  @Test
  void adoptingATrustKeepsItsTokensOnlyIfItHadNotLapsed() {
    Membership bob = member(BOB, Role.OWNER);
    Trust inTime = trust.adoptedBy(signedIn(bob), false);
    assertThat(inTime.isBackedBy(bob)).isTrue();
    assertThat(inTime.binding()).isEqualTo(trust.binding());
    assertThat(trust.adoptedBy(signedIn(bob), true).binding().term()).isGreaterThan(trust.term());
  }

  @ParameterizedTest
  @CsvSource({
    "pull_request_target, false", "issue_comment, false", "issues, false", "workflow_run, false",
        "discussion, false", "discussion_comment, false",
    "pull_request_review, false", "pull_request_review_comment, false", "fork, false",
        "watch, false", "check_suite, false", "status, false",
    "push, true", "pull_request, true", "workflow_dispatch, true", "schedule, true",
        "release, true", "merge_group, true"
  })
  void anEventThatAStrangerCanCauseMatchesOnlyAPatternThatNamesIt(String event, boolean matches) {
    Job job =
        new Job(
            CI,
            Map.of("repository_id", "7", "ref", "refs/heads/main", "event_name", event),
            "print",
            NOW);

    assertThat(MAIN.matches(job)).isEqualTo(matches);
    assertThat(MAIN.unpinnedEventOf(job)).isEqualTo(Optional.of(event).filter(any -> !matches));
    assertThat(
            JobPattern.ofLines(CI, List.of("repository_id=7", "event_name=" + event)).matches(job))
        .isTrue();
    assertThat(
            JobPattern.ofLines(CI, List.of("repository_id=7", "event_name=" + event))
                .unpinnedEventOf(job))
        .isEmpty();
    assertThat(JobPattern.ofLines(CI, List.of("repository_id=8")).unpinnedEventOf(job)).isEmpty();
  }
}
