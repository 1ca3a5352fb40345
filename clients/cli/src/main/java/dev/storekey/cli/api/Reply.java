package dev.storekey.cli.api;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonReader;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** An HTTP response. It may come from a proxy or an unrelated server, rather than from Storekey. */
record Reply(int status, String body, Duration retryAfter) {

  static Failure lacks(String field) {
    return Failure.unavailable(
        "The server's reply lacks \"" + field + "\". Is --url or STOREKEY_URL right?");
  }

  JsonObject orThrow(ServerUrl server, Advice advice) {
    Optional<JsonObject> json = json();
    if (status / 100 == 2 && json.isPresent()) {
      return json.get();
    }
    Optional<String> code = json.flatMap(problem -> problem.text("code"));
    if (code.isPresent() && status / 100 != 3) {
      throw new Problem(status, code.get(), json.orElseThrow(), advice);
    }
    throw unexpected(server);
  }

  Failure unexpected(ServerUrl server) {
    String answered = server.value() + " answered HTTP " + status;
    if (status / 100 == 3) {
      return Failure.unavailable(
          answered + ", a redirect, which is not followed with a credential.",
          "Give the server's final address in --url or STOREKEY_URL.");
    }
    return new Failure(
        status == 401 || status == 403 ? ExitCode.REFUSED : ExitCode.UNAVAILABLE,
        List.of(
            answered
                + ", but not as Storekey would. Check the address, and any proxy on the way."));
  }

  boolean isOutage() {
    return status == 429 || status >= 500;
  }

  Optional<JsonObject> json() {
    return JsonReader.tryRead(body);
  }
}
