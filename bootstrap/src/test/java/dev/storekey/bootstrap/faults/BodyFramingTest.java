package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.faults.Wire.head;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests whose body a proxy and Storekey might see end in different places. */
class BodyFramingTest {
  private static final String EMPTY_BODY = "0\r\n\r\n";
  private static final String NEXT_REQUEST = head("GET /health/liveness");

  /** The direct lane's three routes, and one of the framework's. */
  private static final List<String> ROUTES =
      List.of("GET " + CHECK, "GET /api/v1/gateway", "POST /oauth/introspect", "POST " + SESSION);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chunked, identity",
        "chunked\r\nTransfer-Encoding: identity",
        "identity",
        "identity, chunked",
        "gzip, chunked",
        "chunked, chunked",
        ""
      })
  void anyCodingButChunkedIsRefusedByNameAndEndsTheConnection(String coding) {
    for (String route : ROUTES) {
      assertThat(onlyReplyTo(head(route, "Transfer-Encoding: " + coding)))
          .as(route)
          .startsWith("HTTP/1.1 400")
          .contains("Transfer-Encoding must be");
    }
  }

  @Test
  void chunksWithALengthOrInHttp10AreRefusedAndEndTheConnection() {
    for (String route : ROUTES) {
      assertThat(onlyReplyTo(head(route, "Transfer-Encoding: chunked", "Content-Length: 5")))
          .as(route)
          .startsWith("HTTP/1.1 400");
      assertThat(
              onlyReplyTo(
                  head(route, "Transfer-Encoding: chunked", "Connection: keep-alive")
                      .replace("HTTP/1.1", "HTTP/1.0")))
          .as(route)
          .matches("(?s)HTTP/1.[01] 400.*");
    }
  }

  @Test
  void chunkedAloneIsReadInAnyCase() {
    try (Wire wire = new Wire(NODE)) {
      wire.send(head("GET " + CHECK, "Transfer-Encoding: Chunked") + EMPTY_BODY + NEXT_REQUEST);

      assertThat(wire.reply()).contains("authentication_required");
      assertThat(wire.reply()).startsWith("HTTP/1.1 200");
    }
  }

  private static String onlyReplyTo(String head) {
    try (Wire wire = new Wire(NODE)) {
      wire.send(head + EMPTY_BODY + NEXT_REQUEST);
      String reply = wire.reply();
      assertThat(wire.reply()).as("the reply to the request behind it").isEmpty();
      return reply;
    }
  }
}
