package dev.storekey.testing;

import dev.storekey.application.mail.SendNotices;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Email;
import dev.storekey.testing.fake.FakeMailer;
import java.util.List;
import java.util.stream.Stream;

/** A {@link World} that sends mail. */
public final class Mailroom {
  public final FakeMailer mailer = new FakeMailer();
  public final World world;

  public Mailroom(Store store) {
    world = new World(store, mailer, new MailSettings(true));
  }

  /**
   * Gives each of the account's notices that is due a turn, until none is. Returns the mails that
   * this sent.
   */
  public List<Mail> deliver() {
    int before = mailer.sent.size();
    for (List<String> due = due(); !due.isEmpty(); due = due()) {
      due.forEach(world.the(SendNotices.class)::trySend);
    }
    return List.copyOf(mailer.sent.subList(before, mailer.sent.size()));
  }

  public List<String> due() {
    return Stream.of(Notice.Kind.values())
        .flatMap(kind -> world.store.notices().due(kind, world.clock.instant(), 10_000).stream())
        .filter(notice -> notice.account().equals(world.account.id()))
        .map(Notice::id)
        .toList();
  }

  /** A new member, whose address begins with this name. */
  public Identity join(String name, Role role) {
    return world.setRole(
        world.account, new Identity(Samples.person().user(), new Email(name + "@acme.test")), role);
  }

  public SessionActor signedIn(String name, Role role) {
    return world.session(world.logIn(join(name, role)));
  }
}
