package dev.storekey.bootstrap.logging;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.JwtId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a log line for every change, with its actor and {@code jti}. */
public final class ChangeLog {
  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.changes");

  private ChangeLog() {}

  public static void write(AuditEvent event) {
    ActorId actor = event.actor();
    JwtId jwtId = event.jwtId();
    LOG.atInfo()
        .addKeyValue("account_id", event.account().value())
        .addKeyValue("target", event.target())
        .addKeyValue("source", event.source().code())
        .addKeyValue("actor_id", actor == null ? null : actor.value())
        .addKeyValue("service_key", event.source() == Source.SERVICE ? event.names().actor() : null)
        .addKeyValue("jti", jwtId == null ? null : jwtId.value())
        .log(event.action().code());
  }
}
