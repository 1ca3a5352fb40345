package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.PlainSql;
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
    return new PlainSql(sql).insertIfNew("invites", InviteRow.MAPPING.mapping(), invite);
  }

  @Override
  public Optional<Invite> find(String id) {
    return sql.read(() -> rows.findById(id)).map(InviteRow.MAPPING::fromRow);
  }

  @Override
  public boolean advanceTo(Invite next) {
    return new PlainSql(sql).advance("invites", InviteRow.MAPPING.mapping(), next, "invite_id");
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
