package dev.storekey.adapters.web.http.config;

import java.util.Map;

/**
 * How the server listens.
 *
 * @param secureCookies false only over local http, where Safari would drop a {@code Secure} cookie
 * @param checksAreLocal whether checking a credential never waits for the network, in which case it
 *     is done on the event loop and saves two changes of thread
 */
public record WebSettings(
    String host,
    int port,
    int maxConnections,
    TrustedProxies trustedProxies,
    Origins origins,
    GatewaySource gatewaySource,
    boolean secureCookies,
    boolean checksAreLocal) {
  public static final int MAX_BODY_BYTES = 1024 * 1024;
  public static final int MAX_CREDENTIAL_LENGTH = 8 * 1024;

  /** These settings and the fixed ones, as Micronaut names them. */
  public Map<String, Object> properties() {
    return Map.of(
        "micronaut.server.host",
        host,
        "micronaut.server.port",
        port,
        "micronaut.server.max-request-size",
        MAX_BODY_BYTES,
        // Room for the longest credential, so that a longer one is told what is wrong with it.
        "micronaut.server.netty.max-header-size",
        4 * MAX_CREDENTIAL_LENGTH,
        // No request here is worth compressing, and a compressed one can be a bomb.
        "micronaut.server.netty.request-decompression-enabled",
        false,
        // Nothing on an event loop waits, so more threads than cores would only take turns.
        "micronaut.netty.event-loops.default.num-threads",
        Runtime.getRuntime().availableProcessors(),
        // Gate decides who may call each route, so Micronaut Security's filter and routes stay off.
        // Its classes are used directly for signing, for verifying and for the JWKS route.
        "micronaut.security.enabled",
        false,
        "micronaut.serde.serialization.inclusion",
        "ALWAYS");
  }
}
