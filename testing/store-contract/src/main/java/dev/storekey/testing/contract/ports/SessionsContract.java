package dev.storekey.testing.contract.ports;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The contract of {@link Sessions}. */
public interface SessionsContract extends StoreUnderTest {

  private Sessions sessions() {
    return store().sessions();
  }

  private Session storedSession(Membership member) {
    Session session = Samples.session(member);
    sessions().add(session);
    return session;
  }

  private Session storedSession() {
    return storedSession(storedMember(storedAccount()));
  }

  @Test
  default void aSessionCanBeReadAsSoonAsItIsAdded() {
    Session session = storedSession();

    assertThat(sessions().find(session.id())).contains(session);
  }

  @Test
  default void aMembershipsSessionsAreListedAndNobodyElses() {
    Account account = storedAccount();
    Membership member = storedMember(account);
    Session first = storedSession(member);
    Session second = storedSession(member);
    storedSession(storedMember(account));

    assertThat(sessions().of(member.id(), PageRequest.first()).items())
        .containsExactlyInAnyOrder(first, second);
  }

  @Test
  default void extendingASessionNeverShortensIt() {
    Session session = storedSession();
    Instant later = session.expiresAt().plusSeconds(60);

    assertThat(sessions().extend(session.id(), later, Samples.RENEWAL)).isTrue();
    assertThat(sessions().extend(session.id(), later.minusSeconds(1), Samples.RENEWAL)).isTrue();

    assertThat(sessions().find(session.id()).orElseThrow().expiresAt()).isEqualTo(later);
  }

  @Test
  default void aStaleRenewalCannotReviveAnEndedSession() {
    Session session = storedSession();

    assertThat(sessions().end(session.id(), Samples.NOW)).isTrue();
    assertThat(
            sessions().extend(session.id(), session.expiresAt().plusSeconds(60), Samples.RENEWAL))
        .isFalse();

    assertThat(sessions().find(session.id())).contains(session.endedAt(Samples.NOW));
  }

  @Test
  default void changingASessionThatIsGoneCreatesNothing() {
    SessionId id = new SessionId(Samples.unique("gone"));

    assertThat(sessions().extend(id, Samples.NOW, Samples.RENEWAL)).isFalse();
    assertThat(sessions().end(id, Samples.NOW)).isFalse();
    assertThat(sessions().find(id)).isEmpty();
  }

  @Test
  default void aSessionEndsOnceAndStaysEndedWhateverRacesWithIt() {
    Session session = storedSession();

    List<Boolean> ended =
        Race.of(
            RACERS,
            i -> {
              sessions().extend(session.id(), session.expiresAt().plusSeconds(i), Samples.RENEWAL);
              return sessions().end(session.id(), Samples.NOW);
            });

    assertThat(ended).containsOnlyOnce(true);
    assertThat(sessions().find(session.id()).orElseThrow().endedAt()).isEqualTo(Samples.NOW);
  }

  @Test
  default void aRefreshCookieIsSpentOnceAndNeverAfterItsSessionHasEnded() {
    Session plain = storedSession();
    Refreshing refreshing =
        new Refreshing(1, Samples.NOW, Set.of(SETTINGS_READ), Samples.person().email());
    Session spa =
        new Session(
            new SessionId(Samples.unique("spa")),
            plain.id(),
            SessionKind.SPA,
            plain.account(),
            plain.holder(),
            plain.role(),
            ShopSet.ALL,
            plain.device(),
            0,
            Samples.NOW,
            plain.expiresAt(),
            null,
            refreshing,
            null,
            null);
    Instant later = Samples.NOW.plusSeconds(9);
    Instant expiry = later.plus(Refreshing.COOKIE_LIFETIME);
    sessions().add(spa);

    assertThat(
            Race.of(
                RACERS,
                i -> sessions().rotate(spa.id(), 1, new Renewal(later, Samples.DEVICE), expiry)))
        .containsOnlyOnce(true);
    assertThat(sessions().find(spa.id()))
        .contains(spa.rotated(later, expiry).renewed(new Renewal(later, Samples.DEVICE)));

    sessions().end(spa.id(), later);
    assertThat(sessions().rotate(spa.id(), 2, new Renewal(later, Samples.DEVICE), expiry))
        .isFalse();
    assertThat(sessions().rotate(plain.id(), 1, new Renewal(later, Samples.DEVICE), expiry))
        .isFalse();
  }
}
