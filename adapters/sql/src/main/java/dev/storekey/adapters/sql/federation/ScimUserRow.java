package dev.storekey.adapters.sql.federation;

import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("scim_users")
public record ScimUserRow(
    String accountId,
    @Id String userId,
    String connectionId,
    long place,
    String nameKey,
    String externalId,
    String userName,
    String details,
    long createdAt,
    long modifiedAt,
    long revision,
    @Nullable String email) {

  static ScimUserRow of(ScimUser user, long place) {
    ScimUser.Profile profile = user.profile();
    return new ScimUserRow(
        user.account().value(),
        user.user().value(),
        user.connection().value(),
        place,
        user.nameKey(),
        profile.externalId(),
        profile.userName(),
        profile.details(),
        user.createdAt().toEpochMilli(),
        user.modifiedAt().toEpochMilli(),
        user.revision(),
        Optional.ofNullable(profile.email()).map(Email::value).orElse(null));
  }

  public ScimUser toDomain() {
    return new ScimUser(
        new AccountId(accountId),
        new UserId(userId),
        new ScimUser.Profile(
            externalId, userName, details, email == null ? null : new Email(email)),
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(modifiedAt),
        revision);
  }
}
