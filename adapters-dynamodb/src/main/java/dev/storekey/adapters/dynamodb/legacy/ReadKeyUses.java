package dev.storekey.adapters.dynamodb.legacy;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.ReadKeyUse;
import dev.storekey.domain.shared.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what {@code read} keys were used for, and changes nothing. */
public record ReadKeyUses(DynamoLegacyUsage usage, ImportedKeys keys, Accounts accounts) {

  public List<ReadKeyUse> all() {
    Map<LegacyKey, Set<Scope>> used =
        usage
            .all()
            .collect(
                toMap(
                    use -> new LegacyKey(use.key().id(), use.key().owner(), KeyScope.READ),
                    LegacyUse::scopes,
                    Sets::union));
    return used.entrySet().stream()
        .flatMap(each -> useOf(each.getKey(), each.getValue()).stream())
        .toList();
  }

  /** Empty unless the key is stored now with this owner and scope. */
  private Optional<ReadKeyUse> useOf(LegacyKey key, Set<Scope> scopes) {
    return keys.find(key.id())
        .filter(stored -> stored.key().equals(key))
        .flatMap(
            stored ->
                accounts
                    .findBySystemId(key.owner())
                    .map(account -> new ReadKeyUse(account.id(), key.id(), stored.name(), scopes)));
  }
}
