package dev.storekey.adapters.web.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.storekey.adapters.web.http.gate.CheckExecutor;
import dev.storekey.adapters.web.http.gate.Credentials;
import dev.storekey.adapters.web.http.gate.OAuthClients;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Controller("/oauth/introspect")
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@ExecuteOn(CheckExecutor.NAME)
final class IntrospectionController {
  private static final Map<String, Boolean> INACTIVE = Map.of("active", false);

  private final Authenticate credentials;
  private final OAuthClients clients;

  /**
   * The reply for a valid credential: RFC 7662's fields, followed by those of {@link ActorContext}.
   * {@code exp} is left out for a legacy key.
   */
  @SnakeCase
  record Active(
      boolean active,
      String tokenType,
      String scope,
      String sub,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long exp,
      @JsonUnwrapped ActorContext context) {
    static Active of(Actor actor) {
      ActorContext context = ActorContext.of(actor);
      return new Active(
          true,
          "Bearer",
          String.join(" ", context.scopes()),
          context.actorId(),
          actor.expiresAt().map(Instant::getEpochSecond).orElse(null),
          context);
    }
  }

  IntrospectionController(Authenticate credentials, OAuthClients clients) {
    this.clients = clients;
    this.credentials = credentials;
  }

  /**
   * Says whether a credential is valid, and if so whose it is. Gives no reason for an invalid one.
   */
  @PermitAll
  @IgnoresInput
  @Post
  Object introspect(HttpRequest<?> request, @Body @Nullable Form body) {
    Form form = requireNonNullElse(body, Form.EMPTY);
    Operator operator = clients.operatorOf(request, form);
    return Credentials.withinLimit(form.required("token"))
        .flatMap(token -> credentials.introspect(operator, token))
        .<Object>map(Active::of)
        .orElse(INACTIVE);
  }
}
