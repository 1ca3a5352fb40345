package dev.storekey.application.authentication;

import java.time.Duration;

/**
 * How the server treats apps.
 *
 * @param issuer the server's own address
 * @param open whether it takes apps that the policy does not list
 * @param accessLifetime how long an access token works
 */
public record AppSettings(String issuer, boolean open, Duration accessLifetime) {
  public static final Duration USUAL_LIFETIME = Duration.ofHours(1);
}
