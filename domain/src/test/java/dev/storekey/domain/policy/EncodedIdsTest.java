package dev.storekey.domain.policy;

import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodedIdsTest {
  private static final Rule ADMIN = rule("/shops/{shop}/products/*/admin", false);
  private static final Rule PRODUCTS = rule("/shops/{shop}/products/**", true);
  private static final Rule ORDERS = rule("/shops/{shop}/orders/*", false);
  private static final Policy POLICY =
      Policy.NONE.withRule(ADMIN).withRule(PRODUCTS).withRule(ORDERS);

  @ParameterizedTest
  @ValueSource(strings = {"gid%3A%2F%2Fshopify%2FProduct%2F81", "81%3Bv=2", "81/a%2fb", "81"})
  void anIdMayHoldAnEncodedSlashOrSemicolon(String id) {
    assertThat(ruleFor("/shops/a.test/products/" + id)).isEqualTo(PRODUCTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/shops/a.test/products/..%2Forders",
        "/shops/a.test/products/x%2F..%3B%2F..%2Forders",
        "/shops/a.test/products/.%3Bx",
        "/shops/a.test/products/81%2Fadmin",
        "/shops/a.test/products/81/admin%3Bx",
        "/shops/a.test/products/81%2FADMIN%2F",
        "/shops/a.test/products/81%252F",
        "/shops/a.test/products/81;v=2",
        "/shops/a.test%2Fproducts/products/81",
        "/shops/a.test/orders/a%2Fb"
      })
  void butNotWhereAServerCouldReadAnotherPathOrNoRuleAllowsIt(String path) {
    assertRefused(Reason.AMBIGUOUS_REQUEST, () -> ruleFor(path));
  }

  private static Rule ruleFor(String path) {
    return POLICY.ruleFor(GuardedRequest.parse("GET", path));
  }

  private static Rule rule(String path, boolean encodedIds) {
    return new Rule(
        Set.of(),
        PathPattern.parse(path),
        new ScopeNeed(Set.of(), List.of(), false),
        Rule.ANY_CREDENTIAL,
        encodedIds,
        null);
  }
}
