package dev.storekey.adapters.dynamodb.signup;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

public record DynamoSignUps(Table table) implements SignUps {

  @Override
  public SignUpCount count() {
    return table.get(Key.SIGN_UPS).map(DynamoSignUps::countIn).orElse(SignUpCount.NONE);
  }

  @Override
  public boolean advanceTo(SignUpCount next) {
    return table.write(
        write(next).when("attribute_not_exists(#PK) OR #total = ?", next.total() - 1));
  }

  @Override
  public void putPass(Email email, Pass pass, Instant now, Instant expiresAt) {
    table.write(write(new Stored.SignUpPass(email.fingerprint(), pass.invite(), expiresAt)));
  }

  @Override
  public Optional<Pass> passOf(Email email, Instant now) {
    return table
        .get(Key.signUpPassOf(email.fingerprint()))
        .filter(item -> now.isBefore(item.time("expires_at")))
        .map(item -> new Pass(item.optionalText("invite_id")));
  }

  public static Write write(SignUpCount count) {
    return new Write("advance", Key.SIGN_UPS)
        .set("total", count.total())
        .set("day", count.day().toString())
        .set("today", count.today())
        .set("recent", count.recent());
  }

  public static Write write(Stored.SignUpPass pass) {
    return new Write("put", Key.signUpPassOf(pass.fingerprint()))
        .setOrRemove("invite_id", pass.invite())
        .set("expires_at", pass.expiresAt())
        .keptUntil(pass.expiresAt());
  }

  public static SignUpCount countIn(Item item) {
    return new SignUpCount(
        item.number("total"),
        LocalDate.parse(item.text("day")),
        item.number("today"),
        item.texts("recent"));
  }
}
