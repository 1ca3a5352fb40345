package dev.storekey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.platform.ChangeAccountStatus;
import dev.storekey.application.platform.EraseAccounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What the platform does to accounts, in a {@link World}. */
public record Platform(World world) {
  public void suspend(Account account) {
    world.the(ChangeAccountStatus.class).set(world.operator, account.id(), AccountStatus.SUSPENDED);
  }

  public void resume(Account account) {
    world.the(ChangeAccountStatus.class).set(world.operator, account.id(), AccountStatus.ACTIVE);
  }

  public void startDeleting(Account account) {
    suspend(account);
    world.the(ChangeAccountStatus.class).delete(world.operator, account.id());
  }

  /** Lets any lease run out, and erases what is due. Returns the failures. */
  public List<RuntimeException> erase() {
    List<RuntimeException> failures = new ArrayList<>();
    world.clock.advance(Duration.ofSeconds(20));
    world.the(EraseAccounts.class).runDue((account, failure) -> failures.add(failure));
    return failures;
  }

  public void delete(Account account) {
    startDeleting(account);
    assertThat(erase()).isEmpty();
  }

  /** Even under the id of a deleted account. Null asks for a new system id. */
  public Account provision(AccountId id, SystemAccountId systemId) {
    return world
        .the(ProvisionAccount.class)
        .provision(world.operator, new ProvisionAccount.Order(id, null, null, systemId, null, true))
        .value();
  }
}
