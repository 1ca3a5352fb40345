package dev.storekey.application.port.membership;

import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.List;

/** An outside source of truth for who belongs to which account. */
public interface Directory {

  /** One of a person's memberships, as the directory has it. */
  record Entry(
      AccountId account,
      SystemAccountId systemId,
      CellId cell,
      Role role,
      MembershipStatus status) {}

  /**
   * All of the memberships of the person whose token this is, with no account twice.
   *
   * @throws Refusal {@code upstream_unavailable} unless the directory gives a complete answer
   */
  List<Entry> membershipsOf(Secret identityToken);
}
