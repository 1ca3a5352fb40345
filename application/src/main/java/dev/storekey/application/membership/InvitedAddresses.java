package dev.storekey.application.membership;

import dev.storekey.application.port.common.Lookups;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Sha256;

/**
 * The addresses that an import has invited to an account. It outlasts the invites, which are swept.
 */
public final class InvitedAddresses {
  private static final String INVITED = "invited";

  private final Lookups lookups;

  public InvitedAddresses(Lookups lookups) {
    this.lookups = lookups;
  }

  public void note(AccountId account, Email address) {
    lookups.add(new Lookups.Entry(account, keyOf(address), INVITED));
  }

  public boolean include(AccountId account, Email address) {
    return !lookups.find(account, keyOf(address)).isEmpty();
  }

  private static String keyOf(Email address) {
    return Sha256.hex("invited " + address.folded(), 16);
  }
}
