package dev.storekey.domain.policy;

import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlappingRulesTest {
  /** A rule as its path, after any methods. */
  private static Policy policyOf(String... rules) {
    Policy policy = Policy.NONE;
    for (String rule : rules) {
      List<String> words = List.of(rule.split(" "));
      policy =
          policy.withRule(
              new Rule(
                  Set.copyOf(words.subList(0, words.size() - 1)),
                  PathPattern.parse(words.get(words.size() - 1)),
                  Set.of(),
                  Rule.ANY_CREDENTIAL));
    }
    return policy;
  }

  private static Rule ruleFor(Policy policy, String path) {
    return policy.ruleFor(new GuardedRequest("GET", RequestPath.parse(path)));
  }

  @ParameterizedTest
  @CsvSource({"/a,/a/,/a/", "/a/,/a,/a", "/a,/A,/A", "/a/*,/a/b/,/a/b/", "/a/**,/A/b,/A/b"})
  void aRuleForAnotherSpellingOfAnEarlierOneMatches(String first, String second, String path) {
    Policy policy = policyOf(first, second, "/**");

    assertThat(ruleFor(policy, path)).isSameAs(policy.rules().get(1));
    assertThat(policy.shadowedRules()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"/a,/a/,/A", "/a,/*/,/a/", "/a,/a/**,/a/", "/a/b,/A/*,/A/b", "GET /a,/a/,/a/"})
  void aNearMissStillReachesNoBroaderRule(String first, String second, String path) {
    assertRefused(Reason.AMBIGUOUS_REQUEST, () -> ruleFor(policyOf(first, second, "/**"), path));
  }

  @ParameterizedTest
  @CsvSource({
    "/a,/a,true", "/a/**,/a/b/**,true", "/*,/{shop},true", "/a,GET /a,true", "GET /a,HEAD /a,true",
    "GET /a,/a,false", "GET /a,GET POST /a,false", "/a,/a/**,false", "/a,/*,false",
        "/a/b,/a/c,false"
  })
  void aRuleThatCanNeverMatchIsFound(String first, String second, boolean shadowed) {
    assertThat(policyOf("/other/x/y", first, second).shadowedRules())
        .isEqualTo(shadowed ? List.of(new Policy.Shadowed(3, 2)) : List.of());
  }
}
