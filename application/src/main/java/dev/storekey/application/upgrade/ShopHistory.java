package dev.storekey.application.upgrade;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one account's trail says of when its shops were removed, and when its tokens got theirs. */
final class ShopHistory {
  private final Map<ShopDomain, Instant> removedAt = new HashMap<>();
  private final Map<String, Instant> grantedAt = new HashMap<>();
  private final Map<String, Instant> leftAt = new HashMap<>();

  /** Takes the entries oldest first. */
  void read(Action action, AuditEntry entry) {
    String[] words = entry.target().split(" ", -1);
    if (action == Action.SHOP_REMOVED) {
      ShopDomain.tryParse(entry.target()).ifPresent(domain -> removedAt.put(domain, entry.at()));
    } else if (action == Action.MEMBER_REMOVED) {
      leftAt.put(entry.target(), entry.at());
    } else if (action == Action.TOKEN_CREATED) {
      grantedAt.put(words[0], entry.at());
    } else if (action == Action.TOKEN_ROTATED
        && words.length > 2
        && grantedAt.containsKey(words[0])) {
      // The target is "OLD to NEW", and a rotation hands the old token's shops on.
      grantedAt.put(words[2], grantedAt.get(words[0]));
    }
  }

  /** The most recently removed first. */
  List<ShopDomain> removedDomains() {
    return removedAt.entrySet().stream()
        .sorted(Map.Entry.<ShopDomain, Instant>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  boolean wasRemovedSince(ShopDomain domain, Instant time) {
    return removedAt.getOrDefault(domain, Instant.MIN).isAfter(time);
  }

  Instant grantedAt(CliToken token) {
    return grantedAt.getOrDefault(token.id().value(), token.createdAt());
  }

  /**
   * The latest that the person can have been given their limit. A repeated removal moves a state's
   * own time on, and has no event.
   */
  Instant grantedAt(UserId person, MembershipState state) {
    return state.member() != null
        ? state.times().changedAt()
        : leftAt.getOrDefault(ActorId.of(person).value(), Instant.MIN);
  }
}
