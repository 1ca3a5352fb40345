package dev.storekey.adapters.sql.settings;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ShopProfileRows extends GenericRepository<ShopProfileRow, String> {

  Optional<ShopProfileRow> findById(String shopId);

  @Query(
      """
      INSERT INTO shop_profiles AS profile (shop_id, fields, is_public)
      VALUES (:shopId, COALESCE(:fields, ''), COALESCE(:isPublic, 0))
      ON CONFLICT (shop_id) DO UPDATE SET
        fields = COALESCE(:fields, profile.fields),
        is_public = COALESCE(:isPublic, profile.is_public)
      """)
  int upsert(String shopId, @Nullable String fields, @Nullable Integer isPublic);
}
