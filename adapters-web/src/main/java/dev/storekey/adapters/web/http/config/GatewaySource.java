package dev.storekey.adapters.web.http.config;

/**
 * Where the gateway finds the request that it is asked about. There is no falling back to the
 * other.
 */
public enum GatewaySource {
  /** In {@code X-Forwarded-Method} and {@code X-Forwarded-Uri}: nginx, Caddy and Traefik. */
  FORWARDED,
  /** In its own method, and its own path after {@code /api/v1/gateway}. */
  ENVOY
}
