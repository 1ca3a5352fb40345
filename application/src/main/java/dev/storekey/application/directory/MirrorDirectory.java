package dev.storekey.application.directory;

import dev.storekey.application.port.Directory;
import dev.storekey.application.port.IdentityProvider;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;

/** Once it is known who a person is, asks the directory for their memberships. */
public final class MirrorDirectory implements IdentityProvider.Follower {
  private final Directory directory;
  private final MirrorMemberships mirror;
  private final InstantSource clock;

  public MirrorDirectory(Directory directory, MirrorMemberships mirror, InstantSource clock) {
    this.directory = directory;
    this.mirror = mirror;
    this.clock = clock;
  }

  @Override
  public void follow(Identity person, Secret token) {
    // From before the question, so that a change made while we wait outranks the answer.
    Instant asOf = clock.instant();
    mirror.apply(person, directory.membershipsOf(token), asOf);
  }
}
