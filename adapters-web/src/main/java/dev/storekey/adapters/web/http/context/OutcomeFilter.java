package dev.storekey.adapters.web.http.context;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;

/** Passes each of the framework's responses to {@link Outcomes}. */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
@Order(-100)
record OutcomeFilter(Outcomes outcomes) {
  @ResponseFilter
  void finish(HttpRequest<?> request, MutableHttpResponse<?> response) {
    RequestContext context = RequestContext.of(request);
    MutableHttpHeaders headers = response.getHeaders();
    // Send the renewed cookie, unless the route set it itself (logout, or switching account).
    context
        .renewed()
        .filter(
            cookie ->
                headers.getAll(HttpHeaders.SET_COOKIE).stream()
                    .noneMatch(set -> set.startsWith(cookie.getName() + "=")))
        .ifPresent(response::cookie);
    outcomes.finish(
        context,
        request.getMethod(),
        BasicHttpAttributes.getUriTemplate(request).orElse(Outcomes.NONE),
        response.code(),
        (name, value) -> {
          if (!headers.contains(name)) {
            headers.add(name, value);
          }
        });
  }
}
