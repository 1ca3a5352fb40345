package dev.storekey.adapters.web.http.input;

import dev.storekey.domain.shared.Precondition;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The versions by which a caller says what they last read: {@code ETag} and {@code If-Match} in the
 * API, and a field in a form.
 */
public final class Versions {
  private Versions() {}

  /** A weak tag counts, since a proxy that compresses a reply makes its tag weak. */
  public static Precondition expectedBy(HttpRequest<?> request) {
    List<String> tags =
        request.getHeaders().getAll(HttpHeaders.IF_MATCH).stream()
            .flatMap(header -> Stream.of(header.split(",", -1)))
            .map(String::strip)
            .toList();
    if (tags.isEmpty()) {
      return Precondition.NONE;
    }
    return tags.contains("*")
        ? Precondition.EXISTS
        : Precondition.oneOf(
            tags.stream().map(tag -> tag.replaceFirst("^(?:W/)?\"(.*)\"$", "$1")).toList());
  }

  public static Precondition expectedBy(Form form) {
    String version = form.optional("version");
    return version == null ? Precondition.EXISTS : Precondition.oneOf(List.of(version));
  }

  /** {@code version} is null for a thing that cannot change. */
  public static <T> HttpResponse<T> tagged(MutableHttpResponse<T> reply, @Nullable String version) {
    return version == null ? reply : reply.header(HttpHeaders.ETAG, '"' + version + '"');
  }
}
