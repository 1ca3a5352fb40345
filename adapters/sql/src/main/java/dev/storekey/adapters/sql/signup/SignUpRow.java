package dev.storekey.adapters.sql.signup;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.SignUpMappings;
import dev.storekey.application.port.store.Stored;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("sign_ups")
public record SignUpRow(@Id long total, String utcDate, long today, String recent) {
  public static final RowMapping<Stored.SignUpTotal, SignUpRow> MAPPING =
      new RowMapping<>(
          SignUpMappings.COUNT.storedAs(Layout.SAME.renaming("day", "utc_date")), SignUpRow.class);
}
