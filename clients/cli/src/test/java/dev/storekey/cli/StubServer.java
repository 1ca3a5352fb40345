package dev.storekey.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A server on loopback that gives set replies and records what it was asked. */
final class StubServer implements AutoCloseable {
  private static final String PREFIX = "/api/v1/storefront";

  record Request(String line, String authorization, String body) {}

  interface Answer {
    void give(HttpExchange exchange) throws IOException;
  }

  final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Map<String, Answer> answers = new ConcurrentHashMap<>();
  private final HttpServer server;

  StubServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  void on(String line, Answer answer) {
    answers.put(line, answer);
  }

  void on(String line, int status, String body) {
    on(line, reply(status, body));
  }

  List<String> posted() {
    return requests.stream()
        .filter(request -> request.line().startsWith("POST"))
        .map(Request::body)
        .toList();
  }

  /** Gives the answers one after another, and then keeps to the last. */
  void inTurn(String line, Answer... turns) {
    AtomicInteger next = new AtomicInteger();
    on(line, exchange -> turns[Math.min(next.getAndIncrement(), turns.length - 1)].give(exchange));
  }

  List<Request> asked(String line) {
    return requests.stream().filter(request -> request.line().equals(line)).toList();
  }

  /** The decoded fields of each form that was posted. */
  List<List<String>> forms(String line) {
    return asked(line).stream()
        .map(
            request ->
                Stream.of(request.body().split("&"))
                    .map(field -> URLDecoder.decode(field, UTF_8))
                    .toList())
        .toList();
  }

  static Answer reply(int status, String body) {
    return exchange -> {
      byte[] bytes = body.getBytes(UTF_8);
      exchange.getResponseHeaders().add("WWW-Authenticate", "Bearer");
      exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
    };
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String line =
          exchange.getRequestMethod()
              + " "
              + exchange.getRequestURI().toString().replaceFirst("^" + PREFIX, "");
      requests.add(
          new Request(
              line,
              exchange.getRequestHeaders().getFirst("Authorization"),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
      answers.getOrDefault(line, reply(500, "no reply is set")).give(exchange);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
