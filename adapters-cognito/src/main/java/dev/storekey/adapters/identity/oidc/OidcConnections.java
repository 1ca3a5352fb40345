package dev.storekey.adapters.identity.oidc;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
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
  private final Cache<Client, Provider> providers =
      Caffeine.newBuilder().maximumSize(CONNECTIONS_KEPT).build();

  private record Client(ConnectionId connection, String clientId) {}

  private record Provider(Discovery discovery, OidcProvider tokens) {}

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
    Upstream provider = upstreamOf(client);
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
        .request(attempt, SCOPE)
        .loginHint(hint == null ? null : hint.value())
        .build()
        .toURI();
  }

  @Override
  public SignedIn finish(
      SsoConnection connection,
      @Nullable Secret clientSecret,
      CodeFlow.Attempt attempt,
      Secret code) {
    SignOnTokens tokens = flowOf(connection, clientSecret).complete(attempt, code);
    return new SignedIn(
        cachedFor(connection)
            .tokens()
            .claimsOf(tokens.idToken(), tokens.accessToken(), connection.client().subjectClaim()),
        tokens.idToken());
  }

  @Override
  public Claims verifyLogin(SsoConnection connection, Secret idToken) {
    return cachedFor(connection)
        .tokens()
        .claimsOf(idToken, null, connection.client().subjectClaim());
  }

  @Override
  public LogoutNotice verifyLogout(SsoConnection connection, Secret logoutToken) {
    return cachedFor(connection).tokens().logoutTokens().verify(logoutToken);
  }

  @Override
  public Optional<URI> logoutAddress(SsoConnection connection, @Nullable Secret idToken) {
    return new OidcLogout(cachedFor(connection).discovery(), connection.client().clientId(), null)
        .address(idToken);
  }

  private static Upstream upstreamOf(OidcClient client) {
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
    Discovery discovery = cachedFor(connection).discovery();
    String clientId = connection.client().clientId();
    return new OidcCodeFlow(
        discovery::authorizationEndpoint,
        new TokenEndpoint(
            discovery,
            upstreamOf(connection.client()),
            clientId,
            clientSecret,
            connection.client().authentication()),
        clientId,
        publicUrl.resolve(connection.callbackPath()),
        NonceMark.NONE);
  }

  /** A connection's issuer cannot change, so what is cached never goes out of date. */
  private Provider cachedFor(SsoConnection connection) {
    OidcClient client = connection.client();
    return providers.get(
        new Client(connection.id(), client.clientId()), any -> adaptersFor(client));
  }

  private Provider adaptersFor(OidcClient client) {
    Upstream provider = upstreamOf(client);
    Discovery discovery = new Discovery(client.issuer(), provider, Advice.CONNECTION);
    CachedJwks keys = discovery.newKeyCache(clock);
    UserInfo userInfo = new UserInfo(discovery, provider);
    return new Provider(
        discovery,
        new OidcProvider(
            client.issuer(), client.clientId(), List.of(), keys, userInfo, NonceMark.NONE, clock));
  }
}
