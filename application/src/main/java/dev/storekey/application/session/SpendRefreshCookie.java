package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.revocation.EndLogin;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Exchanges a refresh cookie for a JWT and the next cookie, or ends the cookie's session. */
public final class SpendRefreshCookie {
  private final Sessions sessions;
  private final KillSwitch killSwitch;
  private final RefreshCookie.Key key;
  private final SignSession signer;
  private final SessionLifetimes lifetimes;
  private final Journal journal;
  private final InstantSource clock;
  private final RevokeSession revoke;
  private final Decisions decisions;
  private final CurrentPolicy policy;
  private final EndLogin endLogin;
  private final SpaSwitches switches;

  public SpendRefreshCookie(
      Sessions sessions,
      KillSwitch killSwitch,
      RefreshCookie.Key key,
      SignSession signer,
      SessionLifetimes lifetimes,
      Journal journal,
      InstantSource clock,
      RevokeSession revoke,
      Decisions decisions,
      CurrentPolicy policy,
      EndLogin endLogin,
      SpaSwitches switches) {
    this.sessions = sessions;
    this.killSwitch = killSwitch;
    this.key = key;
    this.signer = signer;
    this.lifetimes = lifetimes;
    this.journal = journal;
    this.clock = clock;
    this.revoke = revoke;
    this.decisions = decisions;
    this.policy = policy;
    this.endLogin = endLogin;
    this.switches = switches;
  }

  /** {@code from} is null if it is not known where the request came from. */
  public SpaSession refresh(@Nullable Secret text, @Nullable Device from) {
    Instant now = clock.instant();
    RefreshCookie cookie = read(text);
    // All is read before the cookie is used up, so that no store failure can come between that and
    // the reply.
    RefreshState standing = liveStandingOf(cookie, now);
    Session session = standing.session();
    standing.account().requireOpenTo(session.holder().user());
    return sign(spend(cookie, session, session.renewalAt(now, from)), standing, now);
  }

  /** Another JWT for a session, with the cookie that it has now. */
  SpaSession reissue(Session session) {
    Instant now = clock.instant();
    RefreshState standing =
        liveStandingOf(
            new RefreshCookie(session.id(), requireNonNull(session.refreshing()).generation()),
            now);
    standing.account().requireOpenTo(session.holder().user());
    return sign(standing.session(), standing, now);
  }

  /**
   * The cookie's session, judged as for a refresh, except that its account may be closed to its
   * holder.
   */
  Session sessionToLeave(RefreshCookie cookie) {
    Instant now = clock.instant();
    Session session = liveStandingOf(cookie, now).session();
    if (useOf(cookie, session, now) == Refreshing.Use.REUSED) {
      throw reused(session, now);
    }
    return session;
  }

  RefreshCookie read(@Nullable Secret text) {
    return parse(text).orElseThrow(SpendRefreshCookie::invalid);
  }

  /**
   * Ends the login, given any cookie that it was ever issued, and says whose it was. Any other text
   * is ignored.
   */
  public Optional<UserId> logOut(@Nullable Secret text) {
    Optional<Session> known = parse(text).flatMap(cookie -> sessions.find(cookie.session()));
    known.ifPresent(
        session -> {
          revoke.revoke(session, event(session, Action.SESSION_ENDED, clock.instant()));
          endLogin.of(session, Action.SESSION_ENDED);
        });
    return known.map(session -> session.holder().user());
  }

  /** What a refresh rests on. {@code ceiling} is the most that the holder may do now. */
  private record RefreshState(
      Session session, long keyEpoch, Account account, AssignedRole role, Grant ceiling) {}

  private RefreshState liveStandingOf(RefreshCookie cookie, Instant now) {
    RefreshState standing = decisions.await(reads -> standingOf(cookie, now, reads));
    if (!standing.session().isLiveAt(now, killSwitch.epochAfterReading(standing.keyEpoch()))) {
      throw refusalOfEnded(cookie, standing.session(), now);
    }
    return standing;
  }

