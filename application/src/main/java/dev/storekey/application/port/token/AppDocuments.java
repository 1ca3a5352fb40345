package dev.storekey.application.port.token;

import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import java.util.Optional;

/**
 * Reads what apps say of themselves (RFC 7591, section 2). Whatever is wrong with that is a
 * refusal.
 */
public interface AppDocuments {
  App.Description read(String json);

  /** The metadata document at this id, if it has been fetched lately. */
  Optional<App.Description> cached(ClientId id);

  /**
   * Fetches that document.
   *
   * @param listed whether the platform vouches for the app, whose host then need not be public
   */
  App.Description fetch(ClientId id, boolean listed);
}
