package dev.storekey.adapters.web.http.problem;

import dev.storekey.domain.access.Actor;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import org.jspecify.annotations.Nullable;

/** Renders a problem as HTML, for requests that come from the console's pages. */
public interface ProblemPages {

  /**
   * Returns an error page, or a redirect to the login page.
   *
   * @param caller null if the request failed before it was authenticated
   * @param cookie the name of the cookie that authenticates the page
   */
  MutableHttpResponse<?> show(
      Problem problem, HttpRequest<?> request, @Nullable Actor caller, String cookie);
}
