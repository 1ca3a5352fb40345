package dev.storekey.testing;

import dev.storekey.application.directory.MirrorDirectory;
import dev.storekey.application.directory.MirrorMemberships;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Logins under a directory that is outside Storekey. */
public final class Directories {
  private Directories() {}

  /** Presents a token that {@link FakeGroups#inNewToken} issued. */
  public static void present(World world, Identity person, UnaryOperator<IdentityProvider> token) {
    token.apply(world.provider).verifyLogin(world.provider.tokenFor(person), null);
  }

  /** Presents a new token, which lists the person's groups as they stand. */
  public static void logInByGroups(World world, Identity person) {
    present(world, person, world.the(FakeGroups.class).inNewToken(world, person));
  }

  /** A login at which the Controller gives the person this role in the world's account, or none. */
  public static void logInByController(
      World world, Identity person, Supplier<Optional<Role>> answer) {
    Tenant tenant = world.account.tenant();
    Directory directory =
        token ->
            answer
                .get()
                .map(
                    role ->
                        new Directory.Entry(
                            tenant.accountId(),
                            tenant.systemAccountId(),
                            tenant.cellId(),
                            role,
                            MembershipStatus.ACTIVE))
                .stream()
                .toList();
    world.clock.advance(Duration.ofSeconds(1));
    present(
        world,
        person,
        provider ->
            new ProviderWithStep(
                provider,
                new MirrorDirectory(directory, world.the(MirrorMemberships.class), world.clock)));
  }

  public static List<AssignedRole> rolesOf(World world, Identity person) {
    return world.memberships().of(person.user()).stream().map(Membership::role).toList();
  }
}
