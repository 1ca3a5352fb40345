package dev.storekey.adapters.sql.federation;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ScimUserRows extends GenericRepository<ScimUserRow, String> {
  ScimUserRow save(ScimUserRow row);

  Optional<ScimUserRow> findByAccountIdAndUserId(String accountId, String userId);

  Optional<ScimUserRow> findByConnectionIdAndNameKey(String connectionId, String nameKey);

  int deleteByAccountIdAndUserId(String accountId, String userId);

  @Query(
      "SELECT place FROM scim_users WHERE connection_id = :connectionId ORDER BY place DESC LIMIT 1")
  Optional<Long> lastPlace(String connectionId);

  @Query(
      "SELECT * FROM scim_users WHERE connection_id = :connectionId AND place > :skip ORDER BY place LIMIT :count")
  List<ScimUserRow> page(String connectionId, long skip, int count);

  @Query(
      "UPDATE scim_users SET place = :free WHERE connection_id = :connectionId AND place = :last")
  int move(String connectionId, long last, long free);

  @Query(
      """
      DELETE FROM scim_users WHERE account_id = :accountId AND user_id IN
        (SELECT user_id FROM scim_users WHERE account_id = :accountId
           AND connection_id <> (SELECT connection_id FROM accounts WHERE account_id = :accountId) LIMIT 1000)
      """)
  int deleteSomeFormer(String accountId);
}
