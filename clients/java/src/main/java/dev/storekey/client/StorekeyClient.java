package dev.storekey.client;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Asks Storekey whether a request may go ahead. Make one, and share it. Nothing is cached, so a
 * revoked credential is refused at once.
 *
 * <pre>{@code
 * StorekeyClient storekey = StorekeyClient.create(URI.create("http://127.0.0.1:8080"));
 * Decision decision = storekey.check(authorization, Need.scopes("orders:write").onShop(shop));
 * if (decision instanceof Decision.Allowed allowed) {
 *   createOrder(allowed.caller().accountId(), shop);
 * }
 * }</pre>
 */
public final class StorekeyClient {
  /** Twice the longest credential, and well under what the server takes in headers. */
  private static final int MAX_HEADER_LENGTH = 16 * 1024;

  /**
   * Any other refusal, such as a 404, is about the call and not about the request that is checked.
   */
  private static final Set<Integer> DECISIONS = Set.of(400, 401, 403, 413);

  private final Transport transport;

  private StorekeyClient(Transport transport) {
    this.transport = transport;
  }

  /** A client of the Storekey at this address, with a time-out of five seconds. */
  public static StorekeyClient create(URI url) {
    return builder(url).build();
  }

  /**
   * Begins a client with other settings.
   *
   * @throws IllegalArgumentException unless the address is http or https, with no user, query or
   *     fragment
   */
  public static Builder builder(URI url) {
    return new Builder(url);
  }

  /**
   * Checks a request's credential.
   *
   * @param authorization the request's whole {@code Authorization} header, or null if it has none
   * @throws StorekeyUnavailableException if there is no decision
   */
  public Decision check(@Nullable String authorization, Need need) {
    return Transport.await(checkAsync(authorization, need));
  }

  /**
   * As {@link #check}, without blocking. With no decision, the future fails with {@link
   * StorekeyUnavailableException}.
   */
  public CompletableFuture<Decision> checkAsync(@Nullable String authorization, Need need) {
    String target = "/api/v1/check" + need.query();
    if (authorization == null || authorization.isBlank()) {
      return need.isAtAResource()
          ? transport.send(transport.request(target).build()).thenApply(StorekeyClient::refusalIn)
          : refused(
              "authentication_required", "Send a credential, as \"Authorization: Bearer ...\".");
    }
    if (authorization.length() > MAX_HEADER_LENGTH || !Arguments.fitsAHeader(authorization)) {
      return refused(
          "invalid_credential",
          "The credential is too long, or has a character that no credential has.");
    }
    return transport
        .send(transport.request(target).header("Authorization", authorization).build())
        .thenApply(reply -> decisionIn(reply, need));
  }

  private static CompletableFuture<Decision> refused(String code, String detail) {
    return CompletableFuture.completedFuture(Decision.Refused.unauthorized(code, detail));
  }

  private static Decision refusalIn(Reply reply) {
    Decision.Refused refusal = reply.refusal();
    if (!DECISIONS.contains(refusal.status())) {
      throw Reply.noAnswerIn(refusal);
    }
    return refusal;
  }

  private static Decision decisionIn(Reply reply, Need need) {
    if (reply.status() != 200) {
      return refusalIn(reply);
    }
    Caller caller = reply.caller();
    if (!need.isMetBy(caller)) {
      throw new StorekeyUnavailableException(
          "the reply is to another check; see that no proxy caches it or drops its query", null);
    }
    return new Decision.Allowed(caller);
  }

  /**
   * The settings of a {@link StorekeyClient} or a {@link StorekeyAdmin}. It is not safe to share
   * between threads.
   */
  public static final class Builder {
    private final URI url;
    private @Nullable HttpClient http;
    private @Nullable Duration timeout;

    private Builder(URI url) {
      boolean web =
          "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
      if (!web
          || url.getHost() == null
          || url.getUserInfo() != null
          || url.getQuery() != null
          || url.getFragment() != null) {
        throw new IllegalArgumentException(
            "Storekey's address must be http or https with a host name, and have no user, query or fragment, such as http://127.0.0.1:8080.");
      }
      this.url = url;
    }

    /**
     * How long a whole call may take. The default is five seconds for a check, and a minute for
     * {@link StorekeyAdmin}.
     */
    public Builder timeout(Duration limit) {
      if (limit.isNegative() || limit.isZero()) {
        throw new IllegalArgumentException("The time-out must be longer than zero.");
      }
      timeout = limit;
      return this;
    }

    /**
     * Uses the application's own client, such as one that trusts a private CA.
     *
     * @throws IllegalArgumentException if it follows redirects, which could take a credential to
     *     another server; or has an authenticator, since Java would then drop the {@code
     *     Authorization} header
     */
    public Builder httpClient(HttpClient client) {
      if (client.authenticator().isPresent()) {
        throw new IllegalArgumentException(
            "The HttpClient must have no Authenticator, or Java drops the Authorization header.");
      }
      if (client.followRedirects() != HttpClient.Redirect.NEVER) {
        throw new IllegalArgumentException(
            "The HttpClient must follow no redirects, which could take a credential to another server.");
      }
      http = client;
      return this;
    }

    /** A client that checks credentials. */
    public StorekeyClient build() {
      return new StorekeyClient(transport(Duration.ofSeconds(5)));
    }

    /** A client of the service API, with one of the server's {@code STOREKEY_SERVICE_KEYS}. */
    public StorekeyAdmin buildAdmin(String serviceKey) {
      return new StorekeyAdmin(new ServiceApi(transport(Duration.ofMinutes(1)), serviceKey));
    }

    private Transport transport(Duration usual) {
      return new Transport(
          url,
          http != null ? http : HttpClient.newHttpClient(),
          requireNonNullElse(timeout, usual));
    }
  }
}
