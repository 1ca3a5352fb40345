package dev.storekey.testing.fake;

import dev.storekey.application.directory.MirrorGroups;
import dev.storekey.application.directory.MirrorMemberships;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.GroupClaims;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** A provider's groups, and the tokens that name them. */
public final class FakeGroups implements Groups {
  /** Runs before each change, which it may fail. */
  public volatile Runnable beforeChange = () -> {};

  /** Runs after each change. If it fails, the change was made and its reply was lost. */
  public volatile Runnable afterChange = () -> {};

  /** How far the provider's clock is ahead of Storekey's. */
  public volatile Duration clockAhead = Duration.ZERO;

  private final Map<UserId, Set<AccountId>> groups = new ConcurrentHashMap<>();

  public void goDown() {
    beforeChange =
        () -> {
          throw Reason.UPSTREAM_UNAVAILABLE.because("The provider is down.");
        };
  }

  public void comeBack() {
    afterChange = () -> {};
    beforeChange = () -> {};
  }

  public Set<AccountId> of(UserId user) {
    return groups.computeIfAbsent(user, any -> ConcurrentHashMap.newKeySet());
  }

  @Override
  public void prepare(AccountId group, UserId user) {
    beforeChange.run();
  }

  @Override
  public void noteUsername(UserId user, String username) {}

  @Override
  public void add(AccountId group, UserId user) {
    beforeChange.run();
    if (user != null) {
      of(user).add(group);
      afterChange.run();
    }
  }

  @Override
  public void remove(AccountId group, UserId user) {
    beforeChange.run();
    of(user).remove(group);
    afterChange.run();
  }

  @Override
  public void delete(AccountId group) {
    beforeChange.run();
    groups.values().forEach(ofUser -> ofUser.remove(group));
  }

  /** The directory of a token that is issued a second from now, with the groups as they stand. */
  public UnaryOperator<IdentityProvider> inNewToken(World world, Identity person) {
    return inNewToken(world, Set.copyOf(of(person.user())));
  }

  /** The same for a sign-in that read these groups when it began. */
  public UnaryOperator<IdentityProvider> inNewToken(World world, Set<AccountId> listed) {
    world.clock.advance(Duration.ofSeconds(1));
    GroupClaims.Claimed claimed =
        new GroupClaims.Claimed(listed, world.clock.instant().plus(clockAhead));
    return provider ->
        new ProviderWithStep(
            provider,
            new MirrorGroups(
                token -> claimed,
                world.store.accounts(),
                world.memberships(),
                world.the(MirrorMemberships.class),
                world.clock));
  }
}
