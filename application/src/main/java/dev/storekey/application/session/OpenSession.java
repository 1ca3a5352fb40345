package dev.storekey.application.session;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.application.revocation.LoginHistory;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Lifetime;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The last step of every login: creates a session for a member whose identity is verified. */
public final class OpenSession {
  private final Set<MembershipId> pruning = ConcurrentHashMap.newKeySet();
  private final KnownAccounts accounts;
  private final Sessions sessions;
  private final KillSwitch killSwitch;
  private final SignSession signer;
  private final SessionLifetimes lifetimes;
  private final Journal journal;
  private final Entropy entropy;
  private final LoginHistory history;
  private final ProviderLogouts logouts;
  private final InstantSource clock;
  private final CurrentPolicy policy;
  private final Memberships memberships;

  /** Who logs in, and how. {@code shop} is set for a store session only. */
  private record Entry(
      Membership member,
      @Nullable Email email,
      SessionKind kind,
      @Nullable Shop shop,
      Device device,
      @Nullable ProviderSession origin) {}

  public OpenSession(
      KnownAccounts accounts,
      Sessions sessions,
      KillSwitch killSwitch,
      SignSession signer,
      SessionLifetimes lifetimes,
      Journal journal,
      Entropy entropy,
      LoginHistory history,
      ProviderLogouts logouts,
      InstantSource clock,
      CurrentPolicy policy,
      Memberships memberships) {
    this.accounts = accounts;
    this.sessions = sessions;
    this.killSwitch = killSwitch;
    this.signer = signer;
    this.lifetimes = lifetimes;
    this.journal = journal;
    this.entropy = entropy;
    this.history = history;
    this.logouts = logouts;
    this.clock = clock;
    this.policy = policy;
    this.memberships = memberships;
  }

  /** A new login. {@code shop} is set for a store session only. */
  IssuedSession open(
      Identified who, Membership member, SessionKind kind, @Nullable Shop shop, Device device) {
    ProviderSignIn signIn = who.signIn();
    IssuedSession issued =
        open(
            new Entry(
                member,
                who.person().email(),
                kind,
                shop,
                device,
                signIn == null ? null : signIn.session()),
            null);
    return signIn == null
        ? issued
        : confirm(issued, () -> logouts.requireNoneSince(who.connectedAccount(), signIn));
  }

  /**
   * Another session of the same login as {@code from}.
   *
   * @param held what {@code from} has in its own account, which bounds any later session there
   */
  IssuedSession openAfter(
      Session from,
      Grant held,
      @Nullable Email email,
      Membership member,
      SessionKind kind,
      Device device) {
    history.note(from, held);
    IssuedSession issued = open(new Entry(member, email, kind, null, device, from.origin()), from);
    return confirm(
        issued,
        () -> {
          sessions.find(from.id()).orElseThrow(Session::ended).requireNotEnded(from.keyEpoch());
          history.requireStillAdmitted(issued.session());
        });
  }

  /** Ends a session without signing its login out, so that the login may return to its account. */
  void close(Session session) {
    Instant now = clock.instant();
    journal.recordIf(
        AuditEvent.byHolder(
            session.account(),
            session.holder().user(),
            null,
            Action.SESSION_ENDED,
            session.id(),
            now),
        () -> sessions.end(session.id(), now));
  }

  /**
   * Checks again once the session is stored, since a logout that came meanwhile may not have seen
   * it.
   */
  private IssuedSession confirm(IssuedSession issued, Runnable check) {
    try {
      check.run();
      return issued;
    } catch (Refusal e) {
      close(issued.session());
      throw e;
    }
  }

  private IssuedSession open(Entry entry, @Nullable Session from) {
    try {
      return store(entry, from);
    } catch (Refusal e) {
      throw RefusalNotes.whose(e, entry.member().account(), ActorId.of(entry.member().user()));
    }
  }

  private IssuedSession store(Entry entry, @Nullable Session from) {
    Instant now = clock.instant();
    Membership member = entry.member();
    Shop shop = entry.shop();
    Grant held = policy.roles().grantOf(member);
    Instant startedAt = from == null ? now : from.startedAt();
    Lifetime lifetime = lifetimes.of(entry.kind());
    Validity validity = Validity.from(now, startedAt, lifetime);
    Account account = accounts.get(member.account()).requireOpenTo(member.user());
    LoginHistory.Rights present =
        new LoginHistory.Rights(member.id(), member.role(), account.removedShops().takenFrom(held));
    LoginHistory.Rights rights = from == null ? present : history.admit(from, present);
    Grant grant = shop == null ? rights.grant() : rights.grant().boundTo(shop.asked());
    Email email = entry.email() == null ? member.email() : entry.email();
    boolean byCookie = entry.kind() == SessionKind.SPA;
    SessionId id = new SessionId(entropy.newId());
    Session session =
        new Session(
            id,
            from == null ? id : from.loginId(),
            entry.kind(),
            member.account(),
            member.holder(),
            rights.role(),
            grant.shops(),
            entry.device(),
            from == null ? killSwitch.epoch() : from.keyEpoch(),
            startedAt,
            byCookie ? lifetime.cookieExpiry(startedAt, now) : validity.expiresAt(),
            null,
            byCookie ? new Refreshing(1, now, grant.scopes(), email) : null,
            null,
            entry.origin());
    StoreActor.Binding store =
        shop == null
            ? null
            : new StoreActor.Binding(shop.id(), shop.domain(), member.role().name());
    IssuedSession issued = signer.sign(session, email, account.tenant(), grant, store, validity);
    String address = email == null ? null : email.value();
    AuditEvent event =
        AuditEvent.byHolder(
                member.account(),
                member.user(),
                issued.claims().jwtId(),
                Action.SESSION_STARTED,
                id,
                now)
            .withNames(new DisplayNames(address, address));
    journal.recordAlways(
        event,
        () -> {
          sessions.add(session);
          if (member.isLastLoginStaleAt(now)) {
            memberships.apply(member.account(), member.user(), state -> state.noteLogin(now));
          }
        });
    // A login that finds another at this leaves it to that one, or to the next.
    if (pruning.add(member.id())) {
      try {
        endTheOldestBefore(session, now);
      } finally {
        pruning.remove(member.id());
      }
    }
    return issued;
  }

  /** It looks a page past the limit, which catches up with logins that skipped this. */
  private void endTheOldestBefore(Session newest, Instant now) {
    Page.<Session>stream(page -> sessions.of(newest.holder().membership(), page))
        .filter(session -> !session.id().equals(newest.id()))
        .skip(Session.MAX_PER_MEMBER - 1)
        .limit(PageRequest.DEFAULT_LIMIT)
        .filter(session -> session.isOpenAt(now))
        .forEach(this::close);
  }
}
