package dev.storekey.application.workspace;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the operator has said about teams.
 *
 * @param managedExternally whether a Controller owns memberships, so that people cannot change them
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
