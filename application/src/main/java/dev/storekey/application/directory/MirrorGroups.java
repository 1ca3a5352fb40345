package dev.storekey.application.directory;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Directory;
import dev.storekey.application.port.GroupClaims;
import dev.storekey.application.port.IdentityProvider;
import dev.storekey.application.port.Memberships;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Optional;

/** Takes a token's groups as the directory. A token is news as old as itself. */
public final class MirrorGroups implements IdentityProvider.Follower {
  private final GroupClaims claims;
  private final Accounts accounts;
  private final Memberships memberships;
  private final MirrorMemberships mirror;

  public MirrorGroups(
      GroupClaims claims, Accounts accounts, Memberships memberships, MirrorMemberships mirror) {
    this.claims = claims;
    this.accounts = accounts;
    this.memberships = memberships;
    this.mirror = mirror;
  }

  /** Only groups that name an account count, since Cognito adds groups of its own. */
  @Override
  public void follow(Identity person, Secret token) {
    GroupClaims.Claimed claimed = claims.in(token);
    List<Directory.Entry> entries =
        claimed.groups().stream()
            .flatMap(group -> accounts.find(group).stream())
            .map(account -> entryOf(account, person))
            .toList();
    mirror.applyMemberships(person, entries, claimed.issuedAt());
  }

  /** A group has no roles, so a member keeps theirs and a newcomer is a MEMBER. */
  private Directory.Entry entryOf(Account account, Identity person) {
    Optional<Membership> known = memberships.find(account.id(), person.user());
    return new Directory.Entry(
        account.id(),
        account.systemId(),
        account.tenant().cellId(),
        known.map(Membership::role).orElse(Role.MEMBER),
        known.map(Membership::status).orElse(MembershipStatus.ACTIVE));
  }
}
