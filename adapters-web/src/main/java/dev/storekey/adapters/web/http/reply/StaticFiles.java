package dev.storekey.adapters.web.http.reply;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Serves files that are packed in the jar. */
public final class StaticFiles {
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "svg",
          "image/svg+xml",
          "yaml",
          "application/yaml");

  private StaticFiles() {}

  /** {@code path} is always a constant of ours, never text from a request. */
  public static MutableHttpResponse<byte[]> reply(String path) {
    String type = requireNonNull(TYPES.get(path.substring(path.lastIndexOf('.') + 1)));
    return HttpResponse.ok(read(path)).contentType(type + "; charset=utf-8");
  }

  public static byte[] read(String path) {
    try (InputStream content = requireNonNull(StaticFiles.class.getResourceAsStream(path), path)) {
      return content.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
