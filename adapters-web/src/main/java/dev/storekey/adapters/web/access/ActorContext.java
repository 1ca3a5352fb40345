package dev.storekey.adapters.web.access;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.AppUse;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.TokenActor;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Tenant;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller's identity, tenant and current rights, as the API reports them. */
record ActorContext(Actor actor, String actorId, List<String> scopes, List<String> shops) {
  private static final SerializedString ACTOR_ID = new SerializedString("actor_id");
  private static final SerializedString ACTOR_DISPLAY = new SerializedString("actor_display");
  private static final SerializedString PRINCIPAL_TYPE = new SerializedString("principal_type");
  private static final SerializedString PRINCIPAL_ID = new SerializedString("principal_id");
  private static final SerializedString ACCOUNT_ID = new SerializedString("account_id");
  private static final SerializedString SYSTEM_ACCOUNT_ID =
      new SerializedString("system_account_id");
  private static final SerializedString CELL_ID = new SerializedString("cell_id");
  private static final SerializedString TENANT_SCHEMA = new SerializedString("tenant_schema");
  private static final SerializedString SCOPES = new SerializedString("scopes");
  private static final SerializedString SHOPS = new SerializedString("shops");
  private static final SerializedString SESSION_ID = new SerializedString("session_id");
  private static final SerializedString SID = new SerializedString("sid");
  private static final SerializedString EXPIRES_AT = new SerializedString("expires_at");
  private static final SerializedString CLIENT_ID = new SerializedString("client_id");
  private static final SerializedString ON_BEHALF_OF = new SerializedString("on_behalf_of");
  private static final SerializedString SERVICE_ACCOUNT_ID =
      new SerializedString("service_account_id");

  static ActorContext of(Actor actor) {
    return new ActorContext(
        actor,
        actor.id().value(),
        Scope.namesOf(actor.grant().scopes()),
        actor.grant().shops().names());
  }

  byte[] json() {
    return FlatJson.of(this::writeTo);
  }

  void writeTo(JsonGenerator json) throws IOException {
    Tenant tenant = actor.tenant();
    write(json, ACTOR_ID, actorId);
    write(json, ACTOR_DISPLAY, actor.display().orElse(null));
    write(json, PRINCIPAL_TYPE, actor.id().type().code());
    write(json, PRINCIPAL_ID, actor.id().id());
    write(json, ACCOUNT_ID, tenant.accountId().value());
    write(json, SYSTEM_ACCOUNT_ID, tenant.systemAccountId().value());
    write(json, CELL_ID, tenant.cellId().value());
    write(json, TENANT_SCHEMA, tenant.schema().value());
    writeAll(json, SCOPES, scopes);
    writeAll(json, SHOPS, shops);
    write(json, SESSION_ID, actor.jwtId().map(JwtId::value).orElse(null));
    write(
        json,
        SID,
        actor instanceof SessionActor session ? session.login().session().value() : null);
    write(json, EXPIRES_AT, actor.expiresAt().map(Instant::toString).orElse(null));
    if (actor instanceof TokenActor token && token.serviceAccount().isPresent()) {
      write(json, SERVICE_ACCOUNT_ID, token.serviceAccount().get().value());
    }
    AppUse app = actor.app().orElse(null);
    if (app != null) {
      write(json, CLIENT_ID, app.client().value());
      write(json, ON_BEHALF_OF, ActorId.of(app.person()).value());
    }
  }

  private static void write(JsonGenerator json, SerializedString name, @Nullable String value)
      throws IOException {
    json.writeFieldName(name);
    json.writeString(value);
  }

  private static void writeAll(JsonGenerator json, SerializedString name, List<String> values)
      throws IOException {
    json.writeFieldName(name);
    json.writeStartArray();
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
