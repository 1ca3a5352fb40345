package dev.storekey.application.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignOutAtProviderTest {
  private static final URI PLAIN = URI.create("https://id.test/logout");
  private static final URI HINTED = URI.create(PLAIN + "?hint=the-id-token");
  private static final Secret ID_TOKEN = new Secret("the-id-token");

  private final World world =
      new World(
          new MemoryStore(),
          (ProviderLogout)
              hint ->
                  Optional.of(hint == null ? PLAIN : URI.create(PLAIN + "?hint=" + hint.reveal())));
  private final SignOutAtProvider signOut = world.the(SignOutAtProvider.class);
  private final Identified ada = afterATrip(Samples.person());

  private static Identified afterATrip(Identity person) {
    return new Identified(person, null, null, null, ID_TOKEN);
  }

  private Optional<URI> addressWith(SignOutAtProvider.Key key) {
    return signOut.addressFor(ada.user(), List.of(new Secret("another"), key.text()));
  }

  @Test
  void theHintIsGivenOnceAndOnlyForItsOwnKey() {
    SignOutAtProvider.Key key = signOut.remember(ada, false).orElseThrow();

    assertThat(signOut.addressFor(ada.user(), List.of(new Secret("another")))).contains(PLAIN);
    assertThat(addressWith(key)).contains(HINTED);
    assertThat(addressWith(key)).contains(PLAIN);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 90"})
  void theHintIsKeptForAsLongAsTheSignInCanLast(boolean forApp, int days) {
    SignOutAtProvider.Key first = signOut.remember(ada, forApp).orElseThrow();
    SignOutAtProvider.Key second = signOut.remember(ada, forApp).orElseThrow();

    world.clock.advance(Duration.ofDays(days));
    assertThat(addressWith(first)).contains(HINTED);
    world.clock.advance(SessionLifetimes.TICKET);
    assertThat(addressWith(second)).contains(PLAIN);
    assertThat(second.lifetime()).hasMinutes(days * 24L * 60 + 5);
  }

  @Test
  void anAppSignsACompanysPersonOutAtTheirOwnProviderAndNoProviderGetsAnothersToken() {
    Company acme = new Company(world, "MEMBER");
    Identified bo = afterATrip(acme.person("bo"));
    Supplier<List<Secret>> bosKey = () -> List.of(signOut.remember(bo, true).orElseThrow().text());

    assertThat(signOut.remember(bo, false)).isEmpty();
    assertThat(signOut.addressFor(bo.user(), bosKey.get()))
        .contains(URI.create(acme.issuer + "/logout?hint=the-id-token"));
    assertThat(signOut.addressFor(null, bosKey.get())).contains(PLAIN);
    assertThat(
            signOut.addressFor(
                bo.user(), List.of(signOut.remember(ada, true).orElseThrow().text())))
        .contains(URI.create(acme.issuer + "/logout"));
  }

  @Test
  void nothingIsKeptForAProviderWithNoSignOutPageOrForALoginWithNoTrip() {
    assertThat(
            new World(new MemoryStore(), ProviderLogout.NONE)
                .the(SignOutAtProvider.class)
                .remember(ada, true))
        .isEmpty();
    assertThat(signOut.remember(new Identified(Samples.person(), null, null, null, null), true))
        .isEmpty();
  }
}
