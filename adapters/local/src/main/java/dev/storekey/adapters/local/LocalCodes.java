package dev.storekey.adapters.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.util.Base64URL;
import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The local provider's authorisation code flow. It holds the requests that are waiting for a login,
 * and the codes issued for completed logins.
 */
public final class LocalCodes implements CodeExchange {
  private static final Duration LIFETIME = Duration.ofMinutes(10);

  private final Map<String, Request> waiting = new ConcurrentHashMap<>();
  private final Map<String, Approved> approved = new ConcurrentHashMap<>();
  private final LocalProvider provider;
  private final String redirectUri;
  private final InstantSource clock;

  private record Request(String state, String nonce, String challenge, Instant expiresAt) {}

  private record Approved(Request request, ProviderTokens tokens) {}

  /** {@code redirectUri} is the only address that a code is ever sent to. */
  public LocalCodes(LocalProvider provider, URI redirectUri, InstantSource clock) {
    this.provider = provider;
    this.redirectUri = redirectUri.toString();
    this.clock = clock;
  }

  public URI authorizationEndpoint() {
    return URI.create(provider.issuer() + "/authorize");
  }

  /** Records an authorisation request, and returns the id that {@link #approve} takes. */
  String await(String state, String nonce, String challenge) {
    waiting.values().removeIf(this::hasExpired);
    approved.values().removeIf(each -> hasExpired(each.request()));
    String id = UUID.randomUUID().toString();
    waiting.put(id, new Request(state, nonce, challenge, clock.instant().plus(LIFETIME)));
    return id;
  }

  /**
   * Checks the password and returns the redirect to the client: with a code, or with an error if
   * the request is unknown. Returns empty if the email or password is wrong.
   */
  Optional<URI> approve(String id, String email, Secret password) {
    Request request = waiting.get(id);
    if (request == null) {
      return Optional.of(URI.create(redirectUri + "?error=access_denied"));
    }
    return provider
        .tokensFor(email, password, request.nonce())
        .map(
            tokens -> {
              String code = UUID.randomUUID().toString();
              waiting.remove(id);
              approved.put(code, new Approved(request, tokens));
              return URI.create(
                  redirectUri
                      + "?code="
                      + code
                      + "&state="
                      + URLEncoder.encode(request.state(), UTF_8));
            });
  }

  @Override
  public ProviderTokens redeem(Secret code, String presentedRedirectUri, Secret verifier) {
    String challenge = Base64URL.encode(Sha256.of(verifier.reveal())).toString();
    return Optional.ofNullable(approved.remove(code.reveal()))
        .filter(
            each ->
                !hasExpired(each.request())
                    && each.request().challenge().equals(challenge)
                    && redirectUri.equals(presentedRedirectUri))
        .map(Approved::tokens)
        .orElseThrow(ProviderError::unexplained);
  }

  private boolean hasExpired(Request request) {
    return !clock.instant().isBefore(request.expiresAt());
  }
}
