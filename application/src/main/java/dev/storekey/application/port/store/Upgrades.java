package dev.storekey.application.port.store;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;

/**
 * A store's numbered format, and the writes that only bringing it up to date needs. Each changes
 * one field, of a record that may be gone.
 */
public interface Upgrades {
  /** The format that this release serves. */
  long CURRENT_FORMAT = 3;

  /** The format of every store that 0.1.0 or 0.2.0 wrote. */
  long EARLIER_FORMAT = 2;

  /** {@link #CURRENT_FORMAT} for a store that has never had an account. */
  long format();

  void setFormat(long format);

  void setShops(CliToken token, ShopSet shops);

  void setShops(Trust trust, ShopSet shops);

  void setShops(Session session, ShopSet shops);

  void setRole(Session session, AssignedRole role);

  /** Makes the account one that {@link Accounts#fromName} finds. */
  void indexName(Account account);

  /** Makes the membership one that {@link MembershipStates#withEmail} finds. */
  void indexEmail(Membership member);
}
