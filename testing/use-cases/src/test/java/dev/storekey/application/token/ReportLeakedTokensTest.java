package dev.storekey.application.token;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ReportLeakedTokensTest {
  private int lookupsLeft = 2;
  private final RateLimiter budget =
      new RateLimiter() {
        @Override
        public <T> T attempt(String caller, Supplier<T> attempt, Predicate<T> failed) {
          return attempt.get();
        }

        @Override
        public void count(String caller, int perMinute) {
          if (lookupsLeft-- <= 0) {
            throw Reason.RATE_LIMITED.because("Spent.");
          }
        }
      };
  private final World world = new World(new MemoryStore(), budget);
  private final Secret jwt = world.logIn(world.join(Role.OWNER));
  private final Secret early = world.mint(jwt, ShopSet.ALL).text();
  private final Secret late = world.mint(jwt, ShopSet.ALL).text();

  private static Secret madeUp() {
    return TokenText.generate(Samples.ENTROPY).whole();
  }

  private void report(Secret... found) {
    world.the(ReportLeakedTokens.class).report(List.of(found), Samples.DEVICE);
  }

  @Test
  void aReportStopsWhenItsAddressHasSpentItsLookupsAndSaysHowFarItGot() {
    assertThat(
            assertRefused(
                    Reason.RATE_LIMITED, () -> report(madeUp(), early, madeUp(), madeUp(), late))
                .extensions())
        .containsEntry("examined", 4L);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(early));
    assertThat(world.actor(late).display()).contains("ci");
  }

  @Test
  void genuineTokensRepeatsAndMalformedTextAreFree() {
    lookupsLeft = 0;

    report(new Secret("junk"), early, early, new Secret(" " + late.reveal() + "\n"));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(late));
  }
}
