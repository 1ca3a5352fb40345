package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Sends requests to the API, with the credential. {@code login} adds the credential to a request.
 */
record Connection(ServerUrl server, UnaryOperator<Http> login, Advice advice) {

  /** A request that is safe for the user to run again. */
  interface Call {
    Reply on(Http http) throws IOException;
  }

  JsonObject get(Route route) {
    return call(route, Http::receive);
  }

  /** Follows a list from page to page, and asks for a page only when its items are wanted. */
  Stream<JsonObject> items(Route route, String field) {
    Set<String> cursorsSeen = new HashSet<>();
    return Stream.iterate(
            Optional.of(get(route)),
            Optional::isPresent,
            page -> page.flatMap(last -> pageAfter(last, route, cursorsSeen)))
        .flatMap(
            page ->
                page.orElseThrow().objects(field).orElseThrow(() -> Reply.lacks(field)).stream());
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

  /** A DELETE whose success has no body. Any server may answer 200, so only a 204 counts. */
  void delete(Route route) {
    try {
      Reply reply = open(route).delete();
      if (reply.status() != 204) {
        reply.orThrow(server, advice);
        throw reply.unexpected(server);
      }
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

  private Optional<JsonObject> pageAfter(JsonObject page, Route route, Set<String> cursorsSeen) {
    Optional<String> cursor = page.text("next_cursor");
    if (cursor.isPresent() && !cursorsSeen.add(cursor.get())) {
      throw Failure.unavailable("The server's list goes round in a circle.");
    }
    return cursor.map(next -> get(route.with("cursor", next)));
  }
}
