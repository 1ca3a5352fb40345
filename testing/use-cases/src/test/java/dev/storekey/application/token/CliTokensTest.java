package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.LiveCounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CliTokensTest {
  private final World world = new World();
  private final Identity ada = world.join(Role.MEMBER);
  private final Secret jwt = world.logIn(ada);

  @Test
  void byDefaultATokenReadsAndStagesEverywhereForNinetyDays() {
    CliToken token = world.mint(jwt, null).token();

    assertThat(token.grant())
        .isEqualTo(
            new Grant(world.account.id(), Set.of(SETTINGS_READ, SETTINGS_WRITE), ShopSet.ALL));
    assertThat(token.expiresAt()).isEqualTo(world.clock.instant().plus(Duration.ofDays(90)));
  }

  @Test
  void aCheckReportsAMissingScopeThenAForeignShopThenAShopOutsideTheGrant() {
    Secret token = world.mint(jwt, ShopSet.only(world.shop), SETTINGS_READ).text();

    assertThat(world.check(token, world.shop, SETTINGS_READ).actor().display()).contains("ci");
    assertRefused(
        Reason.INSUFFICIENT_SCOPE, () -> world.check(token, Samples.domain(), SETTINGS_WRITE));
    assertRefused(Reason.SHOP_NOT_OWNED, () -> world.check(token, Samples.domain(), SETTINGS_READ));
    assertRefused(
        Reason.SHOP_NOT_IN_GRANT, () -> world.check(token, world.otherShop, SETTINGS_READ));
    assertRefused(
        Reason.INVALID_REQUEST, () -> world.check(token, world.shop, new Scope("settings:reed")));
  }

  @Test
  void aTokenStopsAtAShopThatHasChangedHands() {
    Secret token = world.mint(jwt, ShopSet.only(world.shop)).text();

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.newAccount(), world.shop);

    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> world.check(token, world.shop));
  }

  @Test
  void nobodyMintsTokensManageAndMerchMintsNoDeployScope() {
    Secret merch = world.logIn(world.join(Role.MERCH));

    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> world.mint(jwt, null, TOKENS_MANAGE));
    assertThat(
            assertRefused(
                    Reason.INSUFFICIENT_SCOPE,
                    () -> world.mint(merch, null, SETTINGS_READ, SETTINGS_DEPLOY_LIVE))
                .extensions())
        .containsEntry("missing_scopes", List.of("settings:deploy_live"));
  }

  @Test
  void aTokenFailsFromTheInstantOfItsExpiry() {
    IssuedToken issued = world.mint(jwt, null);

    world.clock.set(issued.token().expiresAt().minusMillis(1));
    assertThat(world.actor(issued.text()).id()).isEqualTo(issued.token().id().actorId());
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> world.actor(issued.text()));
  }

  @Test
  void theWrongSecretIsNotToldThatTheTokenWasRevoked() {
    CliToken real = world.mint(jwt, null).token();
    TokenText guess = TokenText.generate(Samples.ENTROPY);
    // As if the guess's id had collided with that of a revoked token.
    world
        .store
        .cliTokens()
        .add(
            new CliToken(
                guess.id(),
                real.secretHash(),
                real.name(),
                real.systemAccountId(),
                real.cellId(),
                real.grant(),
                real.holder(),
                null,
                real.createdAt(),
                real.expiresAt(),
                null,
                real.createdAt(),
                null,
                Observed.NOTHING,
                null));

    assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(guess.whole()));
  }

  @Test
  void aClashOfIdsIsResolvedWithAnotherSecret() {
    Iterator<Integer> fills = List.of(1, 1, 2).iterator();
    Entropy repeating = bytes -> Arrays.fill(bytes, fills.next().byteValue());
    IssueCliToken issue =
        new IssueCliToken(
            new MintToken(
                world.store.cliTokens(),
                repeating,
                world.the(Journal.class),
                world.the(LiveCounts.class)),
            world.the(OwnedShops.class),
            world.clock,
            () -> Policy.NONE);

    Secret first =
        issue.issue(world.session(jwt), new IssueCliToken.Order("first", null, null, null)).text();
    Secret second =
        issue.issue(world.session(jwt), new IssueCliToken.Order("second", null, null, null)).text();

    assertThat(world.actor(first).display()).contains("first");
    assertThat(world.actor(second).display()).contains("second");
  }

  @Test
  void anOwnerManagesAllTokensOthersTheirOwnAndOutsidersNone() {
    SessionActor owner = world.signedIn(Role.OWNER);
    SessionActor colleague = world.signedIn(Role.MEMBER);
    Account foreign = world.newAccount();
    SessionActor adaElsewhere =
        world.session(world.logIn(world.setRole(foreign, ada, Role.OWNER), foreign).jwt());
    IssuedToken issued = world.mint(jwt, null);
    String id = issued.token().id().value();

    for (SessionActor other : List.of(colleague, adaElsewhere)) {
      assertThat(statuses(other)).isEmpty();
      assertRefused(Reason.NOT_FOUND, () -> world.the(RevokeCliToken.class).revoke(other, id));
    }
    assertThat(statuses(world.session(jwt))).containsExactly(TokenStatus.ACTIVE);

    world.the(RevokeCliToken.class).revoke(owner, id);
    world.the(RevokeCliToken.class).revoke(owner, id);
    assertThat(statuses(owner)).containsExactly(TokenStatus.REVOKED);
    assertThat(world.events).filteredOn(event -> event.action() == Action.TOKEN_REVOKED).hasSize(1);
  }

  @Test
  void theListSaysWhichTokensNoLongerWork() {
    world.mint(jwt, null);
    world.remove(ada);
    world.setRole(world.account, ada, Role.MEMBER);
    assertThat(statuses(world.session(world.logIn(ada)))).containsExactly(TokenStatus.ORPHANED);

    world.clock.advance(Duration.ofDays(90));
    assertThat(statuses(world.session(world.logIn(ada)))).containsExactly(TokenStatus.EXPIRED);
  }

  private List<TokenStatus> statuses(SessionActor actor) {
    return world
        .the(ListCliTokens.class)
        .of(actor, PageRequest.first(10))
        .map(ListCliTokens.Listed::status)
        .items();
  }

  @Test
  void tokensAreRevokedAfterAChangeOnlyIfNeitherIsRefused() {
    IssuedToken issued = world.mint(jwt, null);
    String id = issued.token().id().value();
    SessionActor owner = world.signedIn(Role.OWNER);
    RevokeCliToken revoke = world.the(RevokeCliToken.class);
    AtomicInteger changes = new AtomicInteger();

    assertRefused(
        Reason.NOT_FOUND,
        () -> revoke.revokeAfter(owner, List.of(id, "0".repeat(32)), changes::incrementAndGet));
    assertRefused(
        Reason.LAST_OWNER,
        () ->
            revoke.revokeAfter(
                owner,
                List.of(id),
                () -> {
                  throw Reason.LAST_OWNER.because("No.");
                }));
    assertThat(changes).hasValue(0);
    assertThat(world.actor(issued.text()).id()).isEqualTo(issued.token().id().actorId());

    revoke.revokeAfter(owner, List.of(id), changes::incrementAndGet);

    assertThat(changes).hasValue(1);
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(issued.text()));
  }
}
