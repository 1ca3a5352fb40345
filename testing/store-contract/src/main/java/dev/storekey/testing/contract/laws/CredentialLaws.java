package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Grantor;
import dev.storekey.domain.token.TokenRequest;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** The laws of credentials, over random histories, through the use cases, on the store. */
public interface CredentialLaws extends StoreUnderTest {

  /**
   * Nothing widens, rights follow the person, revocation is immediate, and expiry is checked on
   * read. After every step, each credential made so far must do just what a simple model says.
   */
  @Property(seed = "1")
  @Tag("long")
  default void everyCredentialDoesJustWhatItsHistoryAllows(
      @ForAll("histories") List<History.Step> steps) {
    History history = new History(new World(store()));
    for (History.Step step : steps) {
      history.take(step);
      history.checkEveryCredential();
    }
  }

  @Provide
  default Arbitrary<List<History.Step>> histories() {
    Arbitrary<Integer> choice =
        Arbitraries.integers().between(0, 255).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(Arbitraries.of(History.Move.class), choice, choice)
        .as(History.Step::new)
        .list()
        .ofMinSize(10)
        .ofMaxSize(25);
  }

  @Test
  default void aClientSelectsAmongItsOwnAccountsAndShopsAndAssertsNothing() {
    World world = new World(store());
    Account foreign = world.newAccount();
    ShopDomain foreignShop = world.addShop(foreign, Samples.domain());
    Identity owner = world.join(Role.OWNER);
    Secret jwt = world.logIn(owner);

    assertRefused(Reason.NOT_A_MEMBER, () -> world.logIn(owner, foreign));
    assertRefused(
        Reason.NOT_A_MEMBER,
        () -> world.the(SwitchAccount.class).to(world.session(jwt), foreign.id(), Samples.DEVICE));
    assertRefused(Reason.SHOP_NOT_OWNED, () -> world.check(jwt, foreignShop));
    assertRefused(Reason.SHOP_NOT_OWNED, () -> world.mint(jwt, ShopSet.only(foreignShop)));
    assertThat(world.actor(jwt).tenant()).isEqualTo(world.account.tenant());
  }

  @Test
  default void anOutageOfTheProviderBlocksSigningInAndNothingElse() {
    World world = new World(store());
    Identity member = world.join(Role.MEMBER);
    Secret jwt = world.logIn(member);

    world.provider.goDown();

    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> world.logIn(member));
    Secret renewed = world.the(RenewSession.class).renew(world.session(jwt), null).jwt();
    Secret token = world.mint(renewed, ShopSet.ALL).text();
    assertThat(world.check(token, world.shop, SETTINGS_READ).tenant())
        .isEqualTo(world.account.tenant());
  }

  @Test
  default void aStoredScopeOrRoleThatIsUnknownFailsTheCredential() {
    World world = new World(store());
    Identity member = world.join(Role.MEMBER);
    Secret jwt = world.logIn(member);
    Set<Scope> scopes = Set.of(SETTINGS_READ, new Scope("orders:read"));
    SessionActor ofAnotherRegistry =
        new SessionActor(
            world.session(jwt).login(),
            null,
            world.account.tenant(),
            new Grant(world.account.id(), scopes, ShopSet.ALL),
            WorkspaceRules.DEFAULT);
    TokenText text = TokenText.generate(Samples.ENTROPY);
    TokenRequest request = new TokenRequest("old", scopes, ShopSet.ALL, Duration.ofDays(1));
    store()
        .cliTokens()
        .add(
            CliToken.mint(
                world.account.tenant(),
                TokenTerms.givenBy(Grantor.of(ofAnotherRegistry), request),
                text,
                world.clock.instant()));

    assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(text.whole()));

    memberships().put(Samples.membership(world.account, member, Role.UNKNOWN));
    assertRefused(Reason.UNKNOWN_ROLE, () -> world.actor(jwt));
    assertRefused(Reason.UNKNOWN_ROLE, () -> world.logIn(member));
  }
}
