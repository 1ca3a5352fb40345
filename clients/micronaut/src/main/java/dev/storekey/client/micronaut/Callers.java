package dev.storekey.client.micronaut;

import dev.storekey.client.Caller;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import java.util.Optional;

/** Keeps the caller with their request. */
final class Callers {
  private static final String ATTRIBUTE = Caller.class.getName();

  private Callers() {}

  static void admit(HttpRequest<?> request, Caller caller) {
    request.setAttribute(ATTRIBUTE, caller);
  }

  static Optional<Caller> of(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE).filter(Caller.class::isInstance).map(Caller.class::cast);
  }

  /** The schema of the caller whose request this thread is serving. Throws if there is none. */
  static String currentSchema() {
    return ServerRequestContext.currentRequest()
        .flatMap(Callers::of)
        .map(Caller::tenantSchema)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "There is no Storekey caller, and so no tenant. Guard the route with @RequiresScopes, and hand work to another thread with PropagatedContext.wrapCurrent."));
  }
}
