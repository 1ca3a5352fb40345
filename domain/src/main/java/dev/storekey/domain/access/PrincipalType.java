package dev.storekey.domain.access;

import dev.storekey.domain.shared.Coded;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of principal, each with the prefix that it has in an {@link ActorId}. */
public enum PrincipalType implements Coded {
  CONSOLE_USER("user"),
  CLI_TOKEN("token"),
  API_KEY("api_key"),

  /** Appears in imported history only. No credential authenticates as a Shopify user. */
  SHOPIFY_USER("shopify_user");

  private final String prefix;

  PrincipalType(String prefix) {
    this.prefix = prefix;
  }

  static Optional<PrincipalType> withPrefix(String prefix) {
    return Arrays.stream(values()).filter(type -> type.prefix.equals(prefix)).findFirst();
  }

  String prefix() {
    return prefix;
  }
}