  /**
   * The late use of a cookie that a switch has replaced is a reuse, and ends what took its place.
   */
  private Refusal refusalOfEnded(RefreshCookie cookie, Session session, Instant now) {
    if (!switches.wasLeft(session, now)) {
      return ended(session);
    }
    Optional<Session> successor =
        switches.successorFor(cookie, session, now).flatMap(sessions::find);
    if (successor.isPresent()) {
      return justSwitched(session).with("account_id", successor.get().account().value());
    }
    endLogin.of(session, Action.SESSION_COOKIE_REUSED);
    return ended(session);
  }

  private SpaSession sign(Session session, RefreshState standing, Instant now) {
    Refreshing login = requireNonNull(session.refreshing());
    Account account = standing.account();
    Grant grant =
        new Grant(
                session.account(),
                policy.roles().ofLogin(session.role(), standing.role(), login.scopes()),
                account.removedShops().takenFrom(session.shops()))
            .cappedAt(standing.ceiling());
    Validity validity = Validity.from(now, session.startedAt(), lifetimes.of(session.kind()));
    return SpaSession.of(
        signer.sign(session, login.email(), account.tenant(), grant, null, validity),
        standing.role(),
        key);
  }

  private RefreshState standingOf(RefreshCookie cookie, Instant now, Reads reads) {
    Session session =
        reads.get(new Fact.OfSession(cookie.session())).orElseThrow(SpendRefreshCookie::invalid);
    Fact.OfMember holder = new Fact.OfMember(session.account(), session.holder().user());
    Fact.OfRoles roles = new Fact.OfRoles(session.account());
    Fact.OfAccount account = new Fact.OfAccount(session.account());
    Fact.OfKeyEpoch keyEpoch = new Fact.OfKeyEpoch();
    reads.expect(() -> List.of(holder, roles, account, keyEpoch));

    Membership member =
        reads
            .get(holder)
            .filter(found -> session.holder().isStill(found) && !found.hasEndedAt(now))
            .orElseThrow(() -> ended(session));
    return new RefreshState(
        session,
        reads.get(keyEpoch),
        reads.get(account).orElseThrow(() -> ended(session)),
        member.role(),
        policy
            .roles()
            .including((id, role) -> reads.get(roles).find(id, role))
            .tryGrantOf(member)
            .orElseThrow(() -> ended(session)));
  }

  private Session spend(RefreshCookie cookie, Session session, Renewal renewal) {
    Instant now = renewal.at();
    return switch (useOf(cookie, session, now)) {
      case CURRENT -> {
        Instant expiry = lifetimes.of(session.kind()).cookieExpiry(session.startedAt(), now);
        boolean won =
            journal.recordIf(
                event(session, Action.SESSION_RENEWED, now),
                () -> sessions.rotate(session.id(), cookie.generation(), renewal, expiry));
        yield won
            ? session.rotated(now, expiry)
            : spend(cookie, liveStandingOf(cookie, now).session(), renewal);
      }
      case REPEATED -> session;
      case REUSED -> throw reused(session, now);
    };
  }

  private Refreshing.Use useOf(RefreshCookie cookie, Session session, Instant now) {
    return requireNonNull(session.refreshing())
        .useOf(cookie.generation(), now, lifetimes.refreshGrace());
  }

  private Refusal reused(Session session, Instant now) {
    revoke.revoke(session, event(session, Action.SESSION_COOKIE_REUSED, now));
    return ended(session);
  }

  private Optional<RefreshCookie> parse(@Nullable Secret text) {
    return Optional.ofNullable(text).flatMap(given -> RefreshCookie.tryParse(given, key));
  }

  private static AuditEvent event(Session session, Action action, Instant now) {
    return AuditEvent.byHolder(
        session.account(), session.holder().user(), null, action, session.id(), now);
  }

  static Refusal invalid() {
    return Reason.INVALID_REFRESH_TOKEN.because(
        "There is no live session behind this request's cookie. Sign in again.");
  }

  private static Refusal ended(Session session) {
    return RefusalNotes.whose(invalid(), session.account(), ActorId.of(session.holder().user()));
  }

  static Refusal justSwitched(Session left) {
    return ended(left).with(SpaSwitches.SWITCHED, true);
  }
}
