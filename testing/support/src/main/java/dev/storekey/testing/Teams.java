package dev.storekey.testing;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.session.Identified;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;

/** Short ways to do what a workspace's people do. */
public final class Teams {
  private Teams() {}

  public static Teammate teammate(World world, Role role) {
    return world.the(AuthenticatePerson.class).in(world.signedIn(role));
  }

  public static Secret invite(World world, Teammate by, Role role, String email) {
    return world
        .the(ManageInvites.class)
        .create(
            by,
            new ManageInvites.Order(
                role == null ? null : role.name(),
                null,
                email == null ? null : new Email(email),
                1,
                null,
                null,
                true,
                null))
        .text();
  }

  /** "done", or the code of the refusal. */
  public static String outcomeOf(Runnable attempt) {
    Refusal refusal = catchThrowableOfType(Refusal.class, attempt::run);
    return refusal == null ? "done" : refusal.reason().code();
  }

  public static String accept(World world, Identity person, Secret invite) {
    return outcomeOf(() -> world.the(AcceptInvite.class).accept(new Person(person, null), invite));
  }

  /** Signs in from an invite's link, and accepts it if that is the only way in. */
  public static IssuedSession logInWithInvite(World world, Identified who, Secret invite) {
    StartConsoleSession console = world.the(StartConsoleSession.class);
    StartConsoleSession.Step step =
        console.startFor(who, Samples.DEVICE, new StartConsoleSession.Aim(null, true));
    if (!(step instanceof StartConsoleSession.MustAnswerInvite invited)) {
      return ((StartConsoleSession.SignedIn) step).session();
    }
    Account joined =
        world.the(AcceptInvite.class).accept(console.holderOf(invited.ticket()), invite).account();
    return console.finish(invited.ticket(), joined.id(), Samples.DEVICE);
  }
}
