package dev.storekey.adapters.local;

import static java.util.stream.Collectors.joining;

import io.micronaut.http.HttpResponse;
import org.owasp.encoder.Encode;

/** The local provider's login page. */
final class LoginPage {
  private static final String TEMPLATE = LocalPages.template("login");

  private LoginPage() {}

  /**
   * Renders the page. To keep it safe from injection, {@code request} is dropped unless it looks
   * like a UUID.
   */
  static HttpResponse<String> of(String request, String problem) {
    String html =
        TEMPLATE
            .replace("{request}", request.matches("[0-9a-f-]{36}") ? request : "")
            .replace("{hidden}", problem.isEmpty() ? "hidden" : "")
            .replace("{problem}", Encode.forHtml(problem))
            .replace(
                "{people}",
                DemoData.PEOPLE.stream()
                    .map(person -> person.email().value())
                    .collect(joining(", ")))
            .replace("{password}", DemoData.PASSWORD);
    return LocalPages.reply(html);
  }
}
