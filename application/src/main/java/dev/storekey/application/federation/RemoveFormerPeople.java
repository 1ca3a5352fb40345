package dev.storekey.application.federation;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * Ends the memberships, and deletes the SCIM users, of the connections that an account no longer
 * has. Their credentials are refused already, so stopping half-way grants nothing.
 */
public final class RemoveFormerPeople {
  /** Sorts after the rest of any person's id, which is in hex. */
  private static final String PAST_HEX = "g";

  private final KnownAccounts accounts;
  private final Memberships memberships;
  private final ScimUsers users;
  private final Journal journal;
  private final InstantSource clock;

  public RemoveFormerPeople(
      KnownAccounts accounts,
      Memberships memberships,
      ScimUsers users,
      Journal journal,
      InstantSource clock) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.users = users;
    this.journal = journal;
    this.clock = clock;
  }

  void from(Operator operator, AccountId id) {
    Position next = Position.alphabetical(ConnectionId.MARK);
    while (next != null) {
      Page<Membership> page =
          memberships.inAccount(id, new PageRequest(PageRequest.DEFAULT_LIMIT, next));
      // Read after the page, so that the people of a connection made meanwhile are not taken for
      // former ones.
      Account account = accounts.get(id);
      page.items().stream()
          .filter(member -> !account.canHave(member.user()))
          .forEach(member -> remove(operator, member));
      next = after(page.next(), account.signOn());
    }
    users.removeFormer(id);
  }

  /**
   * Members are in order of id, so it skips the present connection's, and stops after the last
   * connection's.
   */
  private static @Nullable Position after(@Nullable Position reached, @Nullable SignOnRule rule) {
    if (reached == null || !reached.key().startsWith(ConnectionId.MARK)) {
      return null;
    }
    return rule != null && rule.connection().has(new UserId(reached.key()))
        ? Position.alphabetical(rule.connection().prefix() + PAST_HEX)
        : reached;
  }

  private void remove(Operator operator, Membership member) {
    Instant now = clock.instant();
    journal.recordIf(
        AuditEvent.by(
                operator,
                member.account(),
                Action.MEMBER_REMOVED,
                ActorId.of(member.user()).value(),
                now)
            .about(member.email()),
        () ->
            memberships
                .apply(member.account(), member.user(), state -> state.disconnect(now))
                .removedMember());
  }
}
