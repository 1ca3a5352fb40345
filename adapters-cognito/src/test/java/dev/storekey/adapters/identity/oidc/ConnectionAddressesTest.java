package dev.storekey.adapters.identity.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.StandInProvider;
import java.net.URI;
import java.time.InstantSource;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The issuer is at 127.0.0.1, and its discovery document names a server at localhost. */
class ConnectionAddressesTest {
  @AutoClose private final StandInProvider provider = new StandInProvider();
  @AutoClose private final StubServer internal = new StubServer();

  private final OidcConnections connections =
      new OidcConnections(URI.create("https://auth.test"), InstantSource.system());
  private final OidcClient client =
      new OidcClient(provider.server.url(), StandInProvider.CLIENT_ID, null, null, "sub");

  @ParameterizedTest
  @ValueSource(strings = {"jwks_uri", "token_endpoint", "userinfo_endpoint"})
  void aProviderThatNamesAnInternalAddressCannotBeConnected(String endpoint) {
    pointInwards(endpoint);

    assertThatThrownBy(() -> connections.discover(client))
        .hasMessageContaining(endpoint + " is neither on the issuer's own host nor at a public");
    assertThat(internal.requests).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"jwks_uri", "token_endpoint"})
  void anInternalAddressThatItNamesLaterIsNotCalled(String endpoint) {
    connections.discover(client);
    pointInwards(endpoint);

    assertThatThrownBy(this::signIn).hasMessageContaining("names the host localhost");
    assertThat(internal.requests).isEmpty();
  }

  @Test
  void anInternalUserInfoAddressCostsOnlyTheEmail() {
    pointInwards("userinfo_endpoint");

    assertThat(signIn().subject()).isEqualTo("ada");
    assertThat(internal.requests).isEmpty();
  }

  private void pointInwards(String endpoint) {
    provider.discovery.put(endpoint, "http://localhost:" + internal.uri("").getPort() + "/admin");
  }

  private ConnectionProviders.Claims signIn() {
    SsoConnection connection =
        new SsoConnection(
            new ConnectionId("a".repeat(32)),
            new AccountId("acme"),
            client,
            Callback.SHARED,
            new SsoConnection.Terms(Set.of(), null, /* enforced= */ false),
            null,
            1);
    return connections
        .finish(
            connection,
            new Secret(StandInProvider.CLIENT_SECRET),
            new CodeFlow.Attempt("state", "nonce", new Secret("v".repeat(43))),
            new Secret("for-nonce"))
        .claims();
  }
}
