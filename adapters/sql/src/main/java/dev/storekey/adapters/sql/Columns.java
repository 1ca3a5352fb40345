package dev.storekey.adapters.sql;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How times and lists are kept in columns. */
final class Columns {
  private Columns() {}

  static @Nullable Long millis(@Nullable Instant time) {
    return time == null ? null : time.toEpochMilli();
  }

  static @Nullable Instant time(@Nullable Long millis) {
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }

  static String joined(List<String> words) {
    return String.join(" ", words);
  }

  static List<String> words(String joined) {
    return joined.isEmpty() ? List.of() : Arrays.asList(joined.split(" ", -1));
  }

  static Grant grant(String accountId, String scopes, String shops) {
    return new Grant(new AccountId(accountId), Scope.named(words(scopes)), shops(shops));
  }

  static String joined(ShopSet shops) {
    return joined(shops.storedNames());
  }

  static ShopSet shops(String joined) {
    return ShopSet.stored(words(joined));
  }

  static Holder holder(String userId, String membershipId) {
    return new Holder(new UserId(userId), new MembershipId(membershipId));
  }
}
