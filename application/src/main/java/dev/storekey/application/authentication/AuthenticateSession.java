package dev.storekey.application.authentication;

import dev.storekey.application.port.session.SigningKeys;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;

/** Authenticates a session JWT whose signature has already been verified. */
public final class AuthenticateSession {
  private static final Fact.OfKeyEpoch KEY_EPOCH = new Fact.OfKeyEpoch();

  private final CheckHolder standing;
  private final SigningKeys keys;
  private final DirectReads direct;

  public AuthenticateSession(CheckHolder standing, SigningKeys keys, DirectReads direct) {
    this.standing = standing;
    this.keys = keys;
    this.direct = direct;
  }

  SessionActor actorOf(SessionClaims claims, Instant now, Reads reads) {
    return actorOf(claims, now, reads, account -> account.requireOpenTo(claims.user()));
  }

  /**
   * Authenticates a session for a sign-out, which neither a suspension nor the account's sign-on
   * rule prevents.
   */
  SessionActor actorToLogOut(SessionClaims claims, Instant now) {
    return actorOf(claims, now, direct, Account::requireNotDeleting);
  }

  /** The session, or a refusal if it has been ended, by itself or by the kill switch. */
  Session notEnded(SessionId id, Reads reads) {
    reads.expect(() -> List.of(KEY_EPOCH));
    Session session = reads.get(new Fact.OfSession(id)).orElseThrow(Session::ended);
    session.requireNotEnded(KillSwitch.epochGiven(reads.get(KEY_EPOCH), keys));
    return session;
  }

  private SessionActor actorOf(
      SessionClaims claims, Instant now, Reads reads, UnaryOperator<Account> admit) {
    try {
      return liveActorOf(claims, now, reads, admit);
    } catch (Refusal e) {
      throw RefusalNotes.whose(e, claims.grant().account(), ActorId.of(claims.user()));
    }
  }

  private SessionActor liveActorOf(
      SessionClaims claims, Instant now, Reads reads, UnaryOperator<Account> admit) {
    claims.validity().requireLiveAt(now);
    reads.expect(() -> factsBehind(claims));
    Session session = notEnded(claims.session(), reads);
    CheckHolder.Current holder = standing.of(session.holder(), claims.grantIn(session), now, reads);
    Tenant tenant = admit.apply(holder.account()).tenant();
    SessionActor.Login login =
        session.login(
            claims.jwtId(), claims.validity().expiresAt(), holder.membership(), holder.grant());
    WorkspaceRules rules = holder.account().rules();
    StoreActor.Binding store = claims.store();
    if (store == null) {
      return new SessionActor(login, claims.email(), tenant, holder.grant(), rules);
    }
    // Compare ids, because a domain that was removed and registered again is a different shop.
    if (reads
        .get(new Fact.OfShop(store.domain()))
        .filter(shop -> shop.id().equals(store.id()))
        .isEmpty()) {
      throw Reason.SHOP_NOT_OWNED.because(
          "The shop that this session is for has been removed. Sign in again.");
    }
    StoreActor.Binding current =
        new StoreActor.Binding(store.id(), store.domain(), holder.membership().role().name());
    return new StoreActor(login, claims.email(), tenant, holder.grant(), rules, current);
  }

  /** The JWT names them all, so even a session's first use takes one read. */
  private static List<Fact<?>> factsBehind(SessionClaims claims) {
    AccountId account = claims.grant().account();
    List<Fact<?>> facts = CheckHolder.factsOf(account, new Fact.OfMember(account, claims.user()));
    if (claims.store() != null) {
      facts.add(new Fact.OfShop(claims.store().domain()));
    }
    return facts;
  }
}
