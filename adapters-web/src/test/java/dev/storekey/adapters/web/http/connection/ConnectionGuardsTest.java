package dev.storekey.adapters.web.http.connection;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.web.http.load.MemoryBudget;
import dev.storekey.adapters.web.http.load.Payer;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Samples;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On a clock that only the test moves. */
class ConnectionGuardsTest {
  private static final int KIB = 1024;
  private static final String GET = "GET / HTTP/1.1\r\n\r\n";
  private static final String POST = "POST / HTTP/1.1\r\nContent-Length: 1048576\r\n\r\n";

  /** One address gets an eighth of it, and count four times their size. */
  private static final long CAPACITY = 32 * 1500 * KIB;

  private final MemoryBudget room = new MemoryBudget(CAPACITY);
  private final Connection connection = new Connection();

  @Test
  void aNewConnectionHasTenSecondsToSaySomething() {
    assertThat(connection.after(9).isOpen()).isTrue();
    assertThat(connection.after(1).isOpen()).isFalse();
    assertThat(connection.received()).isEmpty();
  }

  @Test
  void aWholeRequestSetsNoTimerHoweverLongItsReplyOrTheRestAfterItTakes() {
    assertThat(connection.send(GET).runScheduledPendingTasks()).isNegative();
    assertThat(connection.after(600).answer().after(600).send(GET).runScheduledPendingTasks())
        .isNegative();
    assertThat(connection.isOpen()).isTrue();
  }

  @Test
  void headersHaveTenSecondsFromTheirFirstByteHoweverTheyDrip() {
    connection.send(GET).answer().after(600).received();
    connection.send("G").after(5).send("ET / HTTP/1.1\r\n").after(4).send("A: b\r\n");
    assertThat(connection.isOpen()).isTrue();

    assertThat(connection.after(1).isOpen()).isFalse();
    assertThat(connection.received())
        .startsWith("HTTP/1.1 408")
        .contains("application/problem+json", "\"code\":\"request_timeout\"");
  }

  @Test
  void aBodyThatKeepsUpItsPaceArrives() {
    connection.send(POST);
    for (int second = 0; second < 64; second++) {
      connection.after(1).send("x".repeat(16 * KIB));
    }

    assertThat(connection.answer().after(600).isOpen()).isTrue();
  }

  @Test
  void aBodyThatFallsBehindIsRefusedByItsRouteAndThenTheConnectionEnds() {
    connection
        .send(POST + "x".repeat(32 * KIB))
        .answerWith(HttpResponseStatus.CONTINUE)
        .after(10)
        .after(1);

    assertRefused(Reason.REQUEST_TIMEOUT, () -> connection.after(1));
    assertThat(connection.answer().isOpen()).isFalse();
    assertThat(connection.received()).contains("connection: close");
  }

  @Test
  void aBodyThatWasRefusedEarnsNoTime() {
    assertThat(connection.send(POST).answer().send("x".repeat(500 * KIB)).after(10).isOpen())
        .isFalse();
  }

  @Test
  void aRequestIsNotLateWhileItWaitsBehindAnother() {
    assertThat(connection.send(GET).send("GET /").after(10).after(10).isOpen()).isTrue();
    assertThat(connection.answer().after(10).isOpen()).isFalse();
  }

  @Test
  void largeBodiesShareTheRoomAndGiveItBackHoweverTheyEnd() {
    String large = POST + "x".repeat(700 * KIB);
    connection.send(large);
    Connection leaving = new Connection().send(large);
    Connection refused = new Connection();

    assertRefused(Reason.RATE_LIMITED, () -> refused.send(large));
    refused.send("x".repeat(200 * KIB));
    connection.answer().send("x".repeat(200 * KIB));
    leaving.finishAndReleaseAll();
    assertThat(room.tryTake(Payer.PLATFORM, CAPACITY)).isTrue();
  }

  @Test
  void aSmallBodyNeedsNoRoom() {
    room.tryTake(Payer.PLATFORM, CAPACITY);

    connection.send(POST + "x".repeat(16 * KIB));
    assertRefused(Reason.RATE_LIMITED, () -> connection.send("x"));
  }

  @Test
  void sixteenRequestsMayWaitOnOneConnection() {
    assertThat(connection.send(GET.repeat(16)).answer().send(GET).isOpen()).isTrue();
    assertThat(connection.send(GET).isOpen()).isFalse();
  }

  /** What the guards refuse with is thrown from the step that caused it. */
  private final class Connection extends EmbeddedChannel {
    Connection() {
      freezeTime();
      RequestDeadline deadline = new RequestDeadline();
      pipeline()
          .addLast(
              deadline.firstByte(),
              new HttpServerCodec(),
              deadline,
              new BufferLimit(room, any -> Payer.stranger(Samples.DEVICE)));
    }

    Connection send(String text) {
      writeInbound(Unpooled.copiedBuffer(text, US_ASCII));
      return this;
    }

    Connection after(int seconds) {
      advanceTimeBy(seconds, TimeUnit.SECONDS);
      runScheduledPendingTasks();
      checkException();
      return this;
    }

    Connection answer() {
      return answerWith(HttpResponseStatus.OK);
    }

    Connection answerWith(HttpResponseStatus status) {
      writeOutbound(new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status));
      return this;
    }

    String received() {
      return Stream.<ByteBuf>generate(this::readOutbound)
          .takeWhile(Objects::nonNull)
          .map(bytes -> bytes.toString(US_ASCII))
          .collect(joining());
    }
  }
}
