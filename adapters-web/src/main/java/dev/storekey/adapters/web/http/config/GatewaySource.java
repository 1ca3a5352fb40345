package dev.storekey.adapters.web.http.config;

/**
 * Where the gateway reads the method and path of the request that a proxy asks it to authorise.
 * Only the configured source is read; there is no fallback to the other.
 */
public enum GatewaySource {
  /** In {@code X-Forwarded-Method} and {@code X-Forwarded-Uri}: nginx, Caddy and Traefik. */
  FORWARDED,
  /** In the gateway request's own method, and in its path after {@code /api/v1/gateway}. */
  ENVOY
}
