package dev.storekey.adapters.sql.token;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface DeviceLoginRows extends GenericRepository<DeviceLoginRow, String> {
  DeviceLoginRow save(DeviceLoginRow row);

  Optional<DeviceLoginRow> findById(String loginId);

  void update(DeviceLoginRow row);

  /** Advances the revision if no other writer has, which also locks the row. */
  @Query(
      "UPDATE device_logins SET revision = :revision WHERE login_id = :loginId AND revision = :revision - 1")
  int advance(String loginId, long revision);

  @Query(
      """
      DELETE FROM device_logins WHERE login_id IN
        (SELECT login_id FROM device_logins WHERE expires_at < :cutoff LIMIT 1000)
      """)
  int deleteSomeLapsedBefore(long cutoff);
}
