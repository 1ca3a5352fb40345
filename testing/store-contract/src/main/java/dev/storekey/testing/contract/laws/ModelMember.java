package dev.storekey.testing.contract.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Sets;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What a simple model expects of one person in one account. A failed call leaves it in doubt. */
final class ModelMember {
  /** The roles that they may have. With none, they must be out. */
  private final Set<Role> possible = EnumSet.noneOf(Role.class);

  private boolean mustBeIn;
  private boolean addedAtTheProvider;
  private Instant removedAt = Instant.MIN;

  void isGiven(Role role) {
    possible.clear();
    possible.add(role);
    mustBeIn = true;
  }

  void mayHaveBeenGiven(Role role) {
    possible.add(role);
  }

  void hasRoleChangedTo(Role role) {
    possible.clear();
    possible.add(role);
  }

  void accepts(Role role, Instant invitedAt, boolean succeeded) {
    if (invitedAt.isAfter(removedAt) && !mustBeIn) {
      mustBeIn = succeeded && possible.isEmpty() && !addedAtTheProvider;
      possible.add(role);
    }
  }

  void isAddedAtTheProvider() {
    addedAtTheProvider = true;
  }

  void mustBeIn() {
    mustBeIn = true;
  }

  void mayHaveLeft() {
    mustBeIn = false;
  }

  void isRemovedAt(Instant now) {
    possible.clear();
    mustBeIn = false;
    addedAtTheProvider = false;
    removedAt = now.isAfter(removedAt) ? now : removedAt;
  }

  void check(Optional<Role> actual, String description) {
    Set<Role> allowed = addedAtTheProvider ? Sets.union(possible, Set.of(Role.MEMBER)) : possible;
    assertThat(actual.stream().toList()).as(description).isSubsetOf(allowed);
    assertThat(actual.isPresent() || !mustBeIn).as("locked out: %s", description).isTrue();
  }
}
