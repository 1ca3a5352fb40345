package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Accounts.Creation;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract of {@link Accounts}. */
public interface AccountsContract extends StoreUnderTest {

  private Accounts accounts() {
    return store().accounts();
  }

  private static Account named(AccountId id, SystemAccountId systemId, TenantSchema schema) {
    return new Account(new Tenant(id, systemId, CellId.DEFAULT, schema), "name", Samples.NOW);
  }

  @Test
  default void anAccountAndItsFounderComeBackAsTheyWentIn() {
    Account account = Samples.account();
    Membership founder = Samples.membership(account, Samples.person(), Role.OWNER);

    assertThat(accounts().create(account, founder)).isEqualTo(Creation.CREATED);

    assertThat(accounts().find(account.id())).contains(account);
    assertThat(memberships().find(account.id(), founder.user())).contains(founder);
    assertThat(accounts().find(Samples.account().id())).isEmpty();
    assertThat(accounts().isEmpty()).isFalse();
  }

  @Test
  default void creatingAnAccountAgainChangesNothingAndAddsNobody() {
    Account first = storedAccount();
    Tenant other = Samples.tenant();
    Membership intruder = Samples.membership(first, Samples.person(), Role.OWNER);

    assertThat(accounts().create(first, intruder)).isEqualTo(Creation.EXISTS);
    assertThat(
            accounts().create(named(first.id(), other.systemAccountId(), other.schema()), intruder))
        .isEqualTo(Creation.EXISTS);

    assertThat(accounts().find(first.id())).contains(first);
    assertThat(memberships().of(intruder.user())).isEmpty();
  }

  @Test
  default void creatingAnAccountAgainDoesNotBringBackARemovedFounder() {
    Account account = Samples.account();
    Membership founder = Samples.membership(account, Samples.person(), Role.OWNER);
    accounts().create(account, founder);
    memberships().remove(account.id(), founder.user(), Samples.NOW);

    accounts().create(account, founder);

    assertThat(memberships().of(founder.user())).isEmpty();
  }

  @Test
  default void twoAccountsShareNeitherASystemIdNorASchema() {
    Tenant taken = storedAccount().tenant();
    Tenant free = Samples.tenant();

    assertThat(
            accounts()
                .create(named(free.accountId(), taken.systemAccountId(), free.schema()), null))
        .isEqualTo(Creation.SYSTEM_ID_TAKEN);
    assertThat(
            accounts()
                .create(named(free.accountId(), free.systemAccountId(), taken.schema()), null))
        .isEqualTo(Creation.SCHEMA_TAKEN);

    assertThat(accounts().find(free.accountId())).isEmpty();
    assertThat(
            accounts().create(named(free.accountId(), free.systemAccountId(), free.schema()), null))
        .isEqualTo(Creation.CREATED);
  }

  @Test
  default void racersForOneAccountIdMakeOneAccountWithOneFounder() {
    Tenant wanted = Samples.tenant();
    List<Identity> people = Stream.generate(Samples::person).limit(RACERS).toList();

    List<Creation> results =
        Race.of(
            RACERS,
            i -> {
              Account account =
                  named(wanted.accountId(), Samples.tenant().systemAccountId(), wanted.schema());
              return accounts()
                  .create(account, Samples.membership(account, people.get(i), Role.OWNER));
            });

    assertThat(results)
        .containsOnlyOnce(Creation.CREATED)
        .containsOnly(Creation.CREATED, Creation.EXISTS);
    assertThat(people)
        .filteredOn(person -> !memberships().of(person.user()).isEmpty())
        .containsExactly(people.get(results.indexOf(Creation.CREATED)));
  }

  @Test
  default void racersForOneSchemaLeaveOneHolder() {
    TenantSchema wanted = Samples.tenant().schema();

    List<Creation> results =
        Race.of(
            RACERS,
            i -> {
              Tenant tenant = Samples.tenant();
              return accounts()
                  .create(named(tenant.accountId(), tenant.systemAccountId(), wanted), null);
            });

    assertThat(results)
        .containsOnlyOnce(Creation.CREATED)
        .containsOnly(Creation.CREATED, Creation.SCHEMA_TAKEN);
  }

  @Test
  default void anAccountIsFoundByItsSystemIdAndCanMoveToAnotherCell() {
    Account account = storedAccount();
    Tenant neverCreated = Samples.tenant();
    accounts()
        .create(named(account.id(), neverCreated.systemAccountId(), neverCreated.schema()), null);

    assertThat(accounts().moveTo(account.id(), new CellId("us-2"), Samples.NOW)).isTrue();
    assertThat(accounts().moveTo(account.id(), new CellId("old-news"), Samples.NOW)).isFalse();
    assertThat(accounts().moveTo(neverCreated.accountId(), new CellId("us-2"), Samples.NOW))
        .isFalse();

    assertThat(accounts().findBySystemId(account.systemId()))
        .contains(account.movedTo(new CellId("us-2")));
    assertThat(accounts().findBySystemId(neverCreated.systemAccountId())).isEmpty();
    assertThat(accounts().find(neverCreated.accountId())).isEmpty();
  }

  @Test
  default void renamingChangesOnlyTheNameAndNeverAnotherAccountOfThatId() {
    Account account = storedAccount();
    Tenant other = Samples.tenant();
    Account namesake = named(account.id(), other.systemAccountId(), other.schema());

    assertThat(accounts().rename(account, "Zoë's '✓")).isTrue();
    assertThat(accounts().rename(namesake, "taken")).isFalse();
    assertThat(accounts().rename(Samples.account(), "missing")).isFalse();

    assertThat(accounts().find(account.id())).contains(account.named("Zoë's '✓"));
  }
}
