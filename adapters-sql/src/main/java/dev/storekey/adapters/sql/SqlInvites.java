package dev.storekey.adapters.sql;

import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

record SqlInvites(Sql sql, InviteRows rows) implements Invites {

  @Override
  public void add(Invite invite) {
    addIfNew(invite);
  }

  @Override
  public boolean addIfNew(Invite invite) {
    return sql.write(
        () -> {
          rows.insertIfNew(InviteRow.of(invite));
          return find(invite.id()).orElseThrow().secretHash().equals(invite.secretHash());
        });
  }

  @Override
  public boolean keepsAssignments() {
    return true;
  }

  @Override
  public Optional<Invite> find(String id) {
    return sql.read(() -> rows.findById(id)).map(InviteRow::toDomain);
  }

  @Override
  public boolean advanceTo(Invite next) {
    InviteRow row = InviteRow.of(next);
    return sql.changesARow(
        () ->
            rows.advance(
                row.inviteId(), row.revision(), row.withdrawn(), row.uses(), row.signUps()));
  }

  @Override
  public List<Invite> of(Permit permit) {
    return sql.read(() -> rows.findByAccountId(permit.tenant().accountId().value())).stream()
        .map(InviteRow::toDomain)
        .toList();
  }

  @Override
  public Page<Invite> of(Permit permit, PageRequest page) {
    return ofAccount(permit.tenant().accountId(), page);
  }

  @Override
  public Page<Invite> ofAccount(AccountId account, PageRequest page) {
    return page.cut(
        sql.read(rows::page, account.value(), page).map(InviteRow::toDomain).toList(),
        Invites::positionOf);
  }

  void removeLapsedBefore(Instant cutoff) {
    sql.write(() -> rows.deleteByExpiresAtLessThan(cutoff.toEpochMilli()));
  }
}
