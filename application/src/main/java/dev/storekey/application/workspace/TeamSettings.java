package dev.storekey.application.workspace;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The operator's settings for teams.
 *
 * @param managedExternally whether the platform's own account service, the Controller, owns
 *     memberships, so that people cannot change them
 * @param serviceWorkspace the current workspace of a service key
 */
public record TeamSettings(
    Duration inviteLifetime, boolean managedExternally, @Nullable AccountId serviceWorkspace) {

  void requireEditable() {
    if (managedExternally) {
      throw Reason.MANAGED_EXTERNALLY.because(
          "Your platform manages this workspace's members. Make the change there.");
    }
  }
}
