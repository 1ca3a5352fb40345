package dev.storekey.adapters.web.http.config;

import java.util.Map;

/**
 * How the server listens.
 *
 * @param secureCookies false only over local http, where Safari would drop a {@code Secure} cookie
 */
public record WebSettings(
    String host,
    int port,
    int maxConnections,
    TrustedProxies trustedProxies,
    Origins origins,
    GatewaySource gatewaySource,
    boolean secureCookies) {
  public static final int MAX_BODY_BYTES = 1024 * 1024;
  public static final int MAX_CREDENTIAL_LENGTH = 8 * 1024;

  /** These settings and the fixed server options, as Micronaut configuration properties. */
  public Map<String, Object> properties() {
    return Map.of(
        "micronaut.server.host",
        host,
        "micronaut.server.port",
        port,
        "micronaut.server.max-request-size",
        MAX_BODY_BYTES,
        // Well above the credential limit, so that an oversized credential gets a specific error.
        "micronaut.server.netty.max-header-size",
        4 * MAX_CREDENTIAL_LENGTH,
        // Room for the longest return_to, with every character escaped.
        "micronaut.server.netty.max-initial-line-length",
        8 * 1024,
        // No request here is worth compressing, and a compressed body can be a decompression bomb.
        "micronaut.server.netty.request-decompression-enabled",
        false,
        // Event loops never block, so more threads than cores would gain nothing.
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
