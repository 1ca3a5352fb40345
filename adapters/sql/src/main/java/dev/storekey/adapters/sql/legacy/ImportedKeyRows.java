package dev.storekey.adapters.sql.legacy;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ImportedKeyRows extends GenericRepository<ImportedKeyRow, String> {

  int deleteByKeyIdAndSystemAccountId(String keyId, String systemAccountId);

  @Query(
      """
      UPDATE legacy_keys SET name = :name
      WHERE key_id = :keyId AND system_account_id = :systemAccountId
      """)
  int updateIfOwn(String keyId, String systemAccountId, String name);

  @Query(
      """
      UPDATE legacy_keys SET scope = :scope
      WHERE key_id = :keyId AND system_account_id = :systemAccountId AND scope = :seen
      """)
  int changeScope(String keyId, String systemAccountId, String seen, String scope);

  @Query(
      """
      SELECT * FROM legacy_keys
      WHERE system_account_id = :owner AND imported_at <= :afterTime
        AND (imported_at < :afterTime OR key_id COLLATE "binary" > :afterId)
      ORDER BY imported_at DESC, key_id COLLATE "binary" LIMIT :count
      """)
  List<ImportedKeyRow> page(String owner, long afterTime, String afterId, int count);

  @Query(
      """
      INSERT INTO removed_keys VALUES (:keyId, :owner)
      ON CONFLICT (key_id) DO UPDATE SET system_account_id = excluded.system_account_id
      """)
  int noteRemoval(String keyId, String owner);

  @Query("DELETE FROM removed_keys WHERE key_id = :keyId")
  int forgetRemoval(String keyId);

  @Query("SELECT count(*) FROM removed_keys WHERE key_id = :keyId")
  long countRemovals(String keyId);
}
