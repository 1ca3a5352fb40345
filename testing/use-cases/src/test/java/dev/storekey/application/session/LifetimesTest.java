package dev.storekey.application.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Lifetime;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class LifetimesTest {
  private final World world =
      new World(
          new MemoryStore(),
          new SessionLifetimes(
              SessionLifetimes.DEFAULT.editor(),
              Duration.ofSeconds(30),
              new Lifetime(Duration.ofMinutes(2), Duration.ofHours(5), Duration.ofHours(3)),
              Duration.ofMinutes(10)));
  private final Identity ada = world.join(Role.OWNER);
  private final Proof proof = new Proof.Tokens(world.provider.tokenFor(ada), null);
  private final RenewSession renewals = world.the(RenewSession.class);

  @Test
  void anAppsJwtAndCookieLastAsConfigured() {
    SpaSession first = world.the(StartSpaSession.class).start(proof, null, null, Samples.DEVICE);
    assertThat(first.issued().claims().validity().expiresAt())
        .isEqualTo(world.clock.instant().plusSeconds(120));
    assertThat(first.cookieLifetime()).hasHours(3);

    world.clock.advance(Duration.ofMinutes(150));
    assertThat(world.the(SpendRefreshCookie.class).refresh(first.cookie(), null).cookieLifetime())
        .hasMinutes(150);
  }

  @Test
  void aStoreJwtIsRenewedInTheSecondHalfOfItsLife() {
    Secret jwt = world.the(StartStoreSession.class).start(proof, world.shop, Samples.DEVICE).jwt();

    world.clock.advance(Duration.ofSeconds(299));
    assertThat(renewals.isDue(world.session(jwt))).isFalse();
    world.clock.advance(Duration.ofSeconds(1));
    assertThat(renewals.isDue(world.session(jwt))).isTrue();
    assertThat(
            renewals
                .renewIfDue(world.session(jwt), null)
                .orElseThrow()
                .claims()
                .validity()
                .expiresAt())
        .isEqualTo(world.clock.instant().plusSeconds(600));
  }

  @Test
  void aCookieThatKeepsComingBackIsAnsweredAgainAndRecordedOnce() {
    Secret jwt = world.logIn(ada);
    world.clock.advance(Duration.ofMinutes(100));
    Instant expiry =
        renewals.renewIfDue(world.session(jwt), null).orElseThrow().claims().validity().expiresAt();

    world.clock.advance(Duration.ofMinutes(10));
    IssuedSession again = renewals.renewIfDue(world.session(jwt), null).orElseThrow();

    assertThat(world.session(again.jwt()).expiresAt()).contains(expiry);
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .containsOnlyOnce(Action.SESSION_RENEWED);
  }
}
