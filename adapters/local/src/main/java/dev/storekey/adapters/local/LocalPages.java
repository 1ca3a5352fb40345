package dev.storekey.adapters.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What the pages for development have in common. They borrow the console's style sheet. */
final class LocalPages {
  private LocalPages() {}

  static String template(String name) {
    try (InputStream page =
        requireNonNull(LocalPages.class.getResourceAsStream("/local/" + name + ".html"))) {
      return new String(page.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HttpResponse<String> reply(String html) {
    return HttpResponse.ok(html)
        .contentType("text/html; charset=utf-8")
        .header("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'");
  }
}
