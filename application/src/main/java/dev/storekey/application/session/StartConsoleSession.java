package dev.storekey.application.session;

import dev.storekey.application.port.Envelopes;
import dev.storekey.application.port.SignOnTokens;
import dev.storekey.application.port.SigningKeys;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Logs a person in to the console, where choosing an account is a step of its own. */
public final class StartConsoleSession {
  public static final Duration TICKET_LIFETIME = Duration.ofMinutes(5);

  private final IdentifyPerson identify;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final SigningKeys keys;
  private final Envelopes envelopes;
  private final InstantSource clock;

  /** How far a login has got. */
  public sealed interface Step {}

  public record SignedIn(IssuedSession session) implements Step {}

  /** {@code ticket} says who they are, so that they need not prove it twice. */
  public record MustChoose(Secret ticket) implements Step {}

  public StartConsoleSession(
      IdentifyPerson identify,
      ChooseMembership choose,
      OpenSession opener,
      SigningKeys keys,
      Envelopes envelopes,
      InstantSource clock) {
    this.identify = identify;
    this.choose = choose;
    this.opener = opener;
    this.keys = keys;
    this.envelopes = envelopes;
    this.clock = clock;
  }

  /**
   * {@code ifStranger} is called for a person who has no membership. It may give them one, for
   * example by accepting an invite that they hold.
   */
  public Step start(Proof proof, Device device, Consumer<Identity> ifStranger) {
    return startFor(identify.by(proof, device), device, ifStranger);
  }

  /** The same, after single sign-on. */
  public Step startAfter(SignOnTokens signOn, Device device, Consumer<Identity> ifStranger) {
    return startFor(identify.by(signOn), device, ifStranger);
  }

  private Step startFor(Identity person, Device device, Consumer<Identity> ifStranger) {
    if (choose.hasNone(person.user())) {
      ifStranger.accept(person);
    }
    List<Membership> candidates = choose.candidatesOf(person.user());
    if (candidates.size() == 1) {
      return new SignedIn(open(person, candidates.get(0), device));
    }
    Email email = person.email();
    return new MustChoose(
        envelopes.seal(
            purpose(), TICKET_LIFETIME, person.user().value(), email == null ? "" : email.value()));
  }

  public IssuedSession finish(@Nullable Secret ticket, AccountId account, Device device) {
    Identity person = holderOf(ticket);
    return open(person, choose.of(person.user(), account), device);
  }

  private IssuedSession open(Identity person, Membership member, Device device) {
    Instant now = clock.instant();
    return opener.open(
        new OpenSession.Entry(member, person.email(), SessionKind.EDITOR, null, device, now), now);
  }

  public Identity holderOf(@Nullable Secret ticket) {
    return Optional.ofNullable(ticket)
        .flatMap(given -> envelopes.open(purpose(), given))
        .map(
            note ->
                new Identity(
                    new UserId(note.get(0)), note.get(1).isEmpty() ? null : new Email(note.get(1))))
        .orElseThrow(
            () -> Reason.AUTHENTICATION_FAILED.because("That sign-in has expired. Start again."));
  }

  /** Includes the key epoch, so that revoking all signing keys also invalidates tickets. */
  private String purpose() {
    return "account choice " + keys.epoch();
  }
}
