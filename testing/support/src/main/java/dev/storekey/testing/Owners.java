package dev.storekey.testing;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;

/** Short for a change of role or a removal that must leave an owner. */
public final class Owners {
  private Owners() {}

  /** A null role removes them. */
  public static Memberships.Change changeKeepingOne(
      Memberships memberships, AccountId account, UserId user, Role role, Instant now) {
    return memberships
        .applyKeepingAnOwner(
            account,
            user,
            state ->
                role == null && state.member() != null
                    ? state.remove(now)
                    : state.assign(
                        new Assignment(requireNonNullElse(role, Role.UNKNOWN), null), now))
        .map(
            made ->
                made.before().member() == null
                    ? Memberships.Change.NO_SUCH_MEMBER
                    : Memberships.Change.MADE)
        .orElse(Memberships.Change.LAST_OWNER);
  }
}
