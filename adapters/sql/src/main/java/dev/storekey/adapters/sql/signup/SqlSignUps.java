package dev.storekey.adapters.sql.signup;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.util.Optional;

public record SqlSignUps(Sql sql, SignUpRows rows) implements SignUps {

  @Override
  public SignUpCount count() {
    return SignUpRow.MAPPING.fromRow(sql.read(rows::findTheOne)).count();
  }

  @Override
  public boolean advanceTo(SignUpCount next) {
    SignUpRow row = SignUpRow.MAPPING.toRow(new Stored.SignUpTotal(next));
    return sql.changesARow(
        () -> rows.advance(row.total(), row.utcDate(), row.today(), row.recent()));
  }

  /** Storing a pass also deletes the expired passes, so they need no periodic sweep. */
  @Override
  public void putPass(Email email, Pass pass, Instant now, Instant expiresAt) {
    sql.write(() -> rows.removeLapsedPasses(now.toEpochMilli()));
    sql.write(
        () ->
            rows.upsertPass(
                email.fingerprint(),
                requireNonNullElse(pass.invite(), ""),
                expiresAt.toEpochMilli()));
  }

  @Override
  public Optional<Pass> passOf(Email email, Instant now) {
    return sql.read(() -> rows.findInviteOfPass(email.fingerprint(), now.toEpochMilli()))
        .map(invite -> new Pass(invite.isEmpty() ? null : invite));
  }
}
