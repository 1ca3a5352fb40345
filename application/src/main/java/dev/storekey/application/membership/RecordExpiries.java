package dev.storekey.application.membership;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Expiry;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the audit trail of each membership that has reached its end, and takes the person out of
 * the provider's group. Nothing that refuses them waits for this.
 */
public final class RecordExpiries {
  /** How often to call {@link #runDue}. */
  public static final Duration LOOK_EVERY = Duration.ofSeconds(2);

  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final Groups groups;
  private final Journal journal;
  private final InstantSource clock;
  private final GroupSync groupSync;

  public RecordExpiries(
      Memberships memberships,
      KnownAccounts accounts,
      Groups groups,
      Journal journal,
      InstantSource clock,
      GroupSync groupSync) {
    this.memberships = memberships;
    this.accounts = accounts;
    this.groups = groups;
    this.journal = journal;
    this.clock = clock;
    this.groupSync = groupSync;
  }

  /** One that fails does not hold up the rest. The first failure is thrown at the end. */
  public void runDue() {
    Instant now = clock.instant();
    List<Refusal> failures = new ArrayList<>();
    memberships
        .expiringBy(now)
        .filter(
            due ->
                accounts.find(due.account()).filter(account -> !account.isDeleting()).isPresent())
        .forEach(
            due -> {
              try {
                record(due.account(), due.user(), due.state().asOf(now));
              } catch (Refusal e) {
                failures.add(e);
              }
            });
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private void record(AccountId account, UserId user, MembershipState seen) {
    Expiry expiry = requireNonNull(seen.expiry());
    if (seen.member() == null) {
      groups.remove(account, user);
    }
    journal.recordIf(
        AuditEvent.from(
                Source.EXPIRY,
                account,
                Action.MEMBER_EXPIRED,
                ActorId.of(user).value(),
                expiry.at())
            .about(expiry.address()),
        () ->
            memberships.apply(
                account,
                user,
                state -> expiry.equals(state.expiry()) ? state.withExpiryRecorded() : state),
        made -> !made.after().equals(made.before()));
    if (seen.member() == null) {
      // They may have been readmitted, and put in the group, just before they were taken out.
      groupSync.addIfMember(account, user);
    }
  }
}
