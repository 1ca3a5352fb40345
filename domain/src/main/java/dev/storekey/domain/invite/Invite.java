package dev.storekey.domain.invite;

import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Tenure;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ReturnAddress;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An invitation to an account.
 *
 * @param inviterLapses the inviter's {@link MemberHistory#lapsesFor lapse counter} for the invite's
 *     role, when the invite was made
 * @param revision rises with each change, for optimistic locking
 * @param uses who has claimed it, and when
 * @param signUps fingerprints of the addresses that it has let past the sign-up caps
 */
public record Invite(
    String id,
    SecretHash secretHash,
    AccountId account,
    Holder inviter,
    long inviterLapses,
    Terms terms,
    Instant createdAt,
    Instant expiresAt,
    long revision,
    boolean withdrawn,
    Map<UserId, Instant> uses,
    List<String> signUps) {

  /**
   * What an invite gives.
   *
   * @param email binds the invite to one person
   * @param accessDays how long a membership lasts from its acceptance; null if it has no end
   * @param returnTo where the browser goes once it is accepted; null for the console
   */
  public record Terms(
      AssignedRole role,
      ShopSet shops,
      @Nullable Email email,
      long maxUses,
      @Nullable Long accessDays,
      @Nullable ReturnAddress returnTo) {
    private static final int MOST_USES = 100;
    private static final int MOST_DAYS = 366;

    public Terms {
      if (maxUses < 1 || maxUses > MOST_USES) {
        throw Refusal.invalid("max_uses", "must be from 1 to " + MOST_USES);
      }
      if (accessDays != null && (accessDays < 1 || accessDays > MOST_DAYS)) {
        throw Refusal.invalid("access_days", "must be from 1 to " + MOST_DAYS);
      }
      if (accessDays != null && role == Role.OWNER) {
        throw Refusal.invalid(
            "access_days", "must be left out for an OWNER, whose membership has no end");
      }
    }

    /** A description for the audit trail, such as {@code MERCH on eu.acme.test for 30 days}. */
    public String describe() {
      return new Assignment(role, shops instanceof ShopSet.Listed ? shops : null).describe()
          + (accessDays == null ? "" : " for " + accessDays + " days");
    }

    private End endAfter(Instant accepted) {
      return accessDays == null ? End.NEVER : new End(accepted.plus(Duration.ofDays(accessDays)));
    }
  }

  public Invite {
    uses = Map.copyOf(uses);
    signUps = List.copyOf(signUps);
  }

  /** Whether a person who has already claimed a use of this invite can still finish joining. */
  public boolean isLiveAt(Instant now) {
    return !withdrawn && now.isBefore(expiresAt);
  }

  /** An invite that nobody has used. */
  public static Invite issue(
      InviteText text,
      AccountId account,
      Holder inviter,
      long inviterLapses,
      Terms terms,
      Instant now,
      Duration lifetime) {
    return new Invite(
        text.id(),
        text.secret().hash(),
        account,
        inviter,
        inviterLapses,
        terms,
        now,
        now.plus(lifetime),
        0,
        false,
        Map.of(),
        List.of());
  }

  /** The member who made it; empty if the platform did. */
  public Optional<UserId> invitedBy() {
    return inviter.isPlatform() ? Optional.empty() : Optional.of(inviter.user());
  }

  public boolean isOpenAt(Instant now) {
    return isLiveAt(now) && uses.size() < terms.maxUses();
  }

  /** An invite that names a shop ends when that shop is removed. */
  public boolean namesAnyOf(RemovedShops removed) {
    return !removed.takenFrom(terms.shops()).equals(terms.shops());
  }

  /**
   * Whether the inviter may give this role and these shops now. If a demotion has ever taken the
   * right to the role from them, the invite stays void even if they regain it.
   */
  public boolean isBackedBy(MemberHistory inviters, RoleScopes roles, WorkspaceRules rules) {
    if (inviter.isPlatform()) {
      return roles.find(account, terms.role()).isPresent();
    }
    Membership giver = inviters.member();
    return giver != null
        && !isVoidGiven(inviters)
        && giver.shops().covers(terms.shops())
        && roles.mayGive(giver, terms.role())
        && (giver.isActiveOwner() || whyOnlyAnOwner(giver, terms.role(), roles, rules).isEmpty());
  }

  /**
   * Why this member may not invite somebody to the role unless they are an owner; empty if nothing
   * says so.
   */
  public static Optional<String> whyOnlyAnOwner(
      Membership giver, AssignedRole role, RoleScopes roles, WorkspaceRules rules) {
    if (rules.invites() == WorkspaceRules.Inviters.OWNERS) {
      return Optional.of("In this workspace, only owners invite. Ask one.");
    }
    if (giver.end().isSet()) {
      return Optional.of("Your membership has an end, so you cannot invite. Ask an owner.");
    }
    // Otherwise somebody could invite a second address of their own, and approve their own changes
    // with it.
    boolean approves =
        rules.needApproval()
            && roles
                .find(giver.account(), role)
                .filter(scopes -> scopes.contains(Scope.SETTINGS_DEPLOY_LIVE))
                .isPresent();
    return approves
        ? Optional.of(
            "Live changes need approval in this workspace, so only owners invite to a role that can deploy. Ask one.")
        : Optional.empty();
  }

  /** Whether the inviter's removal or demotion has ended the invite for good. */
  public boolean isVoidGiven(MemberHistory inviters) {
    return !inviter.isPlatform()
        && (!inviters.isHeldBy(inviter) || inviters.lapsesFor(terms.role()) != inviterLapses);
  }

  public boolean isMeantFor(@Nullable Email email) {
    Email bound = terms.email();
    return bound == null || (email != null && bound.isSameAs(email));
  }

  /**
   * Whether this invite can exempt the address from the sign-up caps. It exempts at most {@code
   * maxUses} addresses.
   */
  public boolean hasSignUpFor(Email email) {
    return signUps.contains(email.fingerprint()) || signUps.size() < terms.maxUses();
  }

  public void requireMeantFor(Identity person) {
    if (!isMeantFor(person.email())) {
      throw Reason.NOT_A_MEMBER.because(
          "This invite is for another email address, or yours is not verified. Sign in as the person it was sent to.");
    }
  }

  /**
   * The membership that this person's use of the invite creates; empty if they have not claimed a
   * use. Its id is deterministic, so a retry completes the same membership.
   */
  public Optional<Membership> membershipOf(Identity person) {
    MembershipId made = new MembershipId(Sha256.hex(id + " " + person.user().value(), 16));
    return Optional.ofNullable(uses.get(person.user()))
        .map(
            at ->
                new Membership(
                    made,
                    account,
                    person.user(),
                    person.email(),
                    terms.role(),
                    MembershipStatus.ACTIVE,
                    at,
                    at,
                    terms.shops(),
                    new Tenure(terms.endAfter(at), inviter.user(), null)));
  }

  public Invite usedBy(UserId user, Instant now) {
    Map<UserId, Instant> more = new HashMap<>(uses);
    more.put(user, now);
    return next(withdrawn, more, signUps);
  }

  public Invite signedUpWith(Email email) {
    return next(
        withdrawn, uses, Stream.concat(signUps.stream(), Stream.of(email.fingerprint())).toList());
  }

  public Invite asWithdrawn() {
    return next(true, uses, signUps);
  }

  private Invite next(boolean isWithdrawn, Map<UserId, Instant> allUses, List<String> allSignUps) {
    return new Invite(
        id,
        secretHash,
        account,
        inviter,
        inviterLapses,
        terms,
        createdAt,
        expiresAt,
        revision + 1,
        isWithdrawn,
        allUses,
        allSignUps);
  }
}
