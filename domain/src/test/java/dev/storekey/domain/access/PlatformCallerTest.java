package dev.storekey.domain.access;

import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlatformCallerTest {
  private static final ResourceUri ORDERS = new ResourceUri("https://orders.test");
  private static final ResourceUri STOCK = new ResourceUri("https://stock.test");

  private final SessionActor ada = signedIn(member(ADA, Role.OWNER));

  private static ServiceKey key(ServiceRight right, ResourceUri resource) {
    return new ServiceKey(right.code(), new Secret(right.code()).hash(), Set.of(right), resource);
  }

  @Test
  void aKeyHasItsOwnRightsAndAnAdminsHasAll() {
    PlatformCaller metrics = new PlatformCaller(key(ServiceRight.METRICS, null));

    metrics.require(ServiceRight.METRICS);
    new Operator(key(ServiceRight.ADMIN, null)).require(ServiceRight.INTROSPECT);

    assertThat(
            assertRefused(Reason.INSUFFICIENT_SCOPE, () -> metrics.require(ServiceRight.INTROSPECT))
                .detail())
        .endsWith("introspect, which metrics lacks.");
    assertRefused(Reason.INSUFFICIENT_SCOPE, metrics::requireReader);
  }

  @Test
  void supportLooksAnOperatorChangesAndNeitherHasAKeysRights() {
    PlatformReader support = new PlatformReader(ada);
    Operator operator = new Operator(ada);

    assertThat(support.requireReader().person()).contains(ada);
    assertThat(operator.requireOperator()).isSameAs(operator);
    assertRefused(Reason.INSUFFICIENT_SCOPE, support::requireOperator);
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> operator.require(ServiceRight.METRICS));
    assertThat(Stream.of(support, operator, new PlatformReader(key(ServiceRight.READ, null))))
        .map(PlatformReader::isSupport)
        .containsExactly(true, false, false);
  }

  @Test
  void aKeyThatIsBoundToAResourceAsksForNoOther() {
    PlatformCaller bound = new PlatformCaller(key(ServiceRight.INTROSPECT, ORDERS));

    assertThat(bound.resourceAsked(null)).isEqualTo(ORDERS);
    assertThat(bound.resourceAsked(ORDERS)).isEqualTo(ORDERS);
    assertThat(bound.resourceAsked(STOCK)).isNull();
    assertThat(new PlatformCaller(key(ServiceRight.INTROSPECT, null)).resourceAsked(STOCK))
        .isEqualTo(STOCK);
  }

  @Test
  void noTwoKeysOfAPolicyShareANameOrAHash() {
    ServiceKey read = key(ServiceRight.READ, null);
    ServiceKey admin = key(ServiceRight.ADMIN, null);
    Policy policy = Policy.NONE.withServiceKey(read);

    assertThat(policy.withServiceKey(admin).serviceKeys()).containsExactly(read, admin);
    assertInvalid(
        "name",
        () -> policy.withServiceKey(new ServiceKey(read.name(), admin.hash(), Set.of(), null)));
    assertInvalid(
        "sha256",
        () -> policy.withServiceKey(new ServiceKey(admin.name(), read.hash(), Set.of(), null)));
  }
}
