package dev.storekey.adapters.sql.session;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.domain.session.Session;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("sessions")
public record SessionRow(
    @Id String sid,
    String kind,
    String accountId,
    String userId,
    String membershipId,
    String address,
    String userAgent,
    long keyEpoch,
    long startedAt,
    long expiresAt,
    @Nullable Long endedAt,
    @Nullable Long generation,
    @Nullable Long rotatedAt,
    @Nullable String scopes,
    @Nullable String email,
    String shops,
    @Nullable Long renewedAt,
    String renewedAddress,
    String renewedUserAgent,
    @Nullable String providerIssuer,
    @Nullable String providerSub,
    @Nullable String providerSid,
    String loginSid,
    String role) {
  public static final RowMapping<Session, SessionRow> MAPPING =
      new RowMapping<>(
          SessionMappings.SESSION.storedAs(
              Layout.SAME
                  .renaming("sub", "user_id")
                  .renaming("role_at_login", "role")
                  .filling("renewed_address", "")
                  .filling("renewed_user_agent", "")),
          SessionRow.class);

  public static final PointRead<Session> BY_ID = MAPPING.where("sid = ?");
}
