package dev.storekey.application.mail;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What some of an account's members are to be told.
 *
 * @param candidates all who might be, the most concerned first
 * @param concerns whether one of them is, as they are now
 * @param mail is given only a member who has an address
 */
record News(
    Account account,
    Memberships memberships,
    Supplier<Stream<Membership>> candidates,
    Predicate<Membership> concerns,
    Function<Membership, Mail> mail) {
  Stream<UserId> readers() {
    return candidates.get().filter(this::isFor).map(Membership::user).distinct();
  }

  Optional<Mail> mailTo(UserId reader) {
    return memberships.find(account.id(), reader).filter(this::isFor).map(mail);
  }

  /** The account's owners and then its other members, read as the stream is consumed. */
  static Stream<Membership> ownersFirst(Account account, Memberships memberships) {
    Supplier<Stream<Membership>> all =
        () -> Page.stream(page -> memberships.inAccount(account.id(), page));
    return Lazily.concat(
        List.of(
            () -> all.get().filter(Membership::isActiveOwner),
            () -> all.get().filter(member -> !member.isActiveOwner())));
  }

  private boolean isFor(Membership member) {
    return member.email() != null
        && member.isActive()
        && account.admits(member.user())
        && concerns.test(member);
  }
}
