package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.JsonBody;
import dev.storekey.adapters.web.http.SnakeCase;
import dev.storekey.application.session.PublishKeys;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Controller
final class KeysController {
  private final PublishKeys publish;
  private final RotateSigningKey rotate;

  @Serdeable
  record Jwks(List<Map<String, Object>> keys) {}

  @SnakeCase
  record RotateRequest(@Nullable Boolean revokePrevious) implements JsonBody {}

  @SnakeCase
  record Rotated(String kid, boolean revokedPrevious) {}

  KeysController(PublishKeys publish, RotateSigningKey rotate) {
    this.publish = publish;
    this.rotate = rotate;
  }

  /** The public keys that verify session JWTs. */
  @PermitAll
  @Get(
      value = "/.well-known/jwks.json",
      produces = {MediaType.APPLICATION_JSON, "application/jwk-set+json"})
  Jwks jwks() {
    return new Jwks(publish.jwks());
  }

  /**
   * Makes a new signing key current. Sessions under the previous one go on, unless it is revoked.
   */
  @Post("/api/v1/service/signing-keys/rotate")
  @ExecuteOn(TaskExecutors.BLOCKING)
  Rotated rotateSigningKey(@Caller Operator operator, @Body @Nullable RotateRequest request) {
    boolean revoke = request != null && Boolean.TRUE.equals(request.revokePrevious());
    return new Rotated(rotate.rotate(operator, revoke), revoke);
  }
}
