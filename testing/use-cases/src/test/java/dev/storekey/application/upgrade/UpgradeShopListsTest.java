package dev.storekey.application.upgrade;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Earlier releases named a shop in a list by its domain alone, and left it there when it was
 * removed.
 */
class UpgradeShopListsTest {
  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final Delegations delegations = new Delegations(world);
  private final AccountId id = world.account.id();
  private final ShopSet both = ShopSet.parse(List.of(world.shop.value(), world.otherShop.value()));
  private final ShopSet theOther = ShopSet.only(world.otherShop);
  private final Secret jwt = world.logIn(world.join(Role.OWNER));

  private void removeAsBefore(ShopDomain domain) {
    world.clock.advance(Duration.ofSeconds(1));
    world
        .the(Journal.class)
        .recordAlways(
            AuditEvent.byService(id, Action.SHOP_REMOVED, domain.value(), world.clock.instant()),
            () -> world.store.shops().remove(world.store.shops().find(domain).orElseThrow()));
    world.clock.advance(Duration.ofSeconds(1));
  }

  private void removeAndRegisterAgain() {
    removeAsBefore(world.shop);
    world.addShop(world.account, world.shop);
  }

  private void upgrade() {
    new UpgradeStore(world.store, world.clock).run(notice -> fail(notice));
  }

  private ShopSet shopsOf(IssuedToken issued) {
    return world.store.cliTokens().find(issued.token().id()).orElseThrow().grant().shops();
  }

  private RemovedShops removed() {
    return world.store.accounts().find(id).orElseThrow().removedShops();
  }

  private Session appSessionOf(Membership member) {
    SessionId session = new SessionId(Samples.ENTROPY.newId());
    Instant now = world.clock.instant();
    Session app =
        new Session(
            session,
            session,
            SessionKind.SPA,
            id,
            member.holder(),
            member.role(),
            member.shops(),
            Samples.DEVICE,
            0,
            now,
            now.plusSeconds(3600),
            null,
            new Refreshing(1, now, Set.of(SETTINGS_READ), null),
            null,
            null);
    world.store.sessions().add(app);
    return app;
  }

  @Test
  void aShopThatWasRemovedIsNotedOnceAndOneThatIsThereIsNot() {
    world.store.upgrades().setFormat(Upgrades.EARLIER_FORMAT);
    removeAsBefore(world.shop);

    upgrade();
    upgrade();

    assertThat(removed()).isEqualTo(RemovedShops.NONE.plus(world.shop, 0));
    assertThat(world.store.upgrades().format()).isEqualTo(Upgrades.CURRENT_FORMAT);
  }

  @Test
  void aShopThatWentWithNoEventIsNotedIfAnyListHasIt() {
    ShopDomain invited = world.addShop(world.account, Samples.domain());
    ShopDomain unlisted = world.addShop(world.account, Samples.domain());
    world.mint(jwt, ShopSet.only(world.shop));
    staff.service("MERCH", theOther);
    staff.invite(staff.boss, "MERCH", ShopSet.only(invited));
    List<ShopDomain> all = List.of(world.shop, world.otherShop, invited, unlisted);
    all.forEach(
        domain -> world.store.shops().remove(world.store.shops().find(domain).orElseThrow()));

    upgrade();

    assertThat(all).map(removed()::countOf).containsExactly(1, 1, 1, 0);
  }

  @Test
  void aDomainThatWasRegisteredAgainLeavesOnlyTheTokensFromBeforeItsRemoval() {
    IssuedToken before = world.mint(jwt, both);
    removeAndRegisterAgain();
    IssuedToken after = world.mint(jwt, both);
    IssuedToken rotated =
        delegations.rotate(world.session(jwt), before.token(), Duration.ofHours(1), false);

    upgrade();

    assertThat(Stream.of(before, rotated, after))
        .map(this::shopsOf)
        .containsExactly(theOther, theOther, both);
    assertThat(removed()).isEqualTo(RemovedShops.NONE);
  }

  @Test
  void aJobsTokenIsAsOldAsItsTrustUnlessThatCoversEveryShop() {
    List<String> elsewhere = List.of("repository_id=8", "ref=refs/heads/main");
    Trust limited = delegations.trust(staff.owner, Delegations.MAIN, both, SETTINGS_READ);
    delegations.trust(staff.owner, elsewhere, ShopSet.ALL, SETTINGS_READ);
    removeAndRegisterAgain();
    IssuedToken ofLimited = delegations.exchange(delegations.job(Delegations.MAIN), both);
    IssuedToken ofWide = delegations.exchange(delegations.job(elsewhere), both);

    upgrade();

    assertThat(Stream.of(ofLimited, ofWide)).map(this::shopsOf).containsExactly(theOther, both);
    assertThat(world.store.trusts().find(id, limited.id()).orElseThrow().grant().shops())
        .isEqualTo(theOther);
  }

  @Test
  void aMembersLimitAndTheirAppsSessionLoseItUnlessTheyGotItSince() {
    Identity before = staff.hire("MERCH", both);
    Identity leaver = staff.hire("MERCH", both);
    staff.putUntil(leaver, "MERCH", new End(Samples.NOW.plus(Duration.ofDays(9999))));
    Session app = appSessionOf(staff.membershipOf(before));
    world.remove(leaver);
    removeAndRegisterAgain();
    Identity after = staff.hire("MERCH", both);

    upgrade();

    assertThat(Stream.of(before, leaver, after))
        .map(person -> world.memberships().stateOf(id, person.user()).limit())
        .containsExactly(theOther, theOther, both);
    assertThat(world.store.sessions().find(app.id()).orElseThrow().shops()).isEqualTo(theOther);
  }
}
