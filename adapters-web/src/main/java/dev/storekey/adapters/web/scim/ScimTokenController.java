package dev.storekey.adapters.web.scim;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Instant;

@Controller("/api/v1/storefront/auth/scim-token")
@ExecuteOn(TaskExecutors.BLOCKING)
record ScimTokenController(ManageScimToken tokens, ScimAddress address) {
  @SnakeCase
  record NewScimToken(String token, String url) {
    @Override
    public String toString() {
      return "NewScimToken[redacted]";
    }
  }

  @SnakeCase
  record ScimTokenEntry(String url, String status, String heldBy, Instant createdAt) {}

  @Post(consumes = MediaType.ALL)
  @Status(HttpStatus.CREATED)
  NewScimToken create(@Caller SessionActor owner) {
    return new NewScimToken(tokens.create(owner).reveal(), address.url());
  }

  @Get
  ScimTokenEntry get(@Caller SessionActor owner) {
    return entryOf(tokens.get(owner));
  }

  @Post(value = "/adopt", consumes = MediaType.ALL)
  ScimTokenEntry adopt(@Caller SessionActor owner) {
    return entryOf(tokens.adopt(owner));
  }

  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void revoke(@Caller SessionActor owner) {
    tokens.revoke(owner);
  }

  private ScimTokenEntry entryOf(ManageScimToken.Listed listed) {
    return new ScimTokenEntry(
        address.url(),
        listed.holds() ? "active" : "orphaned",
        ActorId.of(listed.token().holder().user()).value(),
        listed.token().createdAt());
  }
}
