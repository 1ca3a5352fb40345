package dev.storekey.domain.legacy;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReadKeyUseTest {
  private static ReadKeyUse use(String account, String key, Scope... scopes) {
    return new ReadKeyUse(
        new AccountId(account), new LegacyKeyId(key.repeat(20)), key, Set.of(scopes));
  }

  @Test
  void eachKeyThatWroteIsListedOnceByAccountWithWhatItLacks() {
    assertThat(
            ReadKeyUse.writesAmong(
                List.of(
                    use("globex", "1", SETTINGS_WRITE),
                    use("acme", "3", SETTINGS_READ, SETTINGS_WRITE),
                    use("acme", "3", SETTINGS_DEPLOY_LIVE),
                    use("acme", "2", SETTINGS_WRITE),
                    use("acme", "4", SETTINGS_READ))))
        .containsExactly(
            use("acme", "2", SETTINGS_WRITE),
            use("acme", "3", SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE),
            use("globex", "1", SETTINGS_WRITE));
  }
}
