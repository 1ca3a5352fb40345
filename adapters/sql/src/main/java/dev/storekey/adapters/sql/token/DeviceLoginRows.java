package dev.storekey.adapters.sql.token;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface DeviceLoginRows extends GenericRepository<DeviceLoginRow, String> {

  Optional<DeviceLoginRow> findById(String loginId);

  @Query(
      """
      DELETE FROM device_logins WHERE login_id IN
        (SELECT login_id FROM device_logins WHERE expires_at < :cutoff LIMIT 1000)
      """)
  int deleteSomeLapsedBefore(long cutoff);
}
