package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller
record KeyRotationController(RotateSigningKey rotate) {
  @SnakeCase
  record RotateRequest(@Nullable Boolean revokePrevious) implements JsonBody {}

  @SnakeCase
  record Rotated(String kid, boolean revokedPrevious) {}

  /**
   * Makes a new signing key current. Sessions signed with the previous key stay valid, unless the
   * request asks to revoke that key.
   */
  @Post("/api/v1/service/signing-keys/rotate")
  @ExecuteOn(TaskExecutors.BLOCKING)
  Rotated rotateSigningKey(@Caller Operator operator, @Body @Nullable RotateRequest request) {
    boolean revoke = request != null && Boolean.TRUE.equals(request.revokePrevious());
    return new Rotated(rotate.rotate(operator, revoke), revoke);
  }
}
