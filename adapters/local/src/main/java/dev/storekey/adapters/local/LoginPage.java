package dev.storekey.adapters.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.micronaut.http.HttpResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The local provider's login page. It borrows the console's style sheet. */
final class LoginPage {
  private static final String TEMPLATE = template();

  private LoginPage() {}

  /**
   * Renders the page. To keep it safe from injection, {@code request} is dropped unless it looks
   * like a UUID, and {@code problem} must be one of Storekey's own messages.
   */
  static HttpResponse<String> of(String request, String problem) {
    String html =
        TEMPLATE
            .replace("{request}", request.matches("[0-9a-f-]{36}") ? request : "")
            .replace("{hidden}", problem.isEmpty() ? "hidden" : "")
            .replace("{problem}", problem.replace("<", "&lt;"))
            .replace(
                "{people}",
                DemoData.PEOPLE.stream()
                    .map(person -> person.email().value())
                    .collect(joining(", ")))
            .replace("{password}", DemoData.PASSWORD);
    return HttpResponse.ok(html)
        .contentType("text/html; charset=utf-8")
        .header("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'");
  }

  private static String template() {
    try (InputStream page =
        requireNonNull(LoginPage.class.getResourceAsStream("/local/login.html"))) {
      return new String(page.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
