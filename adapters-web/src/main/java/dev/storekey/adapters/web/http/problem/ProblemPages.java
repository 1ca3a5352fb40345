package dev.storekey.adapters.web.http.problem;

import dev.storekey.domain.access.Actor;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import org.jspecify.annotations.Nullable;

/** Shows a problem to a person, where the API would give it to a program. */
public interface ProblemPages {

  /**
   * The page, or a way to the login page.
   *
   * @param caller null if the request did not get as far as having one
   * @param cookie the one that the page's caller is in
   */
  MutableHttpResponse<?> show(
      Problem problem, HttpRequest<?> request, @Nullable Actor caller, String cookie);
}
