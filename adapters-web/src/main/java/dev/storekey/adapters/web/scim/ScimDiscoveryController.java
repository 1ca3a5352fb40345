package dev.storekey.adapters.web.scim;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.domain.federation.Provisioner;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;

@Controller(Scim.PATH)
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
record ScimDiscoveryController(ScimDocuments documents) {
  @IgnoresInput
  @Get("/ServiceProviderConfig")
  HttpResponse<String> config(@Caller Provisioner by) {
    return Scim.reply(documents.named("config"));
  }

  @IgnoresInput
  @Get("/ResourceTypes")
  HttpResponse<String> types(@Caller Provisioner by) {
    return Scim.reply(documents.listOf("type"));
  }

  @IgnoresInput
  @Get("/ResourceTypes/{id}")
  HttpResponse<String> type(@Caller Provisioner by, String id) {
    return Scim.reply(documents.withId("type", id));
  }

  /** There are no groups, but some clients stop unless they can ask. */
  @IgnoresInput
  @Get("/Groups")
  HttpResponse<String> groups(@Caller Provisioner by) {
    return Scim.reply(Scim.list(0, 1, List.of()));
  }

  @IgnoresInput
  @Get("/Schemas")
  HttpResponse<String> schemas(@Caller Provisioner by) {
    return Scim.reply(documents.listOf("schema"));
  }

  @IgnoresInput
  @Get("/Schemas/{id}")
  HttpResponse<String> schema(@Caller Provisioner by, String id) {
    return Scim.reply(documents.withId("schema", id));
  }
}
