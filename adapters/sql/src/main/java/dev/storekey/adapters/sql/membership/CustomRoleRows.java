package dev.storekey.adapters.sql.membership;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface CustomRoleRows extends GenericRepository<CustomRoleRow, String> {
  CustomRoleRow save(CustomRoleRow row);

  List<CustomRoleRow> findByAccountId(String accountId);

  int deleteByAccountIdAndRoleId(String accountId, String roleId);
}
