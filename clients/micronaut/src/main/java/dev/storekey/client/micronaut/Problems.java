package dev.storekey.client.micronaut;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.client.Decision;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;

/** The replies to a request that does not go ahead. */
final class Problems {
  private Problems() {}

  static MutableHttpResponse<?> of(Decision.Refused refusal) {
    MutableHttpResponse<?> response = of(refusal.status(), refusal.problem());
    refusal
        .challenge()
        .ifPresent(challenge -> response.header(HttpHeaders.WWW_AUTHENTICATE, challenge));
    return response;
  }

  static MutableHttpResponse<?> unavailable() {
    return of(
        503,
        """
        {"status":503,"title":"Service Unavailable","code":"storekey_unavailable",\
        "detail":"Your credential could not be checked. Try again shortly."}""");
  }

  static MutableHttpResponse<?> noShop() {
    return of(
        400,
        """
        {"status":400,"title":"Bad Request","code":"invalid_request","field":"shop",\
        "detail":"The request must name one shop."}""");
  }

  private static MutableHttpResponse<?> of(int status, String json) {
    return HttpResponse.status(HttpStatus.valueOf(status))
        .contentType(MediaType.APPLICATION_JSON_PROBLEM_TYPE)
        .body(json.getBytes(UTF_8));
  }
}
