package dev.storekey.adapters.sql.query;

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
public final class Columns {
  private Columns() {}

  public static @Nullable Long millis(@Nullable Instant time) {
    return time == null ? null : time.toEpochMilli();
  }

  public static @Nullable Instant time(@Nullable Long millis) {
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }

  public static String joined(List<String> words) {
    return String.join(" ", words);
  }

  public static List<String> words(String joined) {
    return joined.isEmpty() ? List.of() : Arrays.asList(joined.split(" ", -1));
  }

  public static Grant grant(String accountId, String scopes, String shops) {
    return new Grant(new AccountId(accountId), Scope.named(words(scopes)), shops(shops));
  }

  public static String joined(ShopSet shops) {
    return joined(shops.storedNames());
  }

  public static ShopSet shops(String joined) {
    return ShopSet.stored(words(joined));
  }

  public static Holder holder(String userId, String membershipId) {
    return new Holder(new UserId(userId), new MembershipId(membershipId));
  }
}
