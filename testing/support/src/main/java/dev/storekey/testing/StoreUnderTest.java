package dev.storekey.testing;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;

/** What a contract suite needs of the test class that takes it on. */
public interface StoreUnderTest {
  int RACERS = 16;

  /** One store for all of the tests, which keep out of each other's way by using new ids. */
  Store store();

  default Account storedAccount() {
    Account account = Samples.account();
    store().accounts().create(account, null);
    return account;
  }

  default Membership storedMember(Account account) {
    return Samples.membershipsIn(store())
        .put(Samples.membership(account, Samples.person(), Role.OWNER));
  }

  default Memberships memberships() {
    return Samples.membershipsIn(store());
  }
}
