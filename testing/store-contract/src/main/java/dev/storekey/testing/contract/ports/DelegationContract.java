package dev.storekey.testing.contract.ports;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.Grantor;
import dev.storekey.domain.token.TokenRequest;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenUse;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The contracts of {@link DeviceLogins} and {@link Trusts}, and what {@link CliTokens} keeps for
 * rotation.
 */
public interface DelegationContract extends StoreUnderTest {
  @Test
  default void aDeviceLoginComesBackAsItWentInAndAdvancesOnceARevision() {
    Account account = storedAccount();
    SessionActor person = Samples.actor(account, storedMember(account));
    DeviceLogin.Ask ask =
        new DeviceLogin.Ask("a '✓", Set.of(SETTINGS_READ), ShopSet.ALL, account.id(), "::1", "");
    DeviceLogin login = DeviceLogin.begin(DeviceCode.generate(Samples.ENTROPY), ask, Samples.NOW);
    DeviceLogin approved =
        login
            .polledAt(Samples.NOW)
            .approvedOn(
                TokenTerms.givenBy(
                    Grantor.of(person),
                    new TokenRequest(
                        "b", ask.scopes(), ShopSet.only(Samples.domain()), Duration.ofDays(2))),
                account.tenant());
    DeviceLogins logins = store().deviceLogins();

    assertThat(logins.advanceTo(approved)).isFalse();
    assertThat(List.of(logins.add(login), logins.add(login))).containsExactly(true, false);
    assertThat(logins.find(login.id())).contains(login);
    assertThat(Race.of(RACERS, i -> logins.advanceTo(login.polledAt(Samples.NOW))))
        .containsOnlyOnce(true);
    assertThat(logins.advanceTo(approved)).isTrue();
    assertThat(logins.find(login.id())).contains(approved);
  }

  @Test
  default void anApprovalGivesOneTokenHoweverManyCollectIt() {
    Delegations ways = new Delegations(new World(store()));
    DeviceCode code = ways.ask(ShopSet.ALL, SETTINGS_READ);
    ways.approve(ways.world().signedIn(Role.MERCH), code, ShopSet.ALL, SETTINGS_READ);

    assertThat(Delegations.winnersOf(RACERS, () -> ways.poll(code))).isOne();
  }

  @Test
  default void aTrustIsItsAccountsAloneAndOnceRemovedIsGone() {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);
    SessionActor heir = world.signedIn(Role.OWNER);
    Trust trust =
        new Delegations(world)
            .trust(
                owner,
                List.of("project_id=1", "sub=a=b '✓"),
                ShopSet.only(world.shop),
                SETTINGS_READ);
    Trust adopted = trust.adoptedBy(heir, true);
    Account other = storedAccount();
    Trusts trusts = store().trusts();

    assertThat(trusts.of(world.account.id())).containsExactly(trust);
    assertThat(trusts.find(other.id(), trust.id())).isEmpty();
    assertThat(trusts.remove(Samples.actor(other, storedMember(other)).require(), trust.id()))
        .isFalse();
    assertThat(Race.of(RACERS, i -> trusts.handOver(adopted, trust.holder())))
        .containsOnlyOnce(true);
    assertThat(trusts.find(world.account.id(), trust.id())).contains(adopted);
    assertThat(Race.of(RACERS, i -> trusts.remove(owner.require(), trust.id())))
        .containsOnlyOnce(true);
    assertThat(trusts.handOver(trust, adopted.holder())).isFalse();
    assertThat(trusts.of(world.account.id())).isEmpty();
  }

  @Test
  default void aJobsTokenIsExchangedOnceHoweverManyTry() {
    Delegations ways = new Delegations(new World(store()));
    ways.trust(ways.world().signedIn(Role.OWNER), Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    Secret job = ways.job(Delegations.MAIN);
    CliToken other = ways.exchange(ways.job(Delegations.MAIN), null).token();

    assertThat(Delegations.winnersOf(RACERS, () -> ways.exchange(job, null))).isOne();
    assertThat(store().cliTokens().find(other.id())).contains(other);
  }

  @Test
  default void simultaneousRotationsLeaveOneLiveToken() {
    World world = new World(store());
    Secret jwt = world.logIn(world.join(Role.MEMBER));
    CliToken token = world.mint(jwt, null).token();

    assertThat(
            Delegations.winnersOf(
                RACERS,
                () ->
                    new Delegations(world).rotate(world.session(jwt), token, Duration.ZERO, false)))
        .isOne();
    assertThat(
            world
                .the(ListCliTokens.class)
                .of(world.session(jwt), PageRequest.first(100))
                .map(ListCliTokens.Listed::status)
                .items())
        .containsOnlyOnce(TokenStatus.ACTIVE);
  }

  @Test
  default void anOverlapOnlyShortensAndUseOnlyGrows() {
    Account account = storedAccount();
    CliToken token =
        Samples.token(Samples.actor(account, storedMember(account)), ShopSet.ALL, Samples.NOW);
    List<ShopDomain> shops = Stream.generate(Samples::domain).limit(RACERS).toList();
    Observed reading = new Observed(Set.of(SETTINGS_READ), Set.of());
    CliTokens tokens = store().cliTokens();

    tokens.recordUses(Map.of(token.id(), new TokenUse(null, reading)));
    assertThat(tokens.retire(token.id(), Samples.NOW)).isFalse();
    assertThat(tokens.add(token)).isTrue();
    assertThat(
            Race.of(
                RACERS,
                i -> {
                  Observed seen = reading.plus(new Observed(Set.of(), Set.of(shops.get(i))));
                  tokens.recordUses(Map.of(token.id(), new TokenUse(null, seen)));
                  return tokens.retire(token.id(), Samples.NOW.plusSeconds(i));
                }))
        .containsOnly(true);
    assertThat(tokens.find(token.id()))
        .contains(
            token
                .retiringAt(Samples.NOW)
                .after(new TokenUse(null, new Observed(reading.scopes(), Set.copyOf(shops)))));
    tokens.revoke(token.id(), Samples.NOW);
    assertThat(tokens.retire(token.id(), Samples.NOW.minusSeconds(1))).isFalse();
  }

  /** Nothing widens, over chains in which each credential comes from an earlier one. */
  @Property(seed = "7", tries = 30)
  @Tag("long")
  default void nothingWidens(@ForAll("chains") List<Chain.Step> steps) {
    Chain chain = new Chain(new World(store()));
    steps.forEach(chain::take);
  }

  @Provide
  default Arbitrary<List<Chain.Step>> chains() {
    Arbitrary<Integer> choice =
        Arbitraries.integers().between(0, 255).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(Arbitraries.of(Chain.Move.class), choice, choice, choice)
        .as(Chain.Step::new)
        .list()
        .ofMinSize(15)
        .ofMaxSize(25);
  }
}
