package dev.storekey.application.imports;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.InvitedAddresses;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.port.membership.Invites;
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
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Invites the person of a row that has an email address and no {@code sub}. */
public final class ImportInvite implements ImportStep {
  private final InviteForPlatform platformInvites;
  private final Invites invites;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final InvitedAddresses invited;
  private final KnownInvites knownInvites;

  public ImportInvite(
      InviteForPlatform platformInvites,
      Invites invites,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      InvitedAddresses invited,
      KnownInvites knownInvites) {
    this.platformInvites = platformInvites;
    this.invites = invites;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.invited = invited;
    this.knownInvites = knownInvites;
  }

  @Override
  public void check(Account account, ImportRow row) {
    termsIn(account, row);
  }

  /**
   * An import's invites for one address have ids that follow from it, so that a later run finds
   * them all. If one was used or the last was withdrawn, that stands. Otherwise a new one replaces
   * them. It is dated as the first was, so that it does not readmit somebody who has been removed
   * since.
   */
  @Override
  public Optional<Result> apply(Operator operator, Account account, ImportRow row) {
    Invite.Terms terms = termsIn(account, row).orElse(null);
    if (terms == null) {
      return Optional.empty();
    }
    MembershipId platform = Holder.platformOf(account.systemId()).membership();
    IntFunction<InviteText> textOfRun =
        run ->
            InviteText.generate(
                entropy, platform, requireNonNull(terms.email()).folded() + " " + run);
    List<Invite> earlier =
        Stream.iterate(0, run -> run + 1)
            .map(run -> invites.find(textOfRun.apply(run).id()))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    Email address = requireNonNull(terms.email());
    // Once the first invite has been swept, nothing shows what became of it.
    if (earlier.isEmpty()
        ? invited.include(account.id(), address)
        : earlier.stream().anyMatch(invite -> !invite.uses().isEmpty())) {
      return Optional.of(new Result("invite", Outcome.PRESENT));
    }
    if (!earlier.isEmpty() && earlier.get(earlier.size() - 1).withdrawn()) {
      return Optional.of(new Result("invite", Outcome.REMOVED));
    }
    Instant dated = earlier.isEmpty() ? clock.instant() : earlier.get(0).createdAt();
    Secret text =
        platformInvites
            .store(operator, account, textOfRun.apply(earlier.size()), terms, dated)
            .text();
    invited.note(account.id(), address);
    for (Invite old : earlier) {
      journal.recordIf(
          AuditEvent.by(operator, account.id(), Action.INVITE_WITHDRAWN, old.id(), clock.instant()),
          () -> knownInvites.withdraw(old.id()));
    }
    return Optional.of(new Result("invite", Outcome.ADDED, text));
  }

  private Optional<Invite.Terms> termsIn(Account account, ImportRow row) {
    return Optional.ofNullable(row.email())
        .filter(any -> row.sub() == null)
        .map(email -> platformInvites.termsOf(account, email, requireNonNull(row.role()), null));
  }
}
