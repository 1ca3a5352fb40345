package dev.storekey.adapters.shopify;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An app's own credentials, which get a shop's token for 24 hours. They are stored where a refresh
 * token would be, in a form that no token has, since a token holds no space.
 *
 * @param id with {@code secret}; both null for the server's app, so that its secret can be changed
 */
record ClientCredentials(@Nullable String id, @Nullable Secret secret) {
  static final String GRANT = "client_credentials";

  static Optional<ClientCredentials> in(Secret stored) {
    String[] words = stored.reveal().split(" ", -1);
    if (words.length != 3 || !words[0].equals(GRANT)) {
      return Optional.empty();
    }
    return Optional.of(
        words[1].isEmpty()
            ? new ClientCredentials(null, null)
            : new ClientCredentials(words[1], new Secret(words[2])));
  }

  Secret stored() {
    return new Secret(
        GRANT + " " + requireNonNullElse(id, "") + " " + (secret == null ? "" : secret.reveal()));
  }
}
