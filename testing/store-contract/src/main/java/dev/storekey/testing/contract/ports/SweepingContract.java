package dev.storekey.testing.contract.ports;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.CiIssuers;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import org.junit.jupiter.api.Test;

/** For a store that reclaims space when it is told to, rather than by a TTL of its own. */
public interface SweepingContract extends StoreUnderTest {

  @Test
  default void sweepingRemovesWhatLapsedLongAgo() {
    Account account = storedAccount();
    Membership member = storedMember(account);
    Session session = Samples.session(member);
    CliToken token = Samples.token(Samples.actor(account, member), ShopSet.ALL, Samples.NOW);
    store().sessions().add(session);
    store().cliTokens().add(token);

    LegacyKey key = new LegacyKey(new LegacyKeyId("old"), account.systemId(), KeyScope.READ);
    store().legacyUsage().add(LegacyUse.request(key, LegacyMode.ALLOW, Samples.NOW));

    store().sweep(token.expiresAt().plus(KeepFor.TOKENS).plusMillis(1));

    assertThat(store().sessions().find(session.id())).isEmpty();
    assertThat(store().cliTokens().find(token.id())).isEmpty();
    Permit permit = Samples.actor(account, member).requireOwner();
    assertThat(store().legacyUsage().ofAccount(permit.tenant().systemAccountId())).hasSize(1);
    store().sweep(Samples.NOW.plus(KeepFor.LEGACY_USE).plusMillis(1));
    assertThat(store().legacyUsage().ofAccount(permit.tenant().systemAccountId())).isEmpty();
  }

  @Test
  default void sweepingForgetsDeviceLoginsAndJobsOnlyOnceTheyCanNoLongerBeUsed() {
    Delegations ways = new Delegations(new World(store()));
    ways.trust(ways.world().signedIn(Role.OWNER), Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    Secret job = ways.job(Delegations.MAIN);
    CliToken token = ways.exchange(job, null).token();
    String login = ways.ask(ShopSet.ALL, SETTINGS_READ).userCode().loginId();

    store().sweep(token.expiresAt());
    assertThat(store().deviceLogins().find(login)).isPresent();
    assertThat(store().cliTokens().find(token.id())).isPresent();
    assertRefused(Reason.INVALID_REQUEST, () -> ways.exchange(job, null));

    store().sweep(token.expiresAt().plus(KeepFor.JOB_TOKENS).plusMillis(1));
    assertThat(store().deviceLogins().find(login)).isEmpty();
    assertThat(store().cliTokens().find(token.id())).isEmpty();
    assertThat(store().trusts().spend(ways.world().the(CiIssuers.class).verify(job))).isTrue();
  }
}
