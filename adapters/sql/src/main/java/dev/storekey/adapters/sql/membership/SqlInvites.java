package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.Optional;

public record SqlInvites(Sql sql, InviteRows rows) implements Invites {

  @Override
  public boolean addIfNew(Invite invite) {
    return sql.write(
        () -> {
          rows.insertIfNew(InviteRow.MAPPING.toRow(invite));
          return find(invite.id()).orElseThrow().secretHash().equals(invite.secretHash());
        });
  }

  @Override
  public Optional<Invite> find(String id) {
    return sql.read(() -> rows.findById(id)).map(InviteRow.MAPPING::fromRow);
  }

  @Override
  public boolean advanceTo(Invite next) {
    InviteRow row = InviteRow.MAPPING.toRow(next);
    return sql.changesARow(
        () ->
            rows.advance(
                row.inviteId(), row.revision(), row.withdrawn(), row.uses(), row.signUps()));
  }

  @Override
  public Page<Invite> ofAccount(AccountId account, PageRequest page) {
    return page.cut(
        sql.read(rows::page, account.value(), page).map(InviteRow.MAPPING::fromRow).toList(),
        Invites::positionOf);
  }

  public void removeLapsedBefore(Instant cutoff) {
    sql.write(() -> rows.deleteByExpiresAtLessThan(cutoff.toEpochMilli()));
  }
}
