package dev.storekey.application.directory;

import static java.util.stream.Collectors.toSet;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.tenant.CreateAccount;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Updates one person's stored memberships to match a directory's answer, except where a newer
 * change is already stored.
 */
public final class MirrorMemberships {
  private final Accounts accounts;
  private final Memberships memberships;
  private final OperatorAccount operators;
  private final Journal journal;
  private final Entropy entropy;
  private final DirectoryAnswers answers;

  /** Ends a membership that a directory no longer lists; false if that changed nothing. */
  interface Remover {
    boolean remove(AccountId account, UserId user, Instant asOf);
  }

  public MirrorMemberships(
      Accounts accounts,
      Memberships memberships,
      OperatorAccount operators,
      Journal journal,
      Entropy entropy,
      DirectoryAnswers answers) {
    this.operators = operators;
    this.accounts = accounts;
    this.memberships = memberships;
    this.journal = journal;
    this.entropy = entropy;
    this.answers = answers;
  }

  void apply(Identity person, List<Directory.Entry> whole, Instant asOf) {
    List<Directory.Entry> answer = whole.stream().filter(this::mayMirror).toList();
    // Accounts first, so that an answer which contradicts the stored accounts is refused before
    // any membership is changed.
    answer.forEach(entry -> mirrorAccount(entry, asOf));
    List<Membership> listed =
        answer.stream()
            .map(entry -> reported(entry.account(), person, entry.role(), entry.status(), asOf))
            .toList();
    applyAnswer(
        person.user(), listed, asOf, this::mirrorMember, memberships.directory()::mirrorRemoval);
  }

  /** A membership as a directory reports it. Its id is used only if the person is new. */
  Membership reported(
      AccountId account, Identity person, Role role, MembershipStatus status, Instant asOf) {
    return Membership.joining(account, person, role, status, entropy, asOf);
  }

  /**
   * Stores each membership that the answer lists, and removes the person from all other accounts.
   */
  void applyAnswer(
      UserId user,
      List<Membership> listed,
      Instant asOf,
      Consumer<Membership> storer,
      Remover remover) {
    MembershipStates.Answer ours =
        new MembershipStates.Answer(
            listed.stream().map(Membership::account).collect(toSet()), asOf);
    MembershipStates.Answer known = answers.keepNewest(user, ours);
    boolean outdated = known.asOf().isAfter(asOf);
    Set<AccountId> held = memberships.of(user).stream().map(Membership::account).collect(toSet());
    listed.stream()
        .filter(member -> !outdated || known.accounts().contains(member.account()))
        .forEach(storer);
    // A newer answer may have been applied meanwhile. Either that request saw the memberships just
    // added, or this one sees its answer here and removes the memberships that it does not list.
    MembershipStates.Answer newest = answers.keepNewest(user, ours);
    for (AccountId account : Sets.minus(Sets.union(held, ours.accounts()), newest.accounts())) {
      journal.recordIf(
          AuditEvent.byDirectory(
                  account, Action.MEMBER_REMOVED, ActorId.of(user).value(), newest.asOf())
              .about(memberships.addressOf(account, user)),
          () -> remover.remove(account, user, newest.asOf()));
    }
  }

  /** Makes a change that a directory reported, and adds it to the audit trail if it is made. */
  void record(Action action, Membership reported, BooleanSupplier change) {
    journal.recordIf(
        AuditEvent.byDirectory(
            reported.account(), action, reported.describe(), reported.confirmedAt()),
        change);
  }

  private void mirrorMember(Membership reported) {
    Optional<Membership> known = memberships.find(reported.account(), reported.user());
    if (known.filter(reported::hasRoleAndStatusOf).isPresent()) {
      // Only a confirmation, which the trail does not record.
      memberships.directory().mirror(reported);
    } else if (known.filter(member -> member.role() instanceof CustomRole.Ref).isPresent()) {
      mirrorOverCustomRole(known.get(), reported);
    } else {
      Action action = known.isEmpty() ? Action.MEMBER_ADDED : Action.MEMBER_CHANGED;
      record(action, reported, () -> memberships.directory().mirror(reported));
    }
  }

  /** A custom role may outlast the report, so only the stored member shows what has changed. */
  private void mirrorOverCustomRole(Membership known, Membership reported) {
    Function<Membership, AuditEvent> event =
        member ->
            AuditEvent.byDirectory(
                member.account(), Action.MEMBER_CHANGED, member.describe(), reported.confirmedAt());
    journal.record(
        event.apply(reported),
        () ->
            memberships.directory().mirror(reported)
                ? memberships.find(known.account(), known.user())
                : Optional.<Membership>empty(),
        stored -> stored.filter(member -> !member.hasRoleAndStatusOf(known)).map(event));
  }

  /** Only the service API makes the operators' account, or one with an id of a deleted account. */
  private boolean mayMirror(Directory.Entry entry) {
    Account known = accounts.find(entry.account()).orElse(null);
    if (known != null && known.systemId().equals(entry.systemId())) {
      return !known.isDeleting();
    }
    return !accounts.wasDeleted(entry.systemId())
        && (known != null
            || !(operators.is(entry.account()) || accounts.wasDeleted(entry.account())));
  }

  private void mirrorAccount(Directory.Entry entry, Instant asOf) {
    AccountId id = entry.account();
    Account account =
        accounts
            .find(id)
            .or(() -> create(entry, asOf))
            // With a different system id it is a different tenant, whose members must not
            // get this account's shops.
            .filter(found -> found.systemId().equals(entry.systemId()))
            .orElseThrow(
                () ->
                    Reason.UPSTREAM_UNAVAILABLE.because(
                        "The directory's system_account_id for "
                            + id.value()
                            + " contradicts Storekey's accounts. Tell the operator."));
    if (!account.tenant().cellId().equals(entry.cell())) {
      journal.recordIf(
          AuditEvent.byDirectory(id, Action.ACCOUNT_MOVED, entry.cell().value(), asOf),
          () -> accounts.moveTo(id, entry.cell(), asOf));
    }
  }

  private Optional<Account> create(Directory.Entry entry, Instant asOf) {
    AccountId id = entry.account();
    journal.recordIf(
        AuditEvent.byDirectory(id, Action.ACCOUNT_PROVISIONED, id.value(), asOf),
        () ->
            new CreateAccount(accounts)
                    .underFreeSchema(id, id.value(), entry.systemId(), entry.cell(), null, asOf)
                == Accounts.Creation.CREATED);
    return accounts.find(id);
  }
}
