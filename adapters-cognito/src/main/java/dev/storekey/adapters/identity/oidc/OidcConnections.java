package dev.storekey.adapters.identity.oidc;

import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.application.concurrent.RecentlyUsed;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Accounts' own OpenID Connect providers. Each connection has its own discovery document and keys,
 * and its own lock on fetching them, so a provider that is slow holds up only its own people.
 */
public final class OidcConnections implements ConnectionProviders {
  private static final int CONNECTIONS_KEPT = 2000;

  /** Entra gives {@code oid} only for {@code profile}. */
  private static final String SCOPE = "openid email profile";

  /**
   * The addresses in a discovery document that Storekey itself calls. A browser visits the rest.
   */
  private static final List<String> CALLED_ENDPOINTS =
      List.of("jwks_uri", "token_endpoint", "userinfo_endpoint");

  private final URI publicUrl;
  private final InstantSource clock;
  private final RecentlyUsed<Client, Known> known = new RecentlyUsed<>(CONNECTIONS_KEPT);

  private record Client(ConnectionId connection, String clientId) {}

  private record Known(Discovery discovery, OidcProvider tokens) {}

  public OidcConnections(URI publicUrl, InstantSource clock) {
    this.publicUrl = publicUrl;
    this.clock = clock;
  }

  @Override
  public Optional<Label> labelOf(Secret token) {
    return IssuerJwts.labelOf(token);
  }

  @Override
  public Callback discover(OidcClient client) {
    Upstream provider = providerOf(client);
    Discovery discovery = new Discovery(client.issuer(), provider, Advice.CONNECTION);
    discovery.endpoint("jwks_uri");
    discovery
        .issuerMismatch()
        .ifPresent(
            mismatch -> {
              throw Refusal.invalid(
                  "issuer", "must be the provider's own name for itself: its " + mismatch);
            });
    new ProviderProbe(discovery, provider, null).requireCodeFlow();
    requireCallableEndpoints(discovery, provider);
    return Callback.forProvider(client, discovery.sendsIssuer());
  }

  @Override
  public URI begin(SsoConnection connection, CodeFlow.Attempt attempt, @Nullable Email hint) {
    return flowOf(connection, null)
        .begin(attempt, SCOPE, "login_hint", hint == null ? null : hint.value());
  }

  @Override
  public Claims finish(
      SsoConnection connection,
      @Nullable Secret clientSecret,
      CodeFlow.Attempt attempt,
      Secret code) {
    SignOnTokens tokens = flowOf(connection, clientSecret).complete(attempt, code);
    return knownOf(connection)
        .tokens()
        .claimsOf(tokens.idToken(), tokens.accessToken(), connection.client().subjectClaim());
  }

  @Override
  public Claims verifyLogin(SsoConnection connection, Secret idToken) {
    return knownOf(connection).tokens().claimsOf(idToken, null, connection.client().subjectClaim());
  }

  @Override
  public LogoutNotice verifyLogout(SsoConnection connection, Secret logoutToken) {
    return knownOf(connection).tokens().logoutTokens().verify(logoutToken);
  }

  private static Upstream providerOf(OidcClient client) {
    return Upstream.ofCustomer("The workspace's identity provider", URI.create(client.issuer()));
  }

  /** Tells the platform now of an address that would be refused at somebody's sign-in. */
  private static void requireCallableEndpoints(Discovery discovery, Upstream provider) {
    for (String name : CALLED_ENDPOINTS) {
      if (discovery.optionalEndpoint(name).filter(provider::forbids).isPresent()) {
        throw Refusal.invalid(
            "issuer",
            "has a discovery document whose "
                + name
                + " is neither on the issuer's own host nor at a public address");
      }
    }
  }

  private OidcCodeFlow flowOf(SsoConnection connection, @Nullable Secret clientSecret) {
    Discovery discovery = knownOf(connection).discovery();
    String clientId = connection.client().clientId();
    return new OidcCodeFlow(
        discovery::authorizationEndpoint,
        new TokenEndpoint(
            discovery,
            providerOf(connection.client()),
            clientId,
            clientSecret,
            connection.client().authentication()),
        clientId,
        publicUrl.resolve(connection.callbackPath()));
  }

  /**
   * It fetches nothing, so the lock is never held for long. A connection's issuer cannot change.
   */
  private synchronized Known knownOf(SsoConnection connection) {
    OidcClient client = connection.client();
    Client key = new Client(connection.id(), client.clientId());
    return known
        .get(key)
        .orElseGet(
            () -> {
              Upstream provider = providerOf(client);
              Discovery discovery = new Discovery(client.issuer(), provider, Advice.CONNECTION);
              CachedJwks keys =
                  new CachedJwks(() -> provider.get(discovery.endpoint("jwks_uri")), clock);
              Known made =
                  new Known(
                      discovery,
                      new OidcProvider(
                          client.issuer(),
                          client.clientId(),
                          keys,
                          new UserInfo(discovery, provider),
                          NonceMark.NONE,
                          clock));
              known.put(key, made);
              return made;
            });
  }
}
