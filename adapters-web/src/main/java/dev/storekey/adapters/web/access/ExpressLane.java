package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.connection.RawReplies;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.LastHttpContent;
import org.jspecify.annotations.Nullable;

/**
 * One connection's way past the framework, for a {@link PlainCheck} that passes. It says only yes:
 * every other request, and every check that fails, goes on to {@link CheckController} as it came.
 */
@SuppressWarnings(
    "FutureReturnValueIgnored") // A write that fails is told to its promise, or to the pipeline.
final class ExpressLane extends ChannelDuplexHandler {
  private final ExpressBatch batch;

  /** Requests that the framework has yet to answer. A reply of ours must not overtake theirs. */
  private int unanswered;

  private @Nullable Held held;

  /** A request that waits for its batch. */
  final class Held {
    final PlainCheck check;
    final long arrivedAt = System.nanoTime();
    private final ChannelHandlerContext context;
    private final HttpRequest request;

    private Held(PlainCheck check, ChannelHandlerContext context, HttpRequest request) {
      this.check = check;
      this.context = context;
      this.request = request;
    }

    boolean isWaiting() {
      return equals(held);
    }

    /** With no reply, the framework makes one. */
    void finish(@Nullable FullHttpResponse reply) {
      held = null;
      if (reply != null) {
        context.writeAndFlush(reply, context.voidPromise());
      } else {
        unanswered++;
        context
            .fireChannelRead(request)
            .fireChannelRead(LastHttpContent.EMPTY_LAST_CONTENT)
            .fireChannelReadComplete();
      }
    }
  }

  ExpressLane(ExpressBatch batch) {
    this.batch = batch;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (held != null && message.equals(LastHttpContent.EMPTY_LAST_CONTENT)) {
      return;
    }
    if (held != null) {
      held.finish(null); // The client is pipelining.
    }
    if (message instanceof HttpRequest request) {
      PlainCheck check =
          unanswered == 0 && context.channel().isWritable() ? PlainCheck.in(request) : null;
      if (check != null) {
        held = new Held(check, context, request);
        batch.add(held, context.executor());
        return;
      }
      unanswered++;
    }
    context.fireChannelRead(message);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    held = null;
    context.fireChannelInactive();
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (RawReplies.ends(message)) {
      unanswered--;
    }
    context.write(message, promise);
  }
}
