package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeviceLoginTest {
  private final World world = new World();
  private final Delegations ways = new Delegations(world);
  private final Identity ada = world.join(Role.MEMBER);
  private final SessionActor person = world.session(world.logIn(ada));
  private final AnswerDeviceLogin answers = world.the(AnswerDeviceLogin.class);
  private final DeviceCode code = ways.ask(ShopSet.ALL, SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

  @Test
  void theTokenIsWhatThePersonApprovedAndComesOnce() {
    ways.approve(person, code, ShopSet.only(world.shop), SETTINGS_READ);
    assertRefused(Reason.INVALID_REQUEST, () -> answers.deny(person, code.userCode().text()));
    IssuedToken issued = ways.poll(code);

    assertThat(world.actor(issued.text()).grant())
        .isEqualTo(new Grant(world.account.id(), Set.of(SETTINGS_READ), ShopSet.only(world.shop)));
    assertThat(world.actor(issued.text()).expiresAt())
        .contains(world.clock.instant().plus(Duration.ofDays(30)));
    assertRefused(Reason.INVALID_GRANT, () -> ways.poll(code));
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .endsWith(Action.DEVICE_APPROVED, Action.TOKEN_CREATED);
    assertThat(world.rateLimiter.rationed)
        .containsExactly("device login " + Samples.DEVICE.address());
  }

  @Test
  void pollingTooSoonAddsFiveSecondsEachTime() {
    assertRefused(Reason.AUTHORIZATION_PENDING, () -> ways.poll(code));
    world.clock.advance(Duration.ofMillis(3999));
    assertRefused(Reason.SLOW_DOWN, () -> ways.poll(code));
    world.clock.advance(Duration.ofSeconds(5));
    assertRefused(Reason.SLOW_DOWN, () -> ways.poll(code));
    world.clock.advance(Duration.ofSeconds(14));
    assertRefused(Reason.AUTHORIZATION_PENDING, () -> ways.poll(code));
  }

  @Test
  void aDeniedCodeStaysDenied() {
    answers.deny(person, code.userCode().text());

    assertRefused(
        Reason.INVALID_REQUEST, () -> ways.approve(person, code, ShopSet.ALL, SETTINGS_READ));
    assertRefused(Reason.ACCESS_DENIED, () -> ways.poll(code));
  }

  @Test
  void aCodeLastsTenMinutesApprovedOrNot() {
    DeviceCode unanswered = ways.ask(ShopSet.ALL, SETTINGS_READ);
    ways.approve(person, code, ShopSet.ALL, SETTINGS_READ);
    world.clock.advance(Duration.ofMinutes(10));

    assertRefused(Reason.EXPIRED_TOKEN, () -> ways.poll(code));
    assertRefused(
        Reason.INVALID_REQUEST, () -> answers.review(person, unanswered.userCode().text()));
  }

  @Test
  void theUserCodeAloneCollectsNothingAndWrongGuessesAreCounted() {
    ways.approve(person, code, ShopSet.ALL, SETTINGS_READ);

    assertRefused(
        Reason.INVALID_GRANT,
        () -> ways.poll(new DeviceCode(code.userCode(), new Secret("guess"))));
    assertRefused(
        Reason.INVALID_GRANT,
        () -> world.the(RunDeviceLogin.class).poll(new Secret(code.userCode().text()), false));
    assertRefused(Reason.INVALID_REQUEST, () -> answers.review(person, "BBBB-BBBB"));
    assertThat(world.rateLimiter.failures).containsExactly("user code " + person.id().value());
  }

  @Test
  void theReviewTakesACodeAsPeopleTypeItAndNamesShopsThatAreNotTheirs() {
    ShopDomain foreign = world.addShop(world.newAccount(), Samples.domain());
    DeviceCode mixed = ways.ask(new ShopSet.Listed(Set.of(world.shop, foreign)), SETTINGS_READ);

    AnswerDeviceLogin.Review review =
        answers.review(
            person, " " + mixed.userCode().text().toLowerCase(Locale.ROOT).replace("-", " – "));

    assertThat(review.foreignShops()).containsExactly(foreign);
    assertThat(review.login().askedAt()).isEqualTo(world.clock.instant());
    assertThat(review.code().text())
        .isEqualTo(mixed.userCode().text())
        .matches("[B-Z]{4}-[B-Z]{4}");
    assertRefused(
        Reason.SHOP_NOT_OWNED,
        () -> ways.approve(person, mixed, ShopSet.only(foreign), SETTINGS_READ));
    assertRefused(
        Reason.INVALID_REQUEST, () -> ways.approve(person, mixed, ShopSet.ALL, SETTINGS_READ));
  }

  @Test
  void nobodyGivesWhatTheyLackOrAnswersForAnotherAccount() {
    DeviceCode elsewhere =
        world
            .the(RunDeviceLogin.class)
            .begin(
                new RunDeviceLogin.Order(null, null, null, world.newAccount().id()),
                Samples.DEVICE);

    assertRefused(
        Reason.ACCOUNT_REQUIRED, () -> ways.approve(person, elsewhere, ShopSet.ALL, SETTINGS_READ));
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () -> ways.approve(world.signedIn(Role.MERCH), code, ShopSet.ALL, SETTINGS_DEPLOY_LIVE));
    assertRefused(Reason.INVALID_SCOPE, () -> ways.ask(ShopSet.ALL, TOKENS_MANAGE));
    assertRefused(Reason.INVALID_SCOPE, () -> ways.ask(ShopSet.ALL));
  }

  @Test
  void anApprovalDiesWithItsMembership() {
    ways.approve(person, code, ShopSet.ALL, SETTINGS_READ);
    world.remove(ada);

    assertRefused(Reason.ACCESS_DENIED, () -> ways.poll(code));
  }

  @Test
  void aPollThatIsSentTwiceInTwoWaysCountsOnce() {
    RunDeviceLogin logins = world.the(RunDeviceLogin.class);
    for (int round = 0; round < 3; round++) {
      assertRefused(Reason.AUTHORIZATION_PENDING, () -> logins.poll(code.whole(), true));
      assertRefused(Reason.AUTHORIZATION_PENDING, () -> logins.poll(code.whole(), false));
      world.clock.advance(Duration.ofSeconds(5));
    }

    assertRefused(Reason.AUTHORIZATION_PENDING, () -> logins.poll(code.whole(), true));
    assertRefused(Reason.SLOW_DOWN, () -> logins.poll(code.whole(), true));
    assertRefused(Reason.SLOW_DOWN, () -> logins.poll(code.whole(), false));
    world.clock.advance(Duration.ofSeconds(10));

    assertRefused(Reason.AUTHORIZATION_PENDING, () -> logins.poll(code.whole(), true));
    assertRefused(Reason.AUTHORIZATION_PENDING, () -> logins.poll(code.whole(), false));
    assertRefused(Reason.SLOW_DOWN, () -> logins.poll(code.whole(), false));
  }
}
