package dev.storekey.application.directory;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Directory;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the store agree with a directory's answer about one person, but for any newer change. */
public final class MirrorMemberships {
  private final Accounts accounts;
  private final Memberships memberships;
  private final Journal journal;
  private final Entropy entropy;

  public MirrorMemberships(
      Accounts accounts, Memberships memberships, Journal journal, Entropy entropy) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.journal = journal;
    this.entropy = entropy;
  }

  void apply(Identity person, List<Directory.Entry> answer, Instant asOf) {
    // First, so that an answer which contradicts our accounts costs nobody their membership.
    answer.forEach(entry -> mirrorAccount(entry, asOf));
    applyMemberships(person, answer, asOf);
  }

  void applyMemberships(Identity person, List<Directory.Entry> answer, Instant asOf) {

    Memberships.Answer ours =
        new Memberships.Answer(
            answer.stream().map(Directory.Entry::account).collect(toSet()), asOf);
    memberships.keepNewest(person.user(), ours);
    Map<AccountId, Membership> before =
        memberships.of(person.user()).stream().collect(toMap(Membership::account, each -> each));

    for (Directory.Entry entry : answer) {
      mirrorMember(
          Membership.joining(entry.account(), person, entry.role(), entry.status(), entropy, asOf),
          before.get(entry.account()));
    }
    // A newer answer may have come and gone while ours was on its way. Either it saw what we have
    // just added, or we see it now, and remove what it would have.
    Memberships.Answer newest = memberships.keepNewest(person.user(), ours);
    Stream.concat(before.keySet().stream(), ours.accounts().stream())
        .distinct()
        .filter(account -> !newest.accounts().contains(account))
        .forEach(account -> mirrorRemoval(account, person.user(), newest.asOf()));
  }

  private void mirrorRemoval(AccountId account, UserId user, Instant asOf) {
    AuditEvent event =
        AuditEvent.byDirectory(account, Action.MEMBER_REMOVED, ActorId.of(user).value(), asOf);
    journal.recordIf(event, () -> memberships.mirrorRemoval(account, user, asOf));
  }

  private void mirrorMember(Membership member, @Nullable Membership before) {
    if (before != null && before.role() == member.role() && before.status() == member.status()) {
      memberships.mirror(member); // A confirmation, and no change to record.
      return;
    }
    Action action = before == null ? Action.MEMBER_ADDED : Action.MEMBER_CHANGED;
    AuditEvent event =
        AuditEvent.byDirectory(member.account(), action, member.describe(), member.confirmedAt());
    journal.recordIf(event, () -> memberships.mirror(member));
  }

  private void mirrorAccount(Directory.Entry entry, Instant asOf) {
    AccountId id = entry.account();
    Account account =
        accounts
            .find(id)
            .or(() -> create(entry, asOf))
            // Under another system id it is another tenant, whose people must not get this one's
            // shops.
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
            accounts.createUnderFreeSchema(
                    id, id.value(), entry.systemId(), entry.cell(), null, asOf)
                == Accounts.Creation.CREATED);
    return accounts.find(id);
  }
}
