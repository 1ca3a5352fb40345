package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Rotation;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RotationTest {
  private final World world = new World();
  private final Delegations ways = new Delegations(world);
  private final Identity ada = world.join(Role.MEMBER);
  private final Secret jwt = world.logIn(ada);
  private final SessionActor creator = world.session(jwt);
  private final IssuedToken old = world.mint(jwt, ShopSet.ALL, SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

  @Test
  void theOldTokenLivesForTheOverlapWhichASecondRotationCannotDrawOut() {
    world.clock.advance(Duration.ofMinutes(1));
    IssuedToken next = ways.rotate(creator, old.token(), Duration.ofHours(1), false);
    ways.rotate(creator, old.token(), Duration.ofDays(7), false);

    assertThat(next.token().expiresAt()).isEqualTo(world.clock.instant().plus(Duration.ofDays(90)));
    assertThat(world.actor(old.text()).expiresAt())
        .contains(world.clock.instant().plus(Duration.ofHours(1)));
    world.clock.advance(Duration.ofHours(1));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(old.text()));
    assertRefused(
        Reason.CANNOT_ROTATE, () -> ways.rotate(creator, old.token(), Duration.ofHours(1), false));
    assertThat(world.actor(next.text()).grant()).isEqualTo(old.token().grant());
  }

  @Test
  void withNoOverlapTheOldTokenStopsEvenOnANodeWhoseClockIsBehind() {
    ways.rotate(creator, old.token(), Duration.ZERO, false);
    world.clock.advance(Duration.ofSeconds(-5));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(old.text()));
  }

  @Test
  void narrowingKeepsWhatWasPermittedEvenBeforeItIsWritten() {
    assertRefused(
        Reason.CANNOT_ROTATE, () -> ways.rotate(creator, old.token(), Duration.ZERO, true));
    world.check(old.text(), world.shop, SETTINGS_READ);
    assertRefused(
        Reason.INSUFFICIENT_SCOPE, () -> world.check(old.text(), world.otherShop, SETTINGS_WRITE));

    assertThat(ways.rotate(creator, old.token(), Duration.ZERO, true).token().grant())
        .isEqualTo(new Grant(world.account.id(), Set.of(SETTINGS_READ), ShopSet.only(world.shop)));
  }

  @Test
  void shopsStayAsTheyAreIfNoneWasNamedOrTooManyWere() {
    Observed many =
        new Observed(
            Set.of(SETTINGS_READ), Stream.generate(Samples::domain).limit(600).collect(toSet()));
    world.check(old.text(), null, SETTINGS_READ);

    assertThat(ways.rotate(creator, old.token(), Duration.ZERO, true).token().grant().shops())
        .isEqualTo(ShopSet.ALL);
    assertThat(many.partOf(old.token().grant()).shops()).isEqualTo(ShopSet.ALL);
    assertThat(many.covers(Set.of(SETTINGS_READ), Samples.domain())).isTrue();
  }

  @Test
  void onlyItsCreatorRotatesAndWithinTheirPresentRole() {
    assertRefused(
        Reason.NOT_FOUND,
        () -> ways.rotate(world.signedIn(Role.OWNER), old.token(), Duration.ZERO, false));
    assertRefused(
        Reason.INVALID_REQUEST, () -> new Rotation(Duration.ofDays(7).plusSeconds(1), false));
    assertRefused(Reason.INVALID_REQUEST, () -> new Rotation(Duration.ofSeconds(-1), false));
    world.setRole(world.account, ada, Role.MERCH);
    CliToken next = ways.rotate(world.session(jwt), old.token(), Duration.ZERO, false).token();
    assertThat(next.grant().scopes()).containsExactly(SETTINGS_READ);

    world.remove(ada);
    world.setRole(world.account, ada, Role.OWNER);
    assertRefused(
        Reason.CANNOT_ROTATE,
        () -> ways.rotate(world.session(world.logIn(ada)), next, Duration.ZERO, false));
  }

  @Test
  void aLeakReportRevokesJustTheGenuineTokensInIt() {
    Secret spared = world.mint(jwt, null).text();
    world
        .the(ReportLeakedTokens.class)
        .report(
            List.of(
                new Secret(""),
                TokenText.generate(Samples.ENTROPY).whole(),
                new Secret(spared.reveal().substring(0, 19) + "A".repeat(43)),
                new Secret(old.text().reveal() + "\n"),
                old.text()),
            Samples.DEVICE);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(old.text()));
    assertThat(world.actor(spared).display()).contains("ci");
    assertThat(world.events)
        .filteredOn(event -> event.source() == Source.LEAK_REPORT)
        .singleElement()
        .extracting(AuditEvent::actor)
        .isNull();
  }

  @Test
  void itsHolderCanGiveUpATokenOrASessionButNotASharedKey() {
    SurrenderCredential surrender = world.the(SurrenderCredential.class);
    Stream.of(old.text(), jwt, new Secret("jwt-forged"), new Secret("unknown"))
        .forEach(surrender::surrender);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(old.text()));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(jwt));
    assertRefused(
        Reason.UNSUPPORTED_TOKEN_TYPE, () -> surrender.surrender(world.importKey(KeyScope.READ)));
  }
}
