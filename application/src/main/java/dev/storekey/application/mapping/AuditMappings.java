package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Via;

/** The entries of audit trails. */
public final class AuditMappings {
  public static final Mapping<Stored.TrailEntry> ENTRY =
      Mapping.of(
          "audit_event",
          Stored.TrailEntry.class,
          (stored, out) ->
              writeEntry(stored.entry(), out.with("account_id", stored.account().value())),
          in -> new Stored.TrailEntry(CommonFields.account(in), entry(in)),
          Owner.ACCOUNT);

  private AuditMappings() {}

  static void writeEntry(AuditEntry entry, FieldValues out) {
    out.with("seq", entry.seq())
        .with("at", entry.at())
        .with("source", entry.source())
        .with("actor_id", entry.actorId())
        .with("jti", entry.jti())
        .with("action", entry.action())
        .with("target", entry.target())
        .with("hash", entry.hash())
        .with("actor_display", entry.names().actor())
        .with("target_display", entry.names().target())
        .with("client_id", entry.clientId())
        .with("on_behalf_of", entry.onBehalfOf());
  }

  static AuditEntry entry(FieldReader in) {
    return new AuditEntry(
        in.number("seq"),
        in.time("at"),
        in.text("source"),
        in.textOrNull("actor_id"),
        in.textOrNull("jti"),
        in.text("action"),
        in.text("target"),
        in.text("hash"),
        new DisplayNames(in.textOrNull("actor_display"), in.textOrNull("target_display")),
        Via.orNone(in.textOrNull("client_id"), in.textOrNull("on_behalf_of")));
  }
}
