package dev.storekey.application.directory;

import dev.storekey.application.identity.LoginStep;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;

/**
 * After a person's identity is verified, fetches their memberships from the external directory and
 * stores them.
 */
public final class MirrorDirectory implements LoginStep {
  private final Directory directory;
  private final MirrorMemberships mirror;
  private final InstantSource clock;

  public MirrorDirectory(Directory directory, MirrorMemberships mirror, InstantSource clock) {
    this.directory = directory;
    this.mirror = mirror;
    this.clock = clock;
  }

  @Override
  public void run(Identity person, Secret token) {
    // Take the time before asking, so that a change made while we wait counts as
    // newer than the answer.
    Instant asOf = clock.instant();
    mirror.apply(person, directory.membershipsOf(token), asOf);
  }
}
