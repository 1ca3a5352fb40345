package dev.storekey.adapters.sql.signup;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.domain.invite.SignUpCount;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.LocalDate;

@MappedEntity("sign_ups")
public record SignUpRow(@Id long total, String utcDate, long today, String recent) {
  public SignUpCount toDomain() {
    return new SignUpCount(total, LocalDate.parse(utcDate), today, Columns.words(recent));
  }
}
