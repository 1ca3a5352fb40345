package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.testing.World;
import java.util.Map;
import java.util.Set;

/** Sessions of each kind, with their JWTs and a refresh cookie. */
final class Logins implements Sample {
  static final String OWNER_JWT = "jwt.editor";

  private static final Grant WIDE =
      new Grant(Acme.ID, Set.of(SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE), ShopSet.ALL);
  private static final StoreActor.Binding BINDING =
      new StoreActor.Binding(Acme.SHOP.id(), Acme.SHOP.domain(), "OWNER");
  private static final Session EDITOR = session('a', SessionKind.EDITOR, Acme.ADA, 1);
  private static final Session SPA = session('b', SessionKind.SPA, Acme.ADA, 1);
  private static final Session STORE = session('c', SessionKind.STORE, Acme.ADA, 1);
  private static final Session ENDED = session('d', SessionKind.EDITOR, Acme.BOB, 1);
  private static final Session BEFORE_THE_KILL_SWITCH =
      session('e', SessionKind.EDITOR, Acme.BOB, 0);
  private static final Session OF_REMOVED = session('f', SessionKind.EDITOR, Acme.REMOVED, 1);

  @Override
  public void write(Site site) {
    Sessions sessions = site.store().sessions();
    Map.of(
            OWNER_JWT,
            EDITOR.extendedTo(after(9000)),
            "jwt.spa",
            SPA.rotated(after(10), after(86_400)),
            "jwt.store",
            STORE,
            "jwt.ended",
            ENDED,
            "jwt.killed",
            BEFORE_THE_KILL_SWITCH,
            "jwt.removed",
            OF_REMOVED)
        .forEach(
            (name, session) -> {
              sessions.add(session);
              site.handOut(name, () -> site.ring().jwts().sign(claims(session)));
            });

    sessions.end(ENDED.id(), after(10));
    site.handOut("cookie", () -> new RefreshCookie(SPA.id(), 2).text(site.ring().cookieKey()));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Sessions sessions = site.store().sessions();
    assertThat(sessions.of(Acme.ADA.id(), PageRequest.first()).items())
        .containsExactlyInAnyOrder(
            EDITOR.extendedTo(after(9000)), SPA.rotated(after(10), after(86_400)), STORE);
    assertThat(sessions.find(ENDED.id())).contains(ENDED.endedAt(after(10)));

    assertThat(site.ring().jwts().examine(site.credential("jwt.store")).finish())
        .contains(claims(STORE));
    assertThat(world.actor(site.credential("jwt.store")))
        .isInstanceOfSatisfying(
            StoreActor.class, actor -> assertThat(actor.binding()).isEqualTo(BINDING));
    assertThat(world.actor(site.credential("jwt.spa")).grant()).isEqualTo(WIDE);
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(site.credential("jwt.ended")));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(site.credential("jwt.killed")));
    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(site.credential("jwt.removed")));
    assertThat(RefreshCookie.tryParse(site.credential("cookie"), site.ring().cookieKey()))
        .contains(new RefreshCookie(SPA.id(), 2));
  }

  private static Session session(char letter, SessionKind kind, Membership member, long keyEpoch) {
    Refreshing refreshing =
        kind == SessionKind.SPA ? new Refreshing(1, THEN, WIDE.scopes(), member.email()) : null;
    SessionId id = new SessionId(String.valueOf(letter).repeat(32));
    // An upgrade works out the role only of a session that can still be used.
    Role role = member.equals(Acme.ADA) ? Role.OWNER : Role.UNKNOWN;
    return new Session(
        id,
        id,
        kind,
        Acme.ID,
        member.holder(),
        role,
        ShopSet.ALL,
        new Device("192.0.2.1", "curl/8 ✓"),
        keyEpoch,
        THEN,
        after(7200),
        null,
        refreshing,
        null,
        null);
  }

  private static SessionClaims claims(Session session) {
    boolean forShop = session.kind() == SessionKind.STORE;
    return new SessionClaims(
        session.id(),
        new JwtId("jti-" + session.id().value()),
        session.holder().user(),
        new Email("someone@acme.test"),
        Acme.SYSTEM_ID,
        new CellId("eu-1"),
        forShop ? Acme.ONE_SHOP : WIDE,
        false,
        forShop ? BINDING : null,
        new Validity(THEN, THEN, after(7200)));
  }
}
