package dev.storekey.application.audit;

import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Expiry;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the people and service accounts of one account are called, for its pages. */
public final class HolderNames {
  /**
   * How many entries on each side of a removal's time may have it. Nodes' clocks differ a little.
   */
  private static final int NEARBY = 50;

  private final MembershipStates members;
  private final ServiceAccounts services;
  private final AuditTrail trail;
  private final InstantSource clock;

  /** {@code address} is null if none is known, and {@code end} is that of their membership. */
  public record PersonName(@Nullable String address, boolean hasLeft, End end) {}

  public HolderNames(
      MembershipStates members, ServiceAccounts services, AuditTrail trail, InstantSource clock) {
    this.members = members;
    this.services = services;
    this.trail = trail;
    this.clock = clock;
  }

  public PersonName of(AccountId account, UserId person) {
    MembershipState state = members.get(account, person).asOf(clock.instant());
    Membership member = state.member();
    Expiry expiry = state.expiry();
    Instant removedAt = state.history().removedAt();
    Email kept = member != null ? member.email() : expiry == null ? null : expiry.address();
    String address =
        kept != null
            ? kept.value()
            : member == null && removedAt != null
                ? recordedAddressOf(account, person, removedAt)
                : null;
    return new PersonName(address, member == null, member == null ? End.NEVER : member.end());
  }

  /** Empty if it has been deleted. */
  public Optional<String> of(AccountId account, ServiceAccountId service) {
    return services.find(account, service).map(ServiceAccount::name);
  }

  /** Only the trail keeps the address of somebody who was removed. */
  private @Nullable String recordedAddressOf(AccountId account, UserId person, Instant removedAt) {
    String target = ActorId.of(person).value();
    return trail
        .entriesAfter(account, lastSeqBefore(account, removedAt) - NEARBY, 2 * NEARBY)
        .stream()
        .filter(entry -> entry.target().equals(target))
        .flatMap(entry -> Stream.ofNullable(entry.names().target()))
        .findFirst()
        .orElse(null);
  }

  /** A binary search, since the trail is in order of time. */
  private long lastSeqBefore(AccountId account, Instant time) {
    long before = 0;
    long after = trail.last(account).map(AuditEntry::seq).orElse(0L);
    while (after - before > NEARBY / 2) {
      long middle = (before + after) / 2;
      if (trail.entriesAfter(account, middle, 1).stream()
          .anyMatch(entry -> entry.at().isBefore(time))) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return before;
  }
}
