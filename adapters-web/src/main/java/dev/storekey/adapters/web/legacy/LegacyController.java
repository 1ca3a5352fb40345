package dev.storekey.adapters.web.legacy;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.domain.access.SessionActor;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;

@Controller("/api/v1/storefront/legacy")
@ExecuteOn(TaskExecutors.BLOCKING)
record LegacyController(OverseeLegacyKeys oversee) {
  @Get
  ReportReply report(@Caller SessionActor actor) {
    return ReportReply.of(oversee.report(actor));
  }

  @Put
  ReportReply setMode(@Caller SessionActor actor, @Body ModeRequest request) {
    return ReportReply.of(oversee.setMode(actor, request.parsed()));
  }
}
