package dev.storekey.adapters.sql;

import dev.storekey.domain.invite.SignUpCount;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.LocalDate;

@MappedEntity("sign_ups")
record SignUpRow(@Id long total, String utcDate, long today, String recent) {
  SignUpCount toDomain() {
    return new SignUpCount(total, LocalDate.parse(utcDate), today, Columns.words(recent));
  }
}
