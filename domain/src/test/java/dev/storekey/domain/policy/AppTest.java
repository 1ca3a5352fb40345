package dev.storekey.domain.policy;

import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AppTest {
  private static final ClientId ID = new ClientId("https://planner.test/client.json");
  private static final String BACK = "https://planner.test/back";
  private static final App.Keys AT_AN_ADDRESS =
      new App.Keys(URI.create("https://planner.test/keys"), null);

  private static App.Description described(App.Keys keys, String... methods) {
    return new App.Description(ID.value(), "Planner", List.of(BACK), List.of(methods), keys);
  }

  private static App returningTo(List<String> addresses) {
    return new App(ID, " ", addresses.stream().map(RedirectUri::parse).toList(), null, null, true);
  }

  @Test
  void aDocumentDescribesAPublicAppOrOneThatSigns() {
    assertThat(App.documented(ID, described(null)).isPublic()).isTrue();
    assertThat(App.documented(ID, described(null, App.NO_PROOF)).isPublic()).isTrue();
    assertThat(App.documented(ID, described(AT_AN_ADDRESS, App.BY_SIGNATURE)).isPublic()).isFalse();
    assertRefused(
        Reason.INVALID_CLIENT_METADATA,
        () -> App.documented(ID, described(null, App.BY_SIGNATURE)));
    assertRefused(
        Reason.INVALID_CLIENT_METADATA,
        () -> App.documented(ID, described(AT_AN_ADDRESS, "client_secret_post")));
    assertRefused(
        Reason.INVALID_CLIENT_METADATA,
        () -> App.documented(new ClientId("https://other.test/client.json"), described(null)));
  }

  @Test
  void anAppThatRegistersIsPublicOrHasASecretOrKeysAtAnAddress() {
    assertThat(App.registered(ID, described(null), App.NO_PROOF, null).isPublic()).isTrue();
    assertThat(
            App.registered(ID, described(null), "client_secret_post", new Secret("s").hash())
                .isPublic())
        .isFalse();
    assertThat(App.registered(ID, described(AT_AN_ADDRESS), App.BY_SIGNATURE, null).keys())
        .isEqualTo(AT_AN_ADDRESS);
    assertRefused(
        Reason.INVALID_CLIENT_METADATA,
        () -> App.registered(ID, described(new App.Keys(null, "{}")), App.BY_SIGNATURE, null));
    assertRefused(
        Reason.INVALID_CLIENT_METADATA,
        () -> App.registered(ID, described(AT_AN_ADDRESS), "tls_client_auth", null));
  }

  @Test
  void aRequestMayLeaveOutTheAddressOnlyOfAnAppThatHasOne() {
    assertThat(returningTo(List.of(BACK)).redirectFor(null).text()).isEqualTo(BACK);
    assertInvalid("redirect_uri", () -> returningTo(List.of(BACK, BACK + "2")).redirectFor(null));
  }

  @Test
  void anAppHasUpToTenAddressesAndIsNamedByTheFirstIfNeedBe() {
    String longest = BACK + "x".repeat(150 - BACK.length());

    assertThat(returningTo(Collections.nCopies(10, longest)).name()).isEqualTo("planner.test");
    assertRefused(
        Reason.INVALID_REDIRECT_URI, () -> returningTo(Collections.nCopies(10, longest + "x")));
    assertRefused(Reason.INVALID_REDIRECT_URI, () -> returningTo(Collections.nCopies(11, BACK)));
  }

  @Test
  void anIdThatIsAnAddressHasOnePlainSpelling() {
    assertThat(Stream.of(ID.value(), "http://localhost/c", "planner"))
        .map(id -> new ClientId(id).isAddress())
        .containsExactly(true, true, false);
    assertThat(ID.address()).hasToString(ID.value());
    for (String odd : List.of("/", "/a/./b", "/a/%2e%2e/b")) {
      assertInvalid("client_id", () -> new ClientId("https://planner.test" + odd).address());
    }
  }

  @Test
  void aPolicyListsEachAppOnceAndAThousandAtMost() {
    AppPolicy one = AppPolicy.NONE.withApp(ID, null);
    AppPolicy full =
        IntStream.range(1, 1000)
            .boxed()
            .reduce(one, (some, n) -> some.withApp(new ClientId("app" + n), null), (a, b) -> b);

    assertThat(one.lists(ID)).isTrue();
    assertThat(AppPolicy.NONE.lists(ID)).isFalse();
    assertInvalid("client_id", () -> one.withApp(ID, null));
    assertInvalid("client_id", () -> one.withApp(new ClientId(ClientId.COMMAND_LINE), null));
    assertInvalid("client_id", () -> full.withApp(new ClientId("another"), null));
  }
}
