package dev.storekey.adapters.sql;

import dev.storekey.application.port.SignUps;
import dev.storekey.domain.invite.SignUpCount;
import java.time.LocalDate;

record SqlSignUps(Sql sql, SignUpRows rows) implements SignUps {

  @Override
  public SignUpCount count() {
    SignUpRow row = sql.read(rows::findTheOne);
    return new SignUpCount(
        row.total(), LocalDate.parse(row.utcDate()), row.today(), Columns.words(row.recent()));
  }

  @Override
  public boolean advanceTo(SignUpCount next) {
    return sql.changesARow(
        () ->
            rows.advance(
                next.total(), next.day().toString(), next.today(), Columns.joined(next.recent())));
  }
}
