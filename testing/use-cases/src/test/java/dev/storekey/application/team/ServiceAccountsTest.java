package dev.storekey.application.team;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.TokenActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ServiceAccountsTest {
  private static final PageRequest PAGE = PageRequest.first(9);

  private final World world = new World(new MemoryStore(), new MirrorAge(Duration.ofDays(7)));
  private final Staff staff = new Staff(world);
  private final ManageServiceAccounts services = world.the(ManageServiceAccounts.class);
  private final ListCliTokens tokens = world.the(ListCliTokens.class);
  private final ServiceAccount service = staff.service("MERCH", ShopSet.only(world.shop));
  private final IssuedToken token = staff.tokenOf(service, null);
  private final String tokenId = token.token().id().value();

  @Test
  void itsTokenOutlivesItsCreatorAndAnyOwnerRotatesIt() {
    world.remove(staff.boss.person().identity());
    world.clock.advance(Duration.ofDays(8));

    Actor actor = world.check(token.text(), world.shop, SETTINGS_WRITE).actor();
    assertThat(actor.id().value()).isEqualTo("token:" + tokenId);
    assertThat(((TokenActor) actor).serviceAccount()).contains(service.id());
    SessionActor successor = world.signedIn(Role.OWNER);
    IssuedToken next =
        new Delegations(world).rotate(successor, token.token(), Duration.ZERO, false);
    assertThat(next.token().holder()).isEqualTo(Holder.of(service.id(), successor.login().user()));
    assertThat(tokens.of(successor, service.id(), PAGE).items())
        .extracting(ListCliTokens.Listed::status)
        .containsExactly(TokenStatus.ACTIVE, TokenStatus.REVOKED);
    assertThat(world.the(ReadAccount.class).team(successor, PAGE).items()).hasSize(1);
  }

  @Test
  void itsCreatorHasNoHoldOnItOnceDemoted() {
    Identity creator = world.setRole(world.account, staff.boss.person().identity(), Role.MEMBER);
    SessionActor demoted = world.session(world.logIn(creator));

    assertThat(tokens.of(demoted, PAGE).items()).isEmpty();
    assertRefused(
        Reason.NOT_FOUND,
        () -> new Delegations(world).rotate(demoted, token.token(), Duration.ZERO, false));
    assertRefused(Reason.NOT_FOUND, () -> tokens.one(demoted, tokenId));
    assertRefused(Reason.OWNER_REQUIRED, () -> tokens.of(demoted, service.id(), PAGE));
    assertThat(
            world
                .the(PreviewRemoval.class)
                .of(staff.signedIn(creator), creator.user())
                .serviceTokens()
                .first())
        .isEmpty();
  }

  @Test
  void deletingItStopsItsTokensAndNoneCanBeRotatedBack() {
    world.events.clear();

    services.change(
        staff.owner,
        service.id().value(),
        new ManageServiceAccounts.Change("ERP", null, null),
        Precondition.NONE);
    services.delete(staff.owner, service.id().value(), Precondition.NONE);

    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(token.text()));
    assertRefused(
        Reason.CANNOT_ROTATE,
        () -> new Delegations(world).rotate(staff.owner, token.token(), Duration.ZERO, false));
    assertRefused(Reason.NOT_FOUND, () -> staff.tokenOf(service, null));
    assertThat(tokens.of(staff.owner, PAGE).items())
        .extracting(ListCliTokens.Listed::status)
        .containsExactly(TokenStatus.ORPHANED);
    String described =
        " " + service.id().value() + " MERCH on " + world.shop.value() + " named ERP";
    assertThat(world.events)
        .extracting(event -> event.action().code() + " " + event.target())
        .containsExactly(
            "service_account.changed" + described, "service_account.deleted" + described);
  }

  @Test
  void anotherAccountsOwnerFindsNothingByItsId() {
    World rival = new World(world.store);
    Staff rivals = new Staff(rival);
    String id = service.id().value();

    assertRefused(Reason.NOT_FOUND, () -> rivals.tokenOf(service, null));
    assertRefused(
        Reason.NOT_FOUND,
        () ->
            services.change(
                rivals.owner,
                id,
                new ManageServiceAccounts.Change("x", null, null),
                Precondition.NONE));
    assertRefused(Reason.NOT_FOUND, () -> services.delete(rivals.owner, id, Precondition.NONE));
    assertThat(tokens.of(rivals.owner, service.id(), PAGE).items()).isEmpty();
  }

  @Test
  void itIsNeverAnOwnerAndHasOnlyTheAccountsShops() {
    ShopSet foreign = ShopSet.only(Samples.domain());
    String id = service.id().value();

    assertRefused(Reason.INVALID_REQUEST, () -> staff.service("OWNER", ShopSet.ALL));
    assertRefused(Reason.INVALID_REQUEST, () -> staff.service("MERCH", foreign));
    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            services.change(
                staff.owner,
                id,
                new ManageServiceAccounts.Change("x", "OWNER", null),
                Precondition.NONE));
    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            services.change(
                staff.owner,
                id,
                new ManageServiceAccounts.Change("x", null, foreign),
                Precondition.NONE));
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> staff.tokenOf(service, null, TOKENS_MANAGE));
    assertThat(services.list(staff.owner, PAGE).items()).containsExactly(service);
  }

  @Test
  void aTokenWithNoScopesNamedHasThoseOfTheUsualOnesThatTheRoleHolds() {
    staff.define("reader", SETTINGS_READ);

    assertThat(staff.tokenOf(staff.service("reader", ShopSet.ALL), null).token().grant().scopes())
        .containsExactly(SETTINGS_READ);
  }

  @Test
  void thePreviewOfARemovalListsTheLiveOnesWhoseSecretsThePersonWasShown() {
    Staff other = new Staff(world);
    other.tokenOf(service, null);
    world
        .the(RevokeCliToken.class)
        .revoke(other.owner, staff.tokenOf(service, null).token().id().value());
    ServiceAccount deleted = staff.service("MERCH", ShopSet.ALL);
    staff.tokenOf(deleted, null);
    services.delete(staff.owner, deleted.id().value(), Precondition.NONE);

    PreviewRemoval.Impact impact =
        world.the(PreviewRemoval.class).of(other.boss, staff.owner.login().user());

    assertThat(impact.serviceTokens().first()).containsExactly(token.token());
    assertThat(impact.tokens().first()).isEmpty();
  }
}
