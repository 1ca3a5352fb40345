package dev.storekey.domain.legacy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Set;

/** Scopes that an imported key, whose scope is now {@code read}, was seen to use. */
public record ReadKeyUse(AccountId account, LegacyKeyId key, String name, Set<Scope> scopes) {

  /** Each key once, by account, with just the scopes that it used and does not hold. */
  public static List<ReadKeyUse> writesAmong(List<ReadKeyUse> uses) {
    return uses.stream()
        .filter(use -> KeyScope.READ.isExceededBy(use.scopes))
        .collect(groupingBy(ReadKeyUse::key))
        .values()
        .stream()
        .map(ReadKeyUse::writesOfOneKey)
        .sorted(
            comparing((ReadKeyUse use) -> use.account.value())
                .thenComparing(use -> use.key.value()))
        .toList();
  }

  private static ReadKeyUse writesOfOneKey(List<ReadKeyUse> uses) {
    ReadKeyUse first = uses.get(0);
    Set<Scope> writes =
        uses.stream()
            .flatMap(use -> use.scopes.stream())
            .filter(scope -> !KeyScope.READ.allows(scope))
            .collect(toSet());
    return new ReadKeyUse(first.account, first.key, first.name, writes);
  }
}
