package dev.storekey.application.port.membership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.testing.Samples;
import org.junit.jupiter.api.Test;

class EmailKeyTest {
  @Test
  void aMembersKeyBeginsWithTheirAddressesAndSomebodyWithNoneHasNone() {
    Account account = Samples.account();
    Identity ada = Samples.person();

    assertThat(MembershipStates.emailKeyOf(Samples.membership(account, ada, Role.MERCH)))
        .startsWith(ada.email().fingerprint() + " " + account.id().value());
    assertThat(
            MembershipStates.emailKeyOf(
                Samples.membership(account, new Identity(ada.user(), null), Role.MERCH)))
        .isNull();
    assertThat(MembershipStates.emailKeyOf(null)).isNull();
  }
}
