package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.SignUps;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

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

  @Override
  public void putPass(Email email, Pass pass, Instant now, Instant expiresAt) {
    table.write(
        new Write("put", Key.signUpPassOf(email))
            .setOrRemove("invite_id", pass.invite())
            .set("expires_at", expiresAt)
            .keptUntil(expiresAt));
  }

  @Override
  public Optional<Pass> passOf(Email email, Instant now) {
    return table
        .get(Key.signUpPassOf(email))
        .filter(item -> now.isBefore(item.time("expires_at")))
        .map(item -> new Pass(item.optionalText("invite_id")));
  }
}
