package dev.storekey.application.revocation;

import static dev.storekey.testing.Refusals.assertRefused;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.fake.FakeClock;
import org.junit.jupiter.api.Test;

class ProviderLogoutsTest {
  private static final String ISSUER = "https://id.test";

  private final Meanwhile meanwhile = new Meanwhile();
  private final ProviderLogouts logouts =
      new ProviderLogouts(
          meanwhile.watching(ExpiringValues.class, new MemoryStore().expiringValues()),
          new FakeClock());

  private void logOutAt(int second) {
    logouts.record(null, new LogoutNotice(ISSUER, "ada", null, Samples.NOW.plusSeconds(second)));
  }

  private void signInAt(int second) {
    logouts.requireNoneSince(
        null,
        new ProviderSignIn(
            new ProviderSession(ISSUER, "ada", null), Samples.NOW.plusSeconds(second)));
  }

  @Test
  void theLatestLogoutHoldsInWhateverOrderTheyArrive() {
    meanwhile.before("replace", () -> logOutAt(1));
    logOutAt(3);
    logOutAt(2);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> signInAt(3));
    signInAt(4);
  }
}
