package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Sends requests to the API, with the credential. */
final class Connection {
  private final ServerUrl server;
  private final UnaryOperator<Http> login;
  private final Advice advice;

  /** A request that is safe for the user to run again. */
  interface Call {
    Reply on(Http http) throws IOException;
  }

  /** {@code login} adds the credential to a request. */
  Connection(ServerUrl server, UnaryOperator<Http> login, Advice advice) {
    this.server = server;
    this.login = login;
    this.advice = advice;
  }

  JsonObject get(Route route) {
    return call(route, Http::get);
  }

  void getLines(Route route, Consumer<String> each) {
    try {
      Reply other = open(route).getLines(each).orElse(null);
      if (other != null) {
        other.orThrow(server, advice);
        throw other.unexpected(server);
      }
    } catch (IOException e) {
      throw Outage.noAnswer(server, e);
    }
  }

  JsonObject call(Route route, Call call) {
    try {
      return call.on(open(route)).orThrow(server, advice);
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
    return login.apply(new Http(server.value() + route.value()));
  }
}
