package dev.storekey.application.session;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.cookie.Envelopes;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.application.revocation.LoginHistory;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Logs a person in to the console, where choosing an account is a step of its own. */
public final class StartConsoleSession {

  private final IdentifyPerson identify;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final KillSwitch killSwitch;
  private final Envelopes envelopes;
  private final LoginHistory history;

  /** How far a login has got. */
  public sealed interface Step {}

  public record SignedIn(IssuedSession session) implements Step {}

  /** {@code ticket} says who they are, so that they need not prove it twice. */
  public record MustChoose(Secret ticket) implements Step {}

  /** They hold an invite, and have no one workspace to read it from. */
  public record MustAnswerInvite(Secret ticket) implements Step {}

  /**
   * What the person set out to do.
   *
   * @param account the one that they asked for, if any
   * @param invited whether they came by the link of an invite
   */
  public record Aim(@Nullable AccountId account, boolean invited) {
    public static final Aim NONE = new Aim(null, false);
  }

  public StartConsoleSession(
      IdentifyPerson identify,
      ChooseMembership choose,
      OpenSession opener,
      KillSwitch killSwitch,
      Envelopes envelopes,
      LoginHistory history) {
    this.identify = identify;
    this.choose = choose;
    this.opener = opener;
    this.killSwitch = killSwitch;
    this.envelopes = envelopes;
    this.history = history;
  }

  public Step start(Proof proof, Device device, Aim aim) {
    return startFor(identify.by(proof, device), device, aim);
  }

  /**
   * Goes on with a login once the person is known. An invite comes before a connection's default
   * role.
   */
  public Step startFor(Identified who, Device device, Aim aim) {
    if (aim.invited()) {
      List<Membership> active = choose.activeOf(who.user());
      // Their one workspace may be closed to them, which must not keep them from another.
      return Optional.of(active)
          .filter(any -> active.size() == 1)
          .flatMap(
              any -> Refusal.<Step>orEmpty(() -> new SignedIn(open(who, active.get(0), device))))
          .orElseGet(() -> new MustAnswerInvite(ticketFor(who)));
    }
    if (choose.hasNone(who.user())) {
      identify.admitIfNew(who);
    }
    List<Membership> candidates =
        aim.account() == null
            ? choose.candidatesOf(who.user())
            : List.of(choose.of(who.user(), aim.account()));
    return candidates.size() == 1
        ? new SignedIn(open(who, candidates.get(0), device))
        : new MustChoose(ticketFor(who));
  }

  public IssuedSession finish(@Nullable Secret ticket, AccountId account, Device device) {
    Identified who = read(ticket);
    Membership member = choose.of(who.user(), account);
    identify.admitIfNew(who); // Notes the address of somebody who has just joined by an invite.
    return open(who, member, device);
  }

  private IssuedSession open(Identified who, Membership member, Device device) {
    return opener.open(who, member, SessionKind.EDITOR, null, device);
  }

  public Person holderOf(@Nullable Secret ticket) {
    return new Person(read(ticket).person(), null);
  }

  /**
   * Its lines are the person, their email and the login that they last signed out of, and then
   * their sign-in at the provider if that is known.
   */
  private Secret ticketFor(Identified who) {
    Email email = who.person().email();
    List<String> lines =
        new ArrayList<>(
            List.of(
                who.user().value(),
                email == null ? "" : email.value(),
                history.lastEndedLoginOf(who.user()).orElse("")));
    ProviderSignIn signIn = who.signIn();
    if (signIn != null) {
      ProviderSession at = signIn.session();
      lines.addAll(
          List.of(
              at.issuer(),
              at.subject(),
              requireNonNullElse(at.sid(), ""),
              signIn.issuedAt().toString()));
    }
    return envelopes.seal(purpose(), SessionLifetimes.TICKET, lines.toArray(String[]::new));
  }

  private Identified read(@Nullable Secret ticket) {
    List<String> lines =
        Optional.ofNullable(ticket)
            .flatMap(given -> envelopes.open(purpose(), given))
            // Otherwise the Back button would undo a sign-out.
            .filter(
                note ->
                    history
                        .lastEndedLoginOf(new UserId(note.get(0)))
                        .filter(ended -> !ended.equals(note.get(2)))
                        .isEmpty())
            .orElseThrow(
                () ->
                    Reason.AUTHENTICATION_FAILED.because("That sign-in has expired. Start again."));
    return identify.again(
        new Identity(
            new UserId(lines.get(0)), lines.get(1).isEmpty() ? null : new Email(lines.get(1))),
        lines.size() == 3
            ? null
            : new ProviderSignIn(
                new ProviderSession(
                    lines.get(3), lines.get(4), lines.get(5).isEmpty() ? null : lines.get(5)),
                Instant.parse(lines.get(6))));
  }

  /** Includes the key epoch, so that revoking all signing keys also invalidates tickets. */
  private String purpose() {
    return "login ticket " + killSwitch.epoch();
  }
}
