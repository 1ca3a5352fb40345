package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.DeviceLoginMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.domain.token.DeviceLogin;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("device_logins")
public record DeviceLoginRow(
    @Id String loginId,
    String secretHash,
    String askedName,
    String askedScopes,
    String askedShops,
    @Nullable String askedAccount,
    String address,
    String userAgent,
    long expiresAt,
    long revision,
    String state,
    long pollInterval,
    long polledAt,
    @Nullable String accountId,
    @Nullable String name,
    @Nullable String scopes,
    @Nullable String shops,
    @Nullable String userId,
    @Nullable String membershipId,
    @Nullable Long lifetime) {
  public static final RowMapping<DeviceLogin, DeviceLoginRow> MAPPING =
      new RowMapping<>(
          DeviceLoginMappings.DEVICE_LOGIN.storedAs(Layout.SAME.renaming("sub", "user_id")),
          DeviceLoginRow.class);
}
