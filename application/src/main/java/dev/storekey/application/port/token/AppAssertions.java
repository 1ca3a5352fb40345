package dev.storekey.application.port.token;

import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;

/**
 * Verifies the JWTs with which apps prove who they are (RFC 7523). A bad one is {@code
 * invalid_client}.
 */
public interface AppAssertions {
  /** {@code id} tells it from the app's others. */
  record Assertion(String id, Instant expiresAt) {}

  /** Whose it says that it is. */
  ClientId claimedBy(Secret assertion);

  /** {@code listed} is as for {@link AppDocuments#fetch}. */
  Assertion verify(ClientId app, App.Keys keys, boolean listed, Secret assertion);
}
