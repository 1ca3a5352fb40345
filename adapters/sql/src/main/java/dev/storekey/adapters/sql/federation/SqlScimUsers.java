package dev.storekey.adapters.sql.federation;

import dev.storekey.adapters.sql.membership.SqlMembershipStates;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A write locks the account's row, so that the users keep their numbers free of gaps. */
public record SqlScimUsers(Sql sql, ScimUserRows rows, SqlMembershipStates members)
    implements ScimUsers {
  @Override
  public Optional<ScimUser> find(AccountId account, UserId user) {
    return rowOf(account, user).map(ScimUserRow.MAPPING::fromRow);
  }

  @Override
  public Optional<ScimUser> named(SsoConnection connection, String userName) {
    return sql.read(
            () ->
                rows.findByConnectionIdAndNameKey(
                    connection.id().value(), ScimUser.keyOf(userName)))
        .map(ScimUserRow.MAPPING::fromRow);
  }

  @Override
  public Slice slice(SsoConnection connection, long skip, int count) {
    return sql.read(
        () ->
            new Slice(
                total(connection.id()),
                rows.page(connection.id().value(), skip, count).stream()
                    .map(ScimUserRow.MAPPING::fromRow)
                    .toList()));
  }

  @Override
  public Outcome replace(@Nullable ScimUser expected, ScimUser next) {
    return sql.write(
        () -> {
          members.lock(next.account());
          Optional<ScimUserRow> stored = rowOf(next.account(), next.user());
          if (!stored.map(ScimUserRow.MAPPING::fromRow).equals(Optional.ofNullable(expected))) {
            return Outcome.CONFLICT;
          }
          if (rows.findByConnectionIdAndNameKey(next.connection().value(), next.nameKey())
              .filter(other -> !other.userId().equals(next.user().value()))
              .isPresent()) {
            return Outcome.NAME_TAKEN;
          }
          stored.ifPresent(this::delete);
          rows.save(
              ScimUserRow.of(
                  next,
                  stored.map(ScimUserRow::place).orElseGet(() -> total(next.connection()) + 1)));
          return Outcome.REPLACED;
        });
  }

  @Override
  public boolean remove(ScimUser expected) {
    return sql.write(
        () -> {
          members.lock(expected.account());
          Optional<ScimUserRow> stored =
              rowOf(expected.account(), expected.user())
                  .filter(row -> ScimUserRow.MAPPING.fromRow(row).equals(expected));
          stored.ifPresent(
              row -> {
                long last = total(expected.connection());
                delete(row);
                rows.move(row.connectionId(), last, row.place());
              });
          return stored.isPresent();
        });
  }

  @Override
  public void removeFormer(AccountId account) {
    sql.drain(() -> rows.deleteSomeFormer(account.value()));
  }

  private Optional<ScimUserRow> rowOf(AccountId account, UserId user) {
    return sql.read(() -> rows.findByAccountIdAndUserId(account.value(), user.value()));
  }

  private long total(ConnectionId connection) {
    return rows.lastPlace(connection.value()).orElse(0L);
  }

  private void delete(ScimUserRow row) {
    rows.deleteByAccountIdAndUserId(row.accountId(), row.userId());
  }
}
