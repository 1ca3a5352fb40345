package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.SignUps;
import dev.storekey.domain.invite.SignUpCount;
import java.time.LocalDate;

record DynamoSignUps(Table table) implements SignUps {

  @Override
  public SignUpCount count() {
    return table
        .get(Key.SIGN_UPS)
        .map(
            item ->
                new SignUpCount(
                    item.number("total"),
                    LocalDate.parse(item.text("day")),
                    item.number("today"),
                    item.texts("recent")))
        .orElse(SignUpCount.NONE);
  }

  @Override
  public boolean advanceTo(SignUpCount next) {
    return table.write(
        new Write("advance", Key.SIGN_UPS)
            .when("attribute_not_exists(#PK) OR #total = ?", next.total() - 1)
            .set("total", next.total())
            .set("day", next.day().toString())
            .set("today", next.today())
            .set("recent", next.recent()));
  }
}
