package dev.storekey.adapters.local;

import static java.util.stream.Collectors.joining;

import io.micronaut.http.HttpResponse;

/** The local provider's login page. */
final class LoginPage {
  private static final String TEMPLATE = LocalPages.template("login");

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
    return LocalPages.reply(html);
  }
}
