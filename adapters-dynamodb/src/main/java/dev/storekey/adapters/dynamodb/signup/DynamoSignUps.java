package dev.storekey.adapters.dynamodb.signup;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.SignUpMappings;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.util.Optional;

public record DynamoSignUps(Table table) implements SignUps {
  public static final Mapping<Stored.SignUpPass> PASS =
      SignUpMappings.PASS.storedAs(
          Layout.SAME.deriving("fingerprint", Partition.SIGN_UP_PASS::idIn));

  @Override
  public SignUpCount count() {
    return table
        .get(Key.SIGN_UPS)
        .map(item -> SignUpMappings.COUNT.read(item).count())
        .orElse(SignUpCount.NONE);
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
        .map(PASS::read)
        .filter(pass -> now.isBefore(pass.expiresAt()))
        .map(pass -> new Pass(pass.invite()));
  }

  public static Write write(SignUpCount count) {
    return new Write("advance", Key.SIGN_UPS)
        .storing(SignUpMappings.COUNT, new Stored.SignUpTotal(count));
  }

  public static Write write(Stored.SignUpPass pass) {
    return new Write("put", Key.signUpPassOf(pass.fingerprint()))
        .storing(PASS, pass)
        .keptUntil(pass.expiresAt());
  }
}
