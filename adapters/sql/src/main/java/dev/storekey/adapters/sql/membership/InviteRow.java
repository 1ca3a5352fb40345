package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.domain.invite.Invite;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("invites")
public record InviteRow(
    @Id String inviteId,
    String secretHash,
    String accountId,
    String inviterId,
    String membershipId,
    long inviterLapses,
    String role,
    String shops,
    @Nullable String email,
    long maxUses,
    long createdAt,
    long expiresAt,
    long revision,
    long withdrawn,
    String uses,
    String signUps,
    @Nullable Long accessDays,
    @Nullable String returnTo) {
  public static final RowMapping<Invite, InviteRow> MAPPING =
      new RowMapping<>(
          TeamMappings.INVITE.storedAs(Layout.SAME.renaming("sub", "inviter_id").inLines("uses")),
          InviteRow.class);
}
