package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.port.common.Saved;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/sso")
@ExecuteOn(TaskExecutors.BLOCKING)
record SsoConnectionController(ManageConnections connections, PublicUrl publicUrl) {
  @SnakeCase
  record ConnectionRequest(
      String issuer,
      String clientId,
      @Nullable Secret clientSecret,
      @Nullable String clientAuth,
      List<String> domains,
      @Nullable String subjectClaim,
      @MayBeNull(asEmpty = true) @Nullable String defaultRole,
      @Nullable Boolean enforce,
      @Nullable Boolean endMemberships)
      implements JsonBody {
    ManageConnections.Order order() {
      return new ManageConnections.Order(
          issuer,
          clientId,
          clientSecret,
          Parse.orNull(clientAuth, ClientAuthentication::parse),
          subjectClaim,
          domains,
          defaultRole,
          enforce,
          Boolean.TRUE.equals(endMemberships));
    }
  }

  @SnakeCase
  record ConnectionEntry(
      String connectionId,
      String issuer,
      String clientId,
      boolean hasSecret,
      @Nullable String clientAuth,
      List<String> domains,
      String subjectClaim,
      @Nullable String defaultRole,
      boolean enforce,
      String redirectUri) {}

  @Put
  HttpResponse<ConnectionEntry> put(
      @Caller Operator operator,
      @PathVariable("account_id") String id,
      @Body ConnectionRequest request) {
    Saved<SsoConnection> saved = connections.put(operator, new AccountId(id), request.order());
    return SavedReply.of(saved, entryOf(saved.value()));
  }

  @Get
  ConnectionEntry get(@Caller PlatformReader reader, @PathVariable("account_id") String id) {
    return entryOf(connections.get(reader, new AccountId(id)));
  }

  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(@Caller Operator operator, @PathVariable("account_id") String id) {
    connections.delete(operator, new AccountId(id));
  }

  private ConnectionEntry entryOf(SsoConnection connection) {
    OidcClient client = connection.client();
    SsoConnection.Terms terms = connection.terms();
    return new ConnectionEntry(
        connection.id().value(),
        client.issuer(),
        client.clientId(),
        client.secret() != null,
        Parse.orNull(client.authentication(), ClientAuthentication::code),
        terms.domainNames(),
        client.subjectClaim(),
        Parse.orNull(terms.defaultRole(), AssignedRole::name),
        terms.enforced(),
        publicUrl.origin() + connection.callbackPath());
  }
}
