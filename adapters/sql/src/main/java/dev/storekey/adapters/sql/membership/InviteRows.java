package dev.storekey.adapters.sql.membership;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface InviteRows extends GenericRepository<InviteRow, String> {

  Optional<InviteRow> findById(String inviteId);

  int deleteByExpiresAtLessThan(long expiresAt);

  @Query(
      """
      SELECT * FROM invites
      WHERE account_id = :owner AND expires_at <= :afterTime
        AND (expires_at < :afterTime OR invite_id COLLATE "binary" > :afterId)
      ORDER BY expires_at DESC, invite_id COLLATE "binary" LIMIT :count
      """)
  List<InviteRow> page(String owner, long afterTime, String afterId, int count);
}
