package dev.storekey.adapters.sql.account;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface AccountRows extends GenericRepository<AccountRow, String> {

  @Query(
      """
      INSERT INTO accounts (account_id, system_account_id, tenant_schema, cell_id, name, name_key, created_at)
      VALUES (:accountId, :systemAccountId, :tenantSchema, :cellId, :name, :nameKey, :createdAt)
      ON CONFLICT DO NOTHING
      """)
  int insertIfFree(
      String accountId,
      String systemAccountId,
      String tenantSchema,
      String cellId,
      String name,
      String nameKey,
      long createdAt);

  @Query(
      "UPDATE accounts SET cell_id = :cellId, moved_at = :asOf WHERE account_id = :accountId AND moved_at < :asOf")
  int move(String accountId, String cellId, long asOf);

  @Query(
      "UPDATE accounts SET name = :name, name_key = :nameKey WHERE system_account_id = :systemId")
  int rename(String systemId, String name, String nameKey);

  @Query(
      "UPDATE accounts SET removed_shops = :next WHERE system_account_id = :systemId AND removed_shops = :seen")
  int replaceRemovedShops(String systemId, String seen, String next);

  @Query(
      """
      UPDATE accounts SET max_token_days = :days, invites = :invites, live_changes = :liveChanges, apps = :apps
      WHERE system_account_id = :systemId AND max_token_days = :seenDays AND invites = :seenInvites AND live_changes = :seenLiveChanges AND apps = :seenApps
      """)
  int replaceRules(
      String systemId,
      long seenDays,
      String seenInvites,
      String seenLiveChanges,
      String seenApps,
      long days,
      String invites,
      String liveChanges,
      String apps);

  long count();

  int deleteByAccountId(String accountId);

  @Query(
      "UPDATE accounts SET status = :next, erase_after = :eraseAfter WHERE system_account_id = :systemId AND status = :seen")
  int changeStatus(String systemId, String seen, String next, long eraseAfter);

  @Query(
      "UPDATE accounts SET erase_after = :next WHERE system_account_id = :systemId AND erase_after = :seen")
  int postponeErasure(String systemId, long seen, long next);

  int deleteBySystemAccountId(String systemAccountId);

  @Query(
      """
      SELECT * FROM accounts WHERE account_id COLLATE "binary" >= :first
      ORDER BY account_id COLLATE "binary" LIMIT :count
      """)
  List<AccountRow> from(String first, int count);

  @Query("SELECT * FROM accounts WHERE name_key >= :first ORDER BY name_key LIMIT :count")
  List<AccountRow> fromName(String first, int count);

  @Query("INSERT INTO deleted_accounts VALUES (:systemId, :accountId) ON CONFLICT DO NOTHING")
  int markDeleted(String systemId, String accountId);

  @Query("SELECT count(*) FROM deleted_accounts WHERE account_id = :accountId")
  long countDeletedWithId(String accountId);

  @Query("SELECT count(*) FROM deleted_accounts WHERE system_account_id = :systemId")
  long countDeletedWithSystemId(String systemId);
}
