package dev.storekey.domain.legacy;

import static dev.storekey.domain.legacy.LegacyMode.ALLOW;
import static dev.storekey.domain.legacy.LegacyMode.DENY;
import static dev.storekey.domain.legacy.LegacyMode.WARN;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatchetTest {
  @ParameterizedTest
  @CsvSource({
    ",ALLOW,ALLOW,ALLOW,ALLOW",
    ",DENY,WARN,ALLOW,DENY",
    ",ALLOW,WARN,ALLOW,WARN",
    ",WARN,ALLOW,DENY,DENY",
    "ALLOW,DENY,DENY,DENY,ALLOW"
  })
  void theStrictestModeHoldsUnlessItIsOverridden(
      LegacyMode override,
      LegacyMode global,
      LegacyMode service,
      LegacyMode owner,
      LegacyMode inForce) {
    assertThat(new Ratchet(override, global, new AccountModes(service, owner)).mode())
        .isEqualTo(inForce);
  }

  @Test
  void anOwnerCanUndoTheirOwnModeAndNotThePlatforms() {
    Ratchet ratchet = new Ratchet(null, ALLOW, new AccountModes(WARN, DENY));
    ratchet.requireOpenToOwner(WARN);
    assertThat(
            assertRefused(Reason.MANAGED_EXTERNALLY, () -> ratchet.requireOpenToOwner(ALLOW))
                .detail())
        .contains("to warn");
  }

  @Test
  void modesAndKeyScopesAreNamedInLowerCase() {
    assertThat(Stream.of("allow", "warn", "deny").map(LegacyMode::parse))
        .containsExactly(ALLOW, WARN, DENY);
    assertThat(Stream.of("read", "read_write", "admin").map(KeyScope::parse))
        .containsExactly(KeyScope.values());
    assertInvalid("mode", () -> LegacyMode.parse("DENY"));
    assertInvalid("scope", () -> KeyScope.parse("write"));
  }
}
