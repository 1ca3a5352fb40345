package dev.storekey.adapters.web.http.connection;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConnectionLimitTest {
  private final ConnectionLimit limit = new ConnectionLimit(2);

  private EmbeddedChannel connect() {
    EmbeddedChannel channel = new EmbeddedChannel(new HttpServerCodec());
    channel.pipeline().addLast(limit.handlerFor(channel));
    return channel;
  }

  private static EmbeddedChannel ask(EmbeddedChannel channel) {
    channel.writeInbound(Unpooled.copiedBuffer("GET / HTTP/1.1\r\n\r\n", US_ASCII));
    return channel;
  }

  private static EmbeddedChannel answer(EmbeddedChannel channel) {
    channel.writeOutbound(new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK));
    return channel;
  }

  private static boolean isOpen(EmbeddedChannel channel) {
    channel.runPendingTasks();
    return channel.isOpen();
  }

  @Test
  void atTheLimitTheConnectionThatHasBeenIdleLongestMakesRoom() {
    EmbeddedChannel older = connect();
    EmbeddedChannel silent = connect();
    answer(ask(older));

    assertThat(List.of(connect(), older, silent))
        .extracting(ConnectionLimitTest::isOpen)
        .containsExactly(true, true, false);
  }

  @Test
  void ifAllAreBusyTheNewOneIsToldToTryAgain() {
    EmbeddedChannel first = ask(connect());
    EmbeddedChannel second = ask(connect());
    EmbeddedChannel refused = connect();

    assertThat(List.of(first, second, refused))
        .extracting(ConnectionLimitTest::isOpen)
        .containsExactly(true, true, false);
    assertThat(
            Stream.<ByteBuf>generate(refused::readOutbound)
                .takeWhile(Objects::nonNull)
                .map(bytes -> bytes.toString(US_ASCII))
                .collect(joining()))
        .startsWith("HTTP/1.1 429")
        .contains("retry-after: 1", "\"code\":\"rate_limited\"");
  }

  @Test
  void aConnectionThatClosesGivesItsPlaceBack() {
    EmbeddedChannel busy = ask(connect());
    ask(connect()).finishAndReleaseAll();

    assertThat(List.of(busy, connect())).allMatch(ConnectionLimitTest::isOpen);
  }

  @Test
  void aConnectionWhoseBodyHasStalledMakesRoomToo() {
    EmbeddedChannel busy = ask(connect());
    EmbeddedChannel stalled = connect();
    stalled.writeInbound(
        Unpooled.copiedBuffer("POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\nx", US_ASCII));

    assertThat(List.of(connect(), busy, stalled))
        .extracting(ConnectionLimitTest::isOpen)
        .containsExactly(true, true, false);
  }
}
