package dev.storekey.adapters.sql.legacy;

import static java.util.stream.Collectors.toSet;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("legacy_uses")
public record LegacyUseRow(
    @Id String keyId,
    String systemAccountId,
    String utcDate,
    String scope,
    long lastUsedAt,
    long requests,
    long denied,
    long mismatches,
    String scopes,
    String shops) {

  static LegacyUseRow of(LegacyUse use) {
    return new LegacyUseRow(
        use.key().id().value(),
        use.key().owner().value(),
        use.day().toString(),
        use.key().scope().name(),
        use.lastUsedAt().toEpochMilli(),
        use.tally().requests(),
        use.tally().denied(),
        use.tally().mismatches(),
        Columns.joined(Scope.namesOf(use.scopes())),
        Columns.joined(use.shops().stream().map(ShopDomain::value).toList()));
  }

  public LegacyUse toDomain() {
    return new LegacyUse(
        new LegacyKey(
            new LegacyKeyId(keyId), new SystemAccountId(systemAccountId), KeyScope.valueOf(scope)),
        Instant.ofEpochMilli(lastUsedAt),
        new Tally(requests, denied, mismatches),
        Scope.named(Columns.words(scopes)),
        Columns.words(shops).stream().map(ShopDomain::new).collect(toSet()));
  }
}
