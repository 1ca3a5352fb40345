package dev.storekey.domain.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTest {
  private static Rule rule(String path, String... methods) {
    return new Rule(Set.of(methods), PathPattern.parse(path), Set.of(), Rule.ANY_CREDENTIAL);
  }

  private static GuardedRequest request(String method, String target) {
    return new GuardedRequest(method, RequestPath.parse(target));
  }

  private static void assertRefusedFor(Reason reason, Runnable attempt) {
    assertThat(catchThrowableOfType(Refusal.class, attempt::run))
        .isNotNull()
        .extracting(Refusal::reason)
        .isEqualTo(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "?a",
        "http://a/b",
        "//a",
        "/a//b",
        "/a/../b",
        "/a/./b",
        "/a/..",
        "/a/%2e%2e/b",
        "/a/.%2E/b",
        "/a%2fb",
        "/a%5Cb",
        "/a\\b",
        "/a;b",
        "/a%3Bb",
        "/a#b",
        "/a%23b",
        "/a%3Fb",
        "/a%00",
        "/a%0d%0ab",
        "/a b",
        "/a%20",
        "/%20a",
        "/a.",
        "/a%",
        "/a%2",
        "/a%zz",
        "/a%252f",
        "/%61dmin",
        "/%41",
        "/%5A",
        "/%7a",
        "/%30",
        "/a%2Db",
        "/a%5fb",
        "/%c0%ae",
        "/%ff",
        "/é",
        "/a%EF%BC%8Fb",
        "/%EF%BC%8E%EF%BC%8E",
        "/a%E2%80%A8b"
      })
  void aPathThatServersReadDifferentlyIsRefused(String target) {
    Policy open =
        Policy.NONE.withRule(new Rule(Set.of(), PathPattern.parse("/**"), Set.of(), Set.of()));

    assertRefusedFor(Reason.AMBIGUOUS_REQUEST, () -> open.ruleFor(request("GET", target)));
  }

  @Test
  void anOrdinaryPathIsDecodedAndItsQueryIgnored() {
    assertThat(
            RequestPath.parse("/caf%C3%A9/a%20b/100%25/a+b@c:d%7E/.well-known/?x=/../;%zz#")
                .segments())
        .containsExactly("café", "a b", "100%", "a+b@c:d~", ".well-known", "");
  }

  @ParameterizedTest
  @CsvSource({
    "/a,/a,true",
    "/a,/a/b,false",
    "/a/b,/a,false",
    "/a/**,/a,true",
    "/a/**,/a/,true",
    "/a/**,/a/b/c,true",
    "/a/**,/ab,false",
    "/a/b/**,/a,false",
    "/**,/,true",
    "/,/,true",
    "/,/a,false",
    "/a/*,/a/b,true",
    "/a/*,/a/,false",
    "/a/*,/a/b/c,false",
    "/a/,/a/,true",
    "/{shop}/a,/x.test/a,true",
    "/café,/caf%C3%A9,true"
  })
  void aPatternMatchesWholeSegments(String pattern, String path, boolean matches) {
    assertThat(PathPattern.parse(pattern).matches(RequestPath.parse(path))).isEqualTo(matches);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "/a//b",
        "/**/a",
        "/a*",
        "/{shops}",
        "/{shop}/{shop}",
        "/a?b",
        "/a%20b",
        "/a/..",
        "/a b"
      })
  void aPatternThatCouldMisleadIsRefused(String pattern) {
    assertRefusedFor(Reason.INVALID_REQUEST, () -> PathPattern.parse(pattern));
  }

  @Test
  void theFirstMatchWinsAndGetCoversHead() {
    Rule reads = rule("/shops/{shop}/orders/**", "GET");
    Rule rest = rule("/shops/**");
    Policy policy = Policy.NONE.withRule(reads).withRule(rest);

    assertThat(policy.ruleFor(request("GET", "/shops/a.test/orders/1"))).isSameAs(reads);
    assertThat(policy.ruleFor(request("HEAD", "/shops/a.test/orders"))).isSameAs(reads);
    assertThat(policy.ruleFor(request("PROPFIND", "/shops/a.test/orders"))).isSameAs(rest);
    assertThat(reads.path().shopIn(RequestPath.parse("/shops/a.test/orders"))).contains("a.test");
    assertThat(rest.path().shopIn(RequestPath.parse("/shops/a.test"))).isEmpty();
    assertRefusedFor(Reason.NO_MATCHING_RULE, () -> policy.ruleFor(request("GET", "/other")));
    assertRefusedFor(
        Reason.NO_MATCHING_RULE,
        () -> Policy.NONE.withRule(rule("/a", "POST")).ruleFor(request("HEAD", "/a")));
    assertRefusedFor(Reason.AMBIGUOUS_REQUEST, () -> request("get", "/shops"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/ADMIN/keys", "/admin/keys/", "/admin/%E2%84%AAeys", "/adm%C4%B1n/keys"})
  void aNearMissOfAStrictRuleDoesNotFallThroughToALaxOne(String target) {
    Policy policy = Policy.NONE.withRule(rule("/admin/keys")).withRule(rule("/**"));

    assertRefusedFor(Reason.AMBIGUOUS_REQUEST, () -> policy.ruleFor(request("GET", target)));
  }

  @Test
  void scopesThatWouldNotFitInACookieOrAHeaderAreRefused() {
    Policy policy = Policy.NONE;
    for (int i = 10; i < 31; i++) {
      policy = policy.withScope(i + "x".repeat(62), "", Set.of(Role.OWNER));
    }
    Policy full = policy;

    assertRefusedFor(
        Reason.INVALID_REQUEST, () -> full.withScope("y".repeat(64), "", Set.of(Role.OWNER)));
    assertRefusedFor(
        Reason.INVALID_REQUEST, () -> Policy.NONE.withScope("a b", "", Set.of(Role.OWNER)));
    assertRefusedFor(
        Reason.INVALID_REQUEST,
        () -> Policy.NONE.withScope("settings:deploy_live", "", Set.of(Role.MERCH)));
  }

  @Test
  void aSegmentThatBeginsWithAnEscapeIsDecodedToo() {
    assertThat(RequestPath.parse("/%C3%A9t%C3%A9").segments()).containsExactly("été");
  }
}
