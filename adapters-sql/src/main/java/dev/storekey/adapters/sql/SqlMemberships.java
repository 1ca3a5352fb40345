package dev.storekey.adapters.sql;

import dev.storekey.application.port.Memberships;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

final class SqlMemberships implements Memberships {
  private final Sql sql;
  private final MembershipRows rows;

  SqlMemberships(Sql sql, MembershipRows rows) {
    this.sql = sql;
    this.rows = rows;
  }

  @Override
  public Membership put(Membership member) {
    Email email = member.email();
    return sql.write(
        () -> {
          rows.upsert(
              member.id().value(),
              member.user().value(),
              member.account().value(),
              email == null ? null : email.value(),
              member.role().name(),
              member.status().name(),
              member.joinedAt().toEpochMilli(),
              member.confirmedAt().toEpochMilli());
          return find(member.account(), member.user()).orElseThrow();
        });
  }

  @Override
  public boolean remove(AccountId account, UserId user, Instant now) {
    return sql.changesARow(() -> rows.deleteByUserIdAndAccountId(user.value(), account.value()));
  }

  @Override
  public Optional<Membership> find(AccountId account, UserId user) {
    return sql.read(() -> rows.findByUserIdAndAccountId(user.value(), account.value()))
        .map(MembershipRow::toDomain);
  }

  @Override
  public List<Membership> of(UserId user) {
    return sql.read(() -> rows.findByUserId(user.value())).stream()
        .map(MembershipRow::toDomain)
        .toList();
  }
}
