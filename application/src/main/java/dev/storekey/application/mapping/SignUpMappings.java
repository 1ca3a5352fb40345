package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.invite.SignUpCount;
import java.time.LocalDate;

/** The count of sign-ups, and the passes that lift its caps. */
public final class SignUpMappings {
  public static final Mapping<Stored.SignUpTotal> COUNT =
      Mapping.of(
          "sign_up_count",
          Stored.SignUpTotal.class,
          (stored, out) ->
              out.with("total", stored.count().total())
                  .with("day", stored.count().day().toString())
                  .with("today", stored.count().today())
                  .with("recent", stored.count().recent()),
          in ->
              new Stored.SignUpTotal(
                  new SignUpCount(
                      in.number("total"),
                      LocalDate.parse(in.text("day")),
                      in.number("today"),
                      in.texts("recent"))));

  public static final Mapping<Stored.SignUpPass> PASS =
      Mapping.of(
          "sign_up_pass",
          Stored.SignUpPass.class,
          (pass, out) ->
              out.with("fingerprint", pass.fingerprint())
                  .with("invite_id", pass.invite())
                  .with("expires_at", pass.expiresAt()),
          in ->
              new Stored.SignUpPass(
                  in.text("fingerprint"), in.textOrNull("invite_id"), in.time("expires_at")),
          new Owner("invite_id", Owner.Id.INVITE));

  private SignUpMappings() {}
}
