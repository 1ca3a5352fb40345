package dev.storekey.domain.access;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GrantTest {
  private static final AccountId ACME = new AccountId("acme");
  private static final Tenant TENANT =
      new Tenant(ACME, new SystemAccountId("1"), CellId.DEFAULT, new TenantSchema("tenant_acme"));
  private static final List<ShopDomain> SHOPS =
      Stream.of("a.test", "b.test", "c.test").map(ShopDomain::new).toList();
  private static final ShopDomain LATER_SHOP = new ShopDomain("later.test");

  @Provide
  Arbitrary<Grant> grants() {
    Arbitrary<ShopSet> listed = Arbitraries.of(SHOPS).set().ofMinSize(1).map(ShopSet.Listed::new);
    return Combinators.combine(
            Arbitraries.of(
                    ScopeRegistry.BUILT_IN.all().stream().sorted(comparing(Scope::name)).toList())
                .set(),
            Arbitraries.oneOf(Arbitraries.just(ShopSet.ALL), listed))
        .as((scopes, shops) -> new Grant(ACME, scopes, shops));
  }

  @Property(seed = "1")
  void narrowingGivesWhatWasAskedForOrRefusesAndNeverWidens(
      @ForAll("grants") Grant held, @ForAll("grants") Grant asked) {
    boolean within = rights(held).containsAll(rights(asked));

    assertThat(asked.isWithin(held)).isEqualTo(within);
    if (within) {
      assertThat(held.narrowedTo(asked.scopes(), asked.shops())).isEqualTo(asked);
    } else {
      assertThatThrownBy(() -> held.narrowedTo(asked.scopes(), asked.shops()))
          .isInstanceOf(Refusal.class);
    }
  }

  @Property(seed = "1")
  void cappingKeepsJustTheScopesThatBothHave(
      @ForAll("grants") Grant held, @ForAll("grants") Grant role) {
    Set<Scope> both = new HashSet<>(held.scopes());
    both.retainAll(role.scopes());

    assertThat(held.cappedAt(role.scopes())).isEqualTo(new Grant(ACME, both, held.shops()));
  }

  @Property(seed = "1")
  void aShopSetSurvivesBeingWrittenDown(@ForAll("grants") Grant grant) {
    assertThat(ShopSet.parse(grant.shops().names())).isEqualTo(grant.shops());
  }

  @Test
  void aListOfShopsIsNeitherEmptyNorHugeNorHalfAWildcard() {
    List<String> many = IntStream.rangeClosed(1, 501).mapToObj(i -> i + ".test").toList();

    assertThat(ShopSet.parse(many.subList(0, 500)).names()).hasSize(500);
    for (List<String> names : List.of(List.<String>of(), many, List.of("*", "a.test"))) {
      assertThatThrownBy(() -> ShopSet.parse(names)).hasMessageStartingWith("shops must");
    }
  }

  @Test
  void aGrantIsNeverWithinAnotherAccounts() {
    Grant foreign = new Grant(new AccountId("globex"), Set.of(), ShopSet.ALL);

    assertThat(foreign.isWithin(new Grant(ACME, Set.of(), ShopSet.ALL))).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> actor(foreign));
  }

  /** Everything for which an actor with this grant gets a permit. */
  private static Set<Object> rights(Grant grant) {
    Set<Object> rights = new HashSet<>();
    for (Scope scope : ScopeRegistry.BUILT_IN.all()) {
      addIfPermitted(rights, scope, () -> actor(grant).require(scope));
    }
    for (ShopDomain shop : Stream.concat(SHOPS.stream(), Stream.of(LATER_SHOP)).toList()) {
      AskedShop asked =
          new AskedShop.Registered(shop, new ShopId("id"), TENANT.systemAccountId(), 0);
      addIfPermitted(rights, shop, () -> actor(grant).require(asked));
    }
    return rights;
  }

  private static void addIfPermitted(Set<Object> rights, Object right, Runnable attempt) {
    if (catchThrowableOfType(Refusal.class, attempt::run) == null) {
      rights.add(right);
    }
  }

  private static Actor actor(Grant grant) {
    return new Actor(ActorId.parse("token:t"), null, TENANT, grant, WorkspaceRules.DEFAULT);
  }
}
