package dev.storekey.domain.account;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an account knows about a person across all of their memberships, past and present.
 *
 * @param member absent if they never joined, or have left
 * @param removedAt present if they were removed and have not come back
 * @param awaitsGroup whether a deadline is set for the identity provider to add the member to the
 *     account's group, as it is after they accept an invite
 * @param lapses for each role, a counter that rises whenever the person is given a role or status
 *     that may not invite others to it. An invite records the counter, and is void once it has
 *     risen.
 */
public record MemberHistory(
    @Nullable Membership member,
    @Nullable Instant removedAt,
    boolean awaitsGroup,
    Map<Role, Long> lapses) {
  public static final MemberHistory EMPTY = new MemberHistory(null, null, false, Map.of());

  public MemberHistory {
    lapses = Map.copyOf(lapses);
  }

  /** The roles whose {@code lapses} counter rises when a member is given this role and status. */
  public static List<Role> lapsingWith(AssignedRole role, MembershipStatus status) {
    return Role.GIVABLE.stream()
        .filter(other -> status != MembershipStatus.ACTIVE || !role.mayGive(other))
        .toList();
  }

  /** The counters once the person's membership has become {@code next}. */
  Map<Role, Long> lapsesAfter(@Nullable Membership next) {
    if (next == null
        || (member != null
            && ranksAlike(member.role(), next.role())
            && member.status() == next.status())) {
      return lapses;
    }
    Map<Role, Long> raised = new HashMap<>(lapses);
    lapsingWith(next.role(), next.status()).forEach(role -> raised.merge(role, 1L, Long::sum));
    return raised;
  }

  /** The counter that an invite to this role records. A custom role shares the lowest role's. */
  public long lapsesFor(AssignedRole role) {
    return lapsesOf(role instanceof Role builtIn ? builtIn : Role.MERCH);
  }

  public long lapsesOf(Role role) {
    return lapses.getOrDefault(role, 0L);
  }

  public boolean isHeldBy(Holder holder) {
    return member != null && holder.isStill(member);
  }

  public boolean wasRemovedSince(Instant time) {
    return removedAt != null && !removedAt.isBefore(time);
  }

  private static boolean ranksAlike(AssignedRole one, AssignedRole other) {
    return Role.GIVABLE.stream().allMatch(role -> one.mayGive(role) == other.mayGive(role));
  }
}
