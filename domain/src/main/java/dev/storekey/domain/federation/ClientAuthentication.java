package dev.storekey.domain.federation;

import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a client that has a secret sends it to the token endpoint. RFC 6749, section 2.3.1. */
public enum ClientAuthentication implements Coded {
  BASIC,
  POST;

  /** Takes its {@link #code()} or its {@link #standardName()}. */
  public static ClientAuthentication parse(String text) {
    return Stream.of(values())
        .filter(way -> text.equals(way.code()) || text.equals(way.standardName()))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("client_auth", "must be basic or post"));
  }

  /** The first of these that a provider takes. One that does not say takes Basic. */
  public static Optional<ClientAuthentication> among(List<String> supported) {
    return Stream.of(values())
        .filter(way -> supported.isEmpty() || supported.contains(way.standardName()))
        .findFirst();
  }

  private String standardName() {
    return "client_secret_" + code();
  }
}
