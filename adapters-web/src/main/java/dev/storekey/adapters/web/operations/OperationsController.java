package dev.storekey.adapters.web.operations;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.application.health.CheckReadiness;
import dev.storekey.application.health.ReadMetrics;
import dev.storekey.domain.access.PlatformCaller;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import jakarta.annotation.security.PermitAll;

@Controller
record OperationsController(CheckReadiness check, ReadMetrics metrics) {
  private static final Health UP = new Health("UP");

  @Serdeable
  record Health(String status) {}

  /** Answers while the process runs. */
  @PermitAll
  @Get("/health/liveness")
  Health liveness() {
    return UP;
  }

  /** Answers 200 if the store is reachable, and 503 if it is not. */
  @PermitAll
  @Get("/health/readiness")
  @ExecuteOn(TaskExecutors.BLOCKING)
  Health readiness() {
    check.requireReady();
    return UP;
  }

  /** The metrics, in Prometheus's text format. */
  @Get(value = "/prometheus", produces = MediaType.TEXT_PLAIN)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<String> metrics(@Caller PlatformCaller caller) {
    return HttpResponse.ok(metrics.of(caller))
        .contentType("text/plain; version=0.0.4; charset=utf-8");
  }
}
