package dev.storekey.application.directory;

import dev.storekey.application.identity.LoginStep;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.GroupClaims;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;

/**
 * Updates a person's memberships from the groups in their identity token, treating those groups as
 * a directory's answer at the token's {@code iat}.
 */
public final class MirrorGroups implements LoginStep {
  private final GroupClaims claims;
  private final Accounts accounts;
  private final Memberships memberships;
  private final MirrorMemberships mirror;
  private final InstantSource clock;

  public MirrorGroups(
      GroupClaims claims,
      Accounts accounts,
      Memberships memberships,
      MirrorMemberships mirror,
      InstantSource clock) {
    this.claims = claims;
    this.accounts = accounts;
    this.memberships = memberships;
    this.mirror = mirror;
    this.clock = clock;
  }

  /** Only groups that name an account count, since Cognito adds groups of its own. */
  @Override
  public void run(Identity person, Secret token) {
    GroupClaims.Claimed claimed = claims.in(token);
    Instant issuedAt = claimed.issuedAt();
    requireNotInTheFuture(issuedAt);
    List<Membership> listed =
        claimed.groups().stream()
            .filter(
                group ->
                    accounts.find(group).filter(account -> isMeant(account, issuedAt)).isPresent())
            .map(
                group ->
                    mirror.reported(group, person, Role.MEMBER, MembershipStatus.ACTIVE, issuedAt))
            .toList();
    mirror.applyAnswer(
        person.user(),
        listed,
        issuedAt,
        this::confirmOrAdmit,
        memberships.directory()::mirrorGroupAbsence);
  }

  /** A token from the future could not be put in order with the changes made in Storekey. */
  private void requireNotInTheFuture(Instant issuedAt) {
    if (issuedAt.isAfter(clock.instant().plus(GroupState.CLOCK_LEEWAY))) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The identity token is dated over a minute in the future. Have the operator check the clocks.");
    }
  }

  /** A token from about the time that an account was made may name a deleted one with its id. */
  private boolean isMeant(Account account, Instant issuedAt) {
    return !account.isDeleting()
        && (GroupState.isSureToKnowOf(account.createdAt(), issuedAt)
            || !accounts.wasDeleted(account.id()));
  }

  private void confirmOrAdmit(Membership newcomer) {
    mirror.record(
        Action.MEMBER_ADDED, newcomer, () -> memberships.directory().mirrorGroup(newcomer));
  }
}
