package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SecretHash;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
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
    int withdrawn,
    String uses,
    String signUps) {

  static InviteRow of(Invite invite) {
    Email email = invite.terms().email();
    return new InviteRow(
        invite.id(),
        invite.secretHash().hex(),
        invite.account().value(),
        invite.inviter().user().value(),
        invite.inviter().membership().value(),
        invite.inviterLapses(),
        StoredText.of(invite.terms().role()),
        Columns.joined(invite.terms().shops()),
        email == null ? null : email.value(),
        invite.terms().maxUses(),
        invite.createdAt().toEpochMilli(),
        invite.expiresAt().toEpochMilli(),
        invite.revision(),
        invite.withdrawn() ? 1 : 0,
        String.join("\n", StoredText.linesOfUses(invite.uses())),
        Columns.joined(invite.signUps()));
  }

  public Invite toDomain() {
    return new Invite(
        inviteId,
        new SecretHash(secretHash),
        new AccountId(accountId),
        Columns.holder(inviterId, membershipId),
        inviterLapses,
        new Invite.Terms(
            StoredText.roleIn(role),
            Columns.shops(shops),
            email == null ? null : new Email(email),
            maxUses),
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(expiresAt),
        revision,
        withdrawn != 0,
        StoredText.usesIn(uses.lines().toList()),
        Columns.words(signUps));
  }
}
