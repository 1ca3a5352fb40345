package dev.storekey.adapters.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeClock;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocalProviderTest {
  private final LocalProvider provider =
      new LocalProvider(URI.create("http://127.0.0.1:8080"), new FakeClock());

  @Test
  void aDemoUserSignsInHoweverTheyTypeTheirAddress() throws ParseException {
    ProviderTokens tokens =
        ((PasswordSignIn.Passed)
                provider.signIn(" Owner@ACME.test ", new Secret(DemoData.PASSWORD)))
            .tokens();

    assertThat(SignedJWT.parse(tokens.idToken().reveal()).getJWTClaimsSet().getClaims())
        .containsEntry("email", "owner@acme.test")
        .containsEntry("iss", "http://127.0.0.1:8080/dev/idp");
    assertThat(provider.jwks()).doesNotContain("\"d\"");
  }

  @Test
  void aWrongPasswordAndAnUnknownPersonAreRefusedAlike() {
    for (String password :
        List.of("", "storekey-Demo", DemoData.PASSWORD + "\0", "x".repeat(1000))) {
      assertThat(provider.signIn("owner@acme.test", new Secret(password)))
          .isEqualTo(new PasswordSignIn.Failed());
    }
    assertThat(provider.signIn("nobody@acme.test", new Secret(DemoData.PASSWORD)))
        .isEqualTo(new PasswordSignIn.Failed());
  }

  @Test
  void seedingAgainDoesNotUndoAChange() {
    Store store = new MemoryStore();
    DemoData.Person merch = DemoData.PEOPLE.get(2);
    assertThat(DemoData.isIn(store)).isFalse();
    DemoData.seed(store, Samples.ENTROPY, Samples.NOW);
    assertThat(Samples.membershipsIn(store).remove(merch.account(), merch.id(), Samples.NOW))
        .isTrue();

    DemoData.seed(store, Samples.ENTROPY, Samples.NOW);

    assertThat(DemoData.isIn(store)).isTrue();
    assertThat(Samples.membershipsIn(store).of(merch.id())).isEmpty();
  }

  @Test
  void aStoreWithAccountsOfItsOwnIsNotSeeded() {
    Store store = new World().store;

    DemoData.seed(store, Samples.ENTROPY, Samples.NOW);

    assertThat(DemoData.isIn(store)).isFalse();
  }
}
