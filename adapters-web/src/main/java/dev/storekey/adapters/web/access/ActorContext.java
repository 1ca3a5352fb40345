package dev.storekey.adapters.web.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.TokenActor;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller's identity, tenant and current rights, as the API reports them. */
@SnakeCase
record ActorContext(
    String actorId,
    @Nullable String actorDisplay,
    String principalType,
    String principalId,
    String accountId,
    String systemAccountId,
    String cellId,
    String tenantSchema,
    List<String> scopes,
    List<String> shops,
    @Nullable String sessionId,
    @Nullable String sid,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String serviceAccountId) {

  static ActorContext of(Actor actor) {
    Tenant tenant = actor.tenant();
    return new ActorContext(
        actor.id().value(),
        actor.display().orElse(null),
        actor.id().type().code(),
        actor.id().id(),
        tenant.accountId().value(),
        tenant.systemAccountId().value(),
        tenant.cellId().value(),
        tenant.schema().value(),
        Scope.namesOf(actor.grant().scopes()),
        actor.grant().shops().names(),
        actor.jwtId().map(JwtId::value).orElse(null),
        actor instanceof SessionActor session ? session.login().session().value() : null,
        actor instanceof TokenActor token
            ? token.serviceAccount().map(ServiceAccountId::value).orElse(null)
            : null);
  }
}
