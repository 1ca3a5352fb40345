package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.TokenUsage;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Race;
import dev.storekey.testing.World;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TokenUsageTest {

  private final MemoryStore store = new MemoryStore();

  /** How many tokens each write had. */
  private final List<Integer> writes = new ArrayList<>();

  private boolean down;

  private final TokenUsage usage =
      new TokenUsage(
          (CliTokens)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {CliTokens.class},
                  (proxy, method, arguments) -> {
                    if (down) {
                      throw Store.unavailable(new IOException());
                    }
                    if (method.getName().equals("recordUses")) {
                      writes.add(((Map<?, ?>) arguments[0]).size());
                    }
                    return method.invoke(store.cliTokens(), arguments);
                  }));

  private final World world = new World(store, usage);
  private final Secret jwt = world.logIn(world.join(Role.OWNER));
  private final IssuedToken issued = world.mint(jwt, null);

  @Test
  void aHundredUsesAtOnceCauseOneWriteAndNoneOnTheRequestsThread() {
    Race.of(100, i -> world.actor(issued.text()).require(SETTINGS_READ));
    assertThat(writes).isEmpty();

    usage.flush();

    assertThat(writes).containsExactly(1);
    assertThat(stored().lastUsedAt()).isEqualTo(world.clock.instant());
    assertThat(stored().observed().scopes()).containsExactly(SETTINGS_READ);
  }

  @Test
  void aUseThatIsNoNewsIsNotWrittenUntilAnHourHasPassed() {
    useAndFlush();
    world.clock.advance(Duration.ofMinutes(59));
    useAndFlush();
    assertThat(writes).hasSize(1);

    world.clock.advance(Duration.ofMinutes(1));
    useAndFlush();

    assertThat(stored().lastUsedAt()).isEqualTo(world.clock.instant());
  }

  @Test
  void aUseThatCouldNotBeWrittenIsKeptAndCountsMeanwhile() {
    usage.note(issued.token().id(), Set.of(SETTINGS_READ), world.shop);
    world.actor(issued.text());
    down = true;
    assertRefused(Reason.STORE_UNAVAILABLE, usage::flush);
    down = false;
    CliToken meanwhile = usage.find(issued.token().id()).orElseThrow();

    usage.flush();
    usage.flush();

    assertThat(writes).containsExactly(1);
    assertThat(stored()).isEqualTo(meanwhile);
    assertThat(stored().observed().shops()).containsExactly(world.shop);
    assertThat(stored().lastUsedAt()).isEqualTo(world.clock.instant());
  }

  @Test
  void theFirstUsesOfManyTokensAreWrittenAHundredAtATime() {
    for (int i = 0; i < 150; i++) {
      world.actor(world.mint(jwt, null).text());
    }

    usage.flush();

    assertThat(writes).containsExactly(100, 50);
  }

  private void useAndFlush() {
    world.actor(issued.text()).require(SETTINGS_READ);
    usage.flush();
  }

  private CliToken stored() {
    return store.cliTokens().find(issued.token().id()).orElseThrow();
  }
}
