package dev.storekey.adapters.web.http.connection;

import dev.storekey.adapters.web.http.load.Deliveries;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpRequest;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Follows a connection's replies out. One counts as sent when the connection can take more. A
 * connection whose reader has stalled is closed, so that it gives back what its requests hold.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class ReplyWatch extends ChannelDuplexHandler implements Deliveries {
  private static final int STALL_SECONDS = 30;

  /** A reader gets one more second for each of these that it has yet to take. */
  private static final int BYTES_PER_SECOND = 16 * 1024;

  private final Channel channel;
  private final Queue<HttpRequest> unanswered = new ArrayDeque<>(1);
  private final Queue<HttpRequest> unsent = new ArrayDeque<>(1);
  private final IdentityHashMap<HttpRequest, Runnable> actions = new IdentityHashMap<>(1);
  private @Nullable Future<?> timer;

  ReplyWatch(Channel channel) {
    this.channel = channel;
    channel.attr(OF_CHANNEL).set(this);
  }

  @Override
  public void whenSent(HttpRequest request, Runnable action) {
    if (!channel.eventLoop().inEventLoop()) {
      channel.eventLoop().execute(() -> whenSent(request, action));
    } else if (channel.isActive()) {
      actions.put(request, action);
    } else {
      action.run();
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request) {
      unanswered.add(request);
    }
    context.fireChannelRead(message);
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    HttpRequest answered = RawReplies.ends(message) ? unanswered.poll() : null;
    context.write(message, promise);
    if (answered != null && !actions.isEmpty()) {
      unsent.add(answered);
      noteSent();
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    stopTimer();
    if (!channel.isWritable()) {
      long seconds =
          STALL_SECONDS
              + Math.min(channel.bytesBeforeWritable(), Integer.MAX_VALUE) / BYTES_PER_SECOND;
      timer = context.executor().schedule(() -> channel.close(), seconds, TimeUnit.SECONDS);
    }
    noteSent();
    context.fireChannelWritabilityChanged();
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    stopTimer();
    List.copyOf(actions.values()).forEach(Runnable::run);
    actions.clear();
  }

  private void noteSent() {
    while (channel.isWritable() && !unsent.isEmpty()) {
      Runnable action = actions.remove(unsent.remove());
      if (action != null) {
        action.run();
      }
    }
  }

  private void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }
}
