package dev.storekey.application.directory;

import dev.storekey.application.port.Directory;
import dev.storekey.application.port.IdentityProvider;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * An identity provider that, once it knows who a person is, brings their memberships up to date.
 */
public final class MirroringProvider implements IdentityProvider {
  private final IdentityProvider provider;
  private final Directory directory;
  private final MirrorMemberships mirror;
  private final InstantSource clock;

  public MirroringProvider(
      IdentityProvider provider,
      Directory directory,
      MirrorMemberships mirror,
      InstantSource clock) {
    this.provider = provider;
    this.directory = directory;
    this.mirror = mirror;
    this.clock = clock;
  }

  @Override
  public Identity verifyLogin(Secret token, @Nullable Secret idToken) {
    return mirrored(provider.verifyLogin(token, idToken), token);
  }

  @Override
  public Identity verify(Secret token) {
    return mirrored(provider.verify(token), token);
  }

  private Identity mirrored(Identity person, Secret token) {
    // From before the question, so that a change made while we wait outranks the answer.
    Instant asOf = clock.instant();
    mirror.apply(person, directory.membershipsOf(token), asOf);
    return person;
  }
}
