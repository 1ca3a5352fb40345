package dev.storekey.application.imports;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.InvitedAddresses;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.application.workspace.InviteForPlatform;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/** Invites the person of a row that has an email address and no {@code sub}. */
public final class ImportInvite implements ImportStep {
  private final InviteForPlatform platformInvites;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final InvitedAddresses invited;
  private final KnownInvites knownInvites;
  private final AddInvite added;

  public ImportInvite(
      InviteForPlatform platformInvites,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      InvitedAddresses invited,
      KnownInvites knownInvites,
      AddInvite added) {
    this.platformInvites = platformInvites;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.invited = invited;
    this.knownInvites = knownInvites;
    this.added = added;
  }

  /**
   * If an earlier invite was used or the last was withdrawn, that stands. Otherwise there is a new
   * one, since a link is shown only once, and the earlier links go on working.
   */
  @Override
  public Optional<Result> plan(Account account, ImportRow row) {
    return termsIn(account, row)
        .map(terms -> new Result("invite", outcomeOf(account, requireNonNull(terms.email()))));
  }

  /**
   * It is dated as the first was, so that it does not readmit somebody who has been removed since.
   */
  @Override
  public Result apply(Operator operator, Account account, ImportRow row, Result plan) {
    if (!plan.adds()) {
      return plan;
    }
    Invite.Terms terms = termsIn(account, row).orElseThrow();
    Email address = requireNonNull(terms.email());
    List<Invite> earlier = earlierTo(account, address);
    Instant dated = earlier.isEmpty() ? clock.instant() : earlier.get(0).createdAt();
    // A repeat of the import mails nobody who has a working link in their mail already.
    boolean send =
        row.send()
            && earlier.stream()
                .noneMatch(
                    old ->
                        old.isOpenAt(clock.instant())
                            && old.terms().role().equals(terms.role())
                            && added.wasMailed(old));
    AddInvite.Issued issued =
        platformInvites.store(
            operator, account, textOf(account, address, earlier.size()), terms, dated, send);
    invited.note(account.id(), address);
    // A link to what the sheet no longer says must not go on working.
    for (Invite old : earlier) {
      if (!old.terms().role().equals(terms.role())) {
        journal.recordIf(
            AuditEvent.by(
                operator, account.id(), Action.INVITE_WITHDRAWN, old.id(), clock.instant()),
            () -> knownInvites.withdraw(old.id()));
      }
    }
    return new Result("invite", Outcome.ADDED, issued);
  }

  private Outcome outcomeOf(Account account, Email address) {
    List<Invite> earlier = earlierTo(account, address);
    if (earlier.isEmpty()) {
      // Once the first invite has been swept, nothing shows what became of it.
      return invited.include(account.id(), address) ? Outcome.PRESENT : Outcome.ADDED;
    }
    if (earlier.stream().anyMatch(invite -> !invite.uses().isEmpty())) {
      return Outcome.PRESENT;
    }
    return earlier.get(earlier.size() - 1).withdrawn() ? Outcome.REMOVED : Outcome.ADDED;
  }

  private List<Invite> earlierTo(Account account, Email address) {
    return knownInvites.importedFor(Holder.platformOf(account.systemId()), address);
  }

  private InviteText textOf(Account account, Email address, int run) {
    return InviteText.generate(
        entropy,
        Holder.platformOf(account.systemId()).membership(),
        KnownInvites.importKeyOf(address, run));
  }

  private Optional<Invite.Terms> termsIn(Account account, ImportRow row) {
    return Optional.ofNullable(row.email())
        .filter(any -> row.sub() == null)
        .map(
            email ->
                platformInvites.termsOf(
                    account,
                    new InviteForPlatform.Order(
                        email, requireNonNull(row.role()), null, null, null)));
  }
}
