package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.MembershipMappings;
import dev.storekey.application.port.store.Stored;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("directory_answers")
public record AnswerRow(@Id String userId, long asOf, String accounts) {
  public static final RowMapping<Stored.DirectoryAnswer, AnswerRow> MAPPING =
      new RowMapping<>(
          MembershipMappings.DIRECTORY_ANSWER.storedAs(
              Layout.SAME.renaming("sub", "user_id").inLines("accounts")),
          AnswerRow.class);
}
