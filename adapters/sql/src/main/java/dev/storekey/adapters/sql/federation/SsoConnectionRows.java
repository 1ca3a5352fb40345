package dev.storekey.adapters.sql.federation;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface SsoConnectionRows extends GenericRepository<SsoConnectionRow, String> {
  SsoConnectionRow save(SsoConnectionRow row);

  int deleteByAccountId(String accountId);

  Optional<SsoConnectionRow> findByAccountId(String accountId);

  Optional<SsoConnectionRow> findByConnectionId(String connectionId);

  List<SsoConnectionRow> findByIssuerAndClientId(String issuer, String clientId);

  @Query(
      "SELECT * FROM sso_connections WHERE account_id = (SELECT account_id FROM sso_domains WHERE domain = :domain)")
  Optional<SsoConnectionRow> withDomain(String domain);

  @Query("INSERT INTO sso_domains VALUES (:domain, :accountId) ON CONFLICT DO NOTHING")
  int claim(String domain, String accountId);

  @Query("SELECT domain FROM sso_domains WHERE account_id = :accountId")
  List<String> claimedBy(String accountId);

  @Query("DELETE FROM sso_domains WHERE domain = :domain")
  int release(String domain);

  @Query(
      "UPDATE accounts SET connection_id = :connectionId, sso_enforced = :enforced WHERE account_id = :accountId")
  int setRule(String accountId, String connectionId, long enforced);
}
