package dev.storekey.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.KeepFor;
import dev.storekey.application.testing.Samples;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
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
    assertThat(store().legacyUsage().of(permit)).hasSize(1);
    store().sweep(Samples.NOW.plus(KeepFor.LEGACY_USE).plusMillis(1));
    assertThat(store().legacyUsage().of(permit)).isEmpty();
  }
}
