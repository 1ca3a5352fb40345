package dev.storekey.application.account;

import static dev.storekey.application.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.fake.FakeGroups;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.testing.Samples;
import dev.storekey.application.testing.World;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Provisioning through the constructor that takes no {@link Memberships}. */
@SuppressWarnings("deprecation")
class ProvisionWithoutMembershipsTest {
  private final FakeGroups groups = new FakeGroups();
  private final World world = new World();
  private final ProvisionAccount accounts =
      new ProvisionAccount(
          world.store.accounts(), groups, world.the(Journal.class), Samples.ENTROPY, world.clock);
  private final AccountId id = new AccountId("globex");

  private String provision(Identity owner, SystemAccountId systemId) {
    return outcomeOf(
        () ->
            accounts.provision(
                world.operator, new ProvisionAccount.Order(id, owner, null, systemId)));
  }

  @Test
  void onlyTheOwnerOfTheProvisioningThatMadeTheAccountIsInItsGroup() {
    List<Identity> people = Stream.generate(Samples::person).limit(3).toList();

    assertThat(provision(people.get(0), world.account.systemId())).isEqualTo("name_taken");
    assertThat(provision(people.get(1), null)).isEqualTo("done");
    assertThat(provision(people.get(2), null)).isEqualTo("done");

    assertThat(people)
        .map(person -> groups.of(person.user()))
        .containsExactly(Set.of(), Set.of(id), Set.of());
  }
}
