package dev.storekey.adapters.cognito;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How a client that has a secret sends it to the token endpoint. RFC 6749, section 2.3.1. */
public enum ClientAuthentication {
  BASIC,
  POST;

  /** The first of these that the provider takes. One that does not say takes Basic. */
  static Optional<ClientAuthentication> among(List<String> supported) {
    return Stream.of(values())
        .filter(
            way ->
                supported.isEmpty()
                    || supported.contains("client_secret_" + way.name().toLowerCase(Locale.ROOT)))
        .findFirst();
  }
}
