package dev.storekey.adapters.web.http.connection;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.DefaultLastHttpContent;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ReplyWatchTest {
  private final EmbeddedChannel channel = new EmbeddedChannel();
  private final ReplyWatch watch = new ReplyWatch(channel);
  private final List<String> sent = new ArrayList<>();

  ReplyWatchTest() {
    channel.freezeTime();
    channel.pipeline().addLast(watch);
    for (String path : List.of("/first", "/second")) {
      HttpRequest request = new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.GET, path);
      channel.writeInbound(request);
      watch.whenSent(request, () -> sent.add(path));
    }
  }

  @Test
  void aReplyIsSentOnceItsReaderHasTakenIt() {
    reply(10);
    assertThat(sent).containsExactly("/first");

    reply(1 << 20);
    assertThat(sent).containsExactly("/first");
    channel.flush();
    channel.runPendingTasks();
    assertThat(sent).containsExactly("/first", "/second");
    assertThat(after(3600).isOpen()).isTrue();
  }

  @Test
  void aReaderWhoStallsLosesTheConnectionAndItsRequestsLetGo() {
    reply(1 << 20);

    assertThat(after(80).isOpen()).isTrue();
    assertThat(after(20).isOpen()).isFalse();
    assertThat(sent).containsExactlyInAnyOrder("/first", "/second");
  }

  private void reply(int bytes) {
    assertThat(
            channel
                .write(new DefaultLastHttpContent(Unpooled.wrappedBuffer(new byte[bytes])))
                .isDone())
        .isFalse();
  }

  private EmbeddedChannel after(int seconds) {
    channel.advanceTimeBy(seconds, TimeUnit.SECONDS);
    channel.runPendingTasks();
    return channel;
  }
}
