package dev.storekey.adapters.web.http.reply;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A reply that can be sent with or without the framework. Its body is written as JSON, unless it is
 * bytes already.
 */
public record Reply(
    HttpStatus status, List<Map.Entry<String, String>> headers, @Nullable Body body) {
  public record Body(MediaType type, Object value) {}

  public static Reply ok(List<Map.Entry<String, String>> headers, @Nullable Object json) {
    return new Reply(
        HttpStatus.OK,
        headers,
        json == null ? null : new Body(MediaType.APPLICATION_JSON_TYPE, json));
  }

  public HttpResponse<?> toResponse() {
    return into(HttpResponse.ok());
  }

  /** Keeps the headers that the response has already. */
  public MutableHttpResponse<?> into(MutableHttpResponse<?> response) {
    headers.forEach(header -> response.header(header.getKey(), header.getValue()));
    response.status(status);
    return body == null ? response : response.contentType(body.type()).body(body.value());
  }
}
