package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * Moves a single-page app to another of its person's accounts, and ends the session that it leaves.
 */
public final class SwitchSpaSession {
  private final Sessions sessions;
  private final SpendRefreshCookie cookies;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final SpaSwitches switches;
  private final RefreshCookie.Key key;
  private final InstantSource clock;

  public SwitchSpaSession(
      Sessions sessions,
      SpendRefreshCookie cookies,
      ChooseMembership choose,
      OpenSession opener,
      SpaSwitches switches,
      RefreshCookie.Key key,
      InstantSource clock) {
    this.sessions = sessions;
    this.cookies = cookies;
    this.choose = choose;
    this.opener = opener;
    this.switches = switches;
    this.key = key;
    this.clock = clock;
  }

  /**
   * A switch to the session's own account is a refresh. One that is refused leaves the cookie good.
   */
  public SpaSession to(@Nullable Secret text, AccountId account, Device device) {
    RefreshCookie cookie = cookies.read(text);
    Session from = sessions.find(cookie.session()).orElseThrow(SpendRefreshCookie::invalid);
    if (account.equals(from.account())) {
      return cookies.refresh(text, device);
    }
    try {
      return leave(cookies.sessionToLeave(cookie), account, device);
    } catch (Refusal e) {
      if (e.isOutage()) {
        throw e;
      }
      // Another tab has made the same switch, or this is a retry after a lost reply.
      return switches
          .successorFor(cookie, from, clock.instant())
          .flatMap(sessions::find)
          .filter(successor -> successor.account().equals(account))
          .map(cookies::reissue)
          .orElseThrow(() -> e);
    }
  }

  private SpaSession leave(Session from, AccountId account, Device device) {
    Refreshing login = requireNonNull(from.refreshing());
    Membership member = choose.of(from.holder().user(), account);
    IssuedSession issued =
        opener.openAfter(
            from,
            new Grant(from.account(), login.scopes(), from.shops()),
            login.email(),
            member,
            SessionKind.SPA,
            device);
    boolean first = switches.claim(from, issued.session().id(), clock.instant());
    opener.close(from);
    if (!first) {
      opener.close(issued.session());
      throw SpendRefreshCookie.justSwitched(from);
    }
    return SpaSession.of(issued, member.role(), key);
  }
}
