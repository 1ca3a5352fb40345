package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.io.IOException;

/** Sends requests to the storefront API, with the credential. */
final class Connection {
  private final ServerUrl server;
  private final Credential credential;
  private final Advice advice;

  Connection(ServerUrl server, Credential credential, Advice advice) {
    this.server = server;
    this.credential = credential;
    this.advice = advice;
  }

  JsonObject get(Route route) {
    try {
      return open(route).get().orThrow(server, advice);
    } catch (IOException e) {
      throw Outage.noAnswer(server, e);
    }
  }

  JsonObject post(Route route, JsonObject body) {
    try {
      return open(route).post("application/json", JsonWriter.compact(body)).orThrow(server, advice);
    } catch (IOException e) {
      throw Failure.unavailable(
          Http.noAnswer(server, e),
          "The change may have been made. See 'storekey settings history' before you repeat it.");
    }
  }

  private Http open(Route route) throws IOException {
    return new Http(server.value() + route.value()).as(credential);
  }
}
