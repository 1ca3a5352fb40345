package dev.storekey.application.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SignOutAtProviderTest {
  private static final SignOnTokens TOKENS =
      new SignOnTokens(new ProviderTokens(new Secret("access"), new Secret("the-id-token")), null);
  private static final URI PLAIN = URI.create("https://id.test/logout");
  private static final URI HINTED = URI.create(PLAIN + "?hint=the-id-token");

  private final World world =
      new World(
          new MemoryStore(),
          (ProviderLogout)
              hint ->
                  Optional.of(hint == null ? PLAIN : URI.create(PLAIN + "?hint=" + hint.reveal())));
  private final SignOutAtProvider signOut = world.the(SignOutAtProvider.class);

  @Test
  void theHintIsGivenOnceAndOnlyForItsOwnKey() {
    Secret key = signOut.remember(TOKENS).orElseThrow();

    assertThat(signOut.addressFor(List.of())).isEmpty();
    assertThat(signOut.addressFor(List.of(new Secret("another")))).contains(PLAIN);
    assertThat(signOut.addressFor(List.of(new Secret("another"), key))).contains(HINTED);
    assertThat(signOut.addressFor(List.of(key))).contains(PLAIN);
  }

  @Test
  void theHintIsKeptForAsLongAsTheSignInCanLast() {
    Secret first = signOut.remember(TOKENS).orElseThrow();
    Secret second = signOut.remember(TOKENS).orElseThrow();

    world.clock.advance(SessionLifetimes.DEFAULT.editor().cap());
    assertThat(signOut.addressFor(List.of(first))).contains(HINTED);
    world.clock.advance(StartConsoleSession.TICKET_LIFETIME);
    assertThat(signOut.addressFor(List.of(second))).contains(PLAIN);
    assertThat(signOut.keyLifetime()).hasMinutes(24 * 60 + 5);
  }

  @Test
  void nothingIsKeptForAProviderWithNoSignOutPage() {
    assertThat(
            new World(new MemoryStore(), ProviderLogout.NONE)
                .the(SignOutAtProvider.class)
                .remember(TOKENS))
        .isEmpty();
  }
}
