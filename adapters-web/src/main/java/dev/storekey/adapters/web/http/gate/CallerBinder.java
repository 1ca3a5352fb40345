package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.context.RequestContext;
import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.AnnotatedRequestArgumentBinder;
import io.micronaut.http.bind.binders.PostponedRequestArgumentBinder;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Binds a route's {@link Caller} argument to the caller that the {@link Gate} authenticated. */
@Singleton
final class CallerBinder
    implements AnnotatedRequestArgumentBinder<Caller, Object>,
        PostponedRequestArgumentBinder<Object> {

  @Override
  public Class<Caller> getAnnotationType() {
    return Caller.class;
  }

  @Override
  public BindingResult<Object> bind(
      ArgumentConversionContext<Object> context, HttpRequest<?> request) {
    Optional<Object> caller = RequestContext.of(request).caller();
    return () -> caller;
  }
}
