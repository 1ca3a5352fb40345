package dev.storekey.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.KeepFor;
import dev.storekey.application.testing.Samples;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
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

    store().sweep(token.expiresAt().plus(KeepFor.TOKENS).plusMillis(1));

    assertThat(store().sessions().find(session.id())).isEmpty();
    assertThat(store().cliTokens().find(token.id())).isEmpty();
  }
}
