package dev.storekey.domain.account;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A person's place in an account, which outlasts their memberships of it.
 *
 * @param member absent if they never joined, or have left
 * @param removedAt present if they were removed and have not come back
 * @param awaitsGroup whether an invite let the member in, and the provider has yet to be told
 * @param lapses for each role, a count that rises whenever they are left without the right to give
 *     it, and stands still while they have that right
 */
public record Seat(
    @Nullable Membership member,
    @Nullable Instant removedAt,
    boolean awaitsGroup,
    Map<Role, Long> lapses) {
  public static final Seat EMPTY = new Seat(null, null, false, Map.of());

  public Seat {
    lapses = Map.copyOf(lapses);
  }

  /** The roles whose count rises when a member is given this role and status. */
  public static List<Role> lapsingWith(Role role, MembershipStatus status) {
    return Role.GIVABLE.stream()
        .filter(other -> status != MembershipStatus.ACTIVE || !role.mayGive(other))
        .toList();
  }

  public long lapsesOf(Role role) {
    return lapses.getOrDefault(role, 0L);
  }

  public boolean isHeldBy(Holder holder) {
    return member != null && holder.isStill(member);
  }

  public boolean mayGive(Role role) {
    return member != null && member.isActive() && member.role().mayGive(role);
  }

  public boolean wasRemovedSince(Instant time) {
    return removedAt != null && !removedAt.isBefore(time);
  }
}
